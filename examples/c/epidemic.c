/* An epidemic with a stream for each person: cc -O2 -fopenmp epidemic.c -lrngstreams
 *
 *     epidemic DAYS [FILE]
 *
 * It continues from FILE if that exists, and saves itself there at the end. The digits are the same on
 * any number of threads, and however often the run was stopped. */
#include <RngPosition.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PEOPLE = 1 << 16, BATCH = 256 };
enum { SUSCEPTIBLE, ILL, RECOVERED };
enum { CONTACT, CHANCE, DRAWS };

/* All of it is plain data, so its bytes are a checkpoint. */
static struct {
    RngPosition states[PEOPLE];
    unsigned char health[PEOPLE];
    int day;
} town;

static void fail(const char *what, const char *reason)
{
    fprintf(stderr, "%s: %s\n", what, reason);
    exit(1);
}

static void start_or_resume(const char *path)
{
    FILE *file = path ? fopen(path, "rb") : NULL;
    if (file) {
        if (fread(&town, sizeof town, 1, file) != 1 || getc(file) != EOF)
            fail(path, "this is not a checkpoint");
        fclose(file);
    } else if (path && errno != ENOENT) {
        fail(path, strerror(errno));
    } else if (RngPosition_Init(town.states, PEOPLE, NULL, 0, 0) != 0) {
        fail("epidemic", RngStream_LastError());
    } else {
        memset(town.health, ILL, 100);
    }
}

/* Each person meets one other. All take the same draws, needed or not, so two scenarios get the same numbers. */
static void pass_a_day(void)
{
    static unsigned char yesterday[PEOPLE];
    long ill = 0, recovered = 0;
    memcpy(yesterday, town.health, sizeof yesterday);

    /* Integers give the same sum in any order. */
#pragma omp parallel for reduction(+ : ill, recovered)
    for (int first = 0; first < PEOPLE; first += BATCH) {
        double u[DRAWS][BATCH];
        RngPosition_FillU01(town.states + first, BATCH, u[0], DRAWS);
        for (int i = 0; i < BATCH; i++) {
            unsigned char *const health = &town.health[first + i];
            if (*health == ILL && u[CHANCE][i] < 0.1)
                *health = RECOVERED;
            else if (*health == SUSCEPTIBLE && u[CHANCE][i] < 0.4 && yesterday[(int)(u[CONTACT][i] * PEOPLE)] == ILL)
                *health = ILL;
            ill += *health == ILL;
            recovered += *health == RECOVERED;
        }
    }
    printf("day %d: %ld ill, %ld recovered\n", ++town.day, ill, recovered);
}

int main(int argc, char **argv)
{
    if (argc < 2 || argc > 3 || atoi(argv[1]) < 1)
        fail("usage", "epidemic DAYS [FILE], with at least 1 day");
    const char *const path = argv[2];
    start_or_resume(path);
    while (town.day < atoi(argv[1]))
        pass_a_day();
    if (path) {
        /* checkpoint.c shows how to save so that the run may be killed at any moment. */
        FILE *file = fopen(path, "wb");
        if (!file || fwrite(&town, sizeof town, 1, file) != 1 || fclose(file) != 0)
            fail(path, strerror(errno));
    }
    return 0;
}
