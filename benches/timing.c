#include "timing.h"
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <time.h>

enum { MOST = 700 };
static const double SAMPLE_NANOSECONDS = 5e5;

static Case cases[MOST];
static struct { Case *subject, *other; } rows[MOST];
static size_t case_count, row_count;

Case *add_case(const char *work, const char *by, void (*run)(const Case *, size_t), size_t n,
               const void *context)
{
    assert(case_count < MOST);
    cases[case_count] = (Case){.work = work, .by = by, .run = run, .n = n, .context = context};
    return &cases[case_count++];
}

void add_row(Case *subject, Case *other)
{
    assert(row_count < MOST);
    rows[row_count].subject = subject;
    rows[row_count++].other = other;
}

static void let_loads_pass(unsigned long choice)
{
    static int has_warned;
    if (prctl(PR_SET_SPECULATION_CTRL, PR_SPEC_STORE_BYPASS, choice, 0, 0) != 0 && !has_warned++)
        printf("This system cannot make loads wait, so the rows \"where loads wait\" show its usual speed.\n\n");
}

static double elapsed(const Case *c, size_t repeats)
{
    struct timespec start, end;
    if (c->loads_wait)
        let_loads_pass(PR_SPEC_DISABLE);
    clock_gettime(CLOCK_MONOTONIC, &start);
    c->run(c, repeats);
    clock_gettime(CLOCK_MONOTONIC, &end);
    if (c->loads_wait)
        let_loads_pass(PR_SPEC_ENABLE);
    return (double)(end.tv_sec - start.tv_sec) * 1e9 + (double)(end.tv_nsec - start.tv_nsec);
}

static void calibrate(Case *c)
{
    if (!c || c->repeats)
        return;
    elapsed(c, 1);
    for (c->repeats = 1; elapsed(c, c->repeats) < SAMPLE_NANOSECONDS;)
        c->repeats *= 2;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Of the rounds' times, or of their ratios to those of `divisor`. */
static double median(const Case *c, const Case *divisor)
{
    double values[ROUNDS];
    for (int round = 0; round < ROUNDS; round++)
        values[round] = c->nanoseconds[round] / (divisor ? divisor->nanoseconds[round] : 1);
    qsort(values, ROUNDS, sizeof *values, ascending);
    return values[ROUNDS / 2];
}

static double least(const Case *c)
{
    double best = c->nanoseconds[0];
    for (int round = 1; round < ROUNDS; round++)
        best = c->nanoseconds[round] < best ? c->nanoseconds[round] : best;
    return best;
}

void report(const char *filter)
{
    for (size_t r = 0; r < row_count; r++)
        if (strstr(rows[r].subject->work, filter)) {
            calibrate(rows[r].subject);
            calibrate(rows[r].other);
        }
    for (int round = 0; round < ROUNDS; round++) {
        fprintf(stderr, "\rround %d of %d", round + 1, ROUNDS);
        for (Case *c = cases; c < cases + case_count; c++)
            if (c->repeats) {
                /* Untimed, so that no case pays for the cache that the one before it left. */
                if (c->n > 1 && c->n <= 1000000)
                    elapsed(c, 1);
                c->nanoseconds[round] = elapsed(c, c->repeats) / (double)(c->repeats * c->n);
            }
    }
    fprintf(stderr, "\n");
    printf("| Work | n | ns each | Against | ns each | Times faster | Best to best |\n|---|--:|--:|---|--:|--:|--:|\n");
    for (size_t r = 0; r < row_count; r++) {
        const Case *subject = rows[r].subject, *other = rows[r].other;
        if (!strstr(subject->work, filter))
            continue;
        printf("| %s | %zu | %.2f |", subject->work, subject->n, median(subject, NULL));
        if (other)
            printf(" %s | %.2f | %.2f | %.2f |\n", other->by, median(other, NULL), median(other, subject),
                   least(other) / least(subject));
        else
            printf(" | | | |\n");
    }
}
