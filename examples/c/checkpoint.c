/* A run that can be killed at any moment. Started again, it ends with the same bits.
 *
 *     checkpoint FILE BATCHES
 */
#define _POSIX_C_SOURCE 200809L
#include "option.h"
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    long done;
    double sum;
    RngStream stream;
} Progress;

static void fail(const char *path, const char *reason)
{
    fprintf(stderr, "%s: %s\n", path, reason);
    exit(1);
}

/* A rename is atomic, so the file is always a whole checkpoint: the old one or the new. */
static void save(const char *path, const Progress *run)
{
    char record[512], temporary[4096];
    const size_t length = RngStream_Save(run->stream, record, sizeof record);
    if (length == 0 || length >= sizeof record)
        fail(path, length ? "the stream's name is too long" : RngStream_LastError());
    if (snprintf(temporary, sizeof temporary, "%s.new", path) >= (int)sizeof temporary)
        fail(path, "the path is too long");
    FILE *file = fopen(temporary, "w");
    /* %a keeps every bit of the sum. */
    if (!file || fprintf(file, "%ld batches, sum %a\n%s", run->done, run->sum, record) < 0 ||
        fflush(file) != 0 || fsync(fileno(file)) != 0 || fclose(file) != 0 || rename(temporary, path) != 0)
        fail(temporary, strerror(errno));
}

static Progress start_or_resume(const char *path)
{
    Progress run = {0, 0, NULL};
    char text[1024] = "";
    FILE *file = fopen(path, "r");
    if (file) {
        if (fread(text, 1, sizeof text - 1, file) == 0 ||
            sscanf(text, "%ld batches, sum %la", &run.done, &run.sum) != 2)
            fail(path, "this is no checkpoint");
        fclose(file);
        /* Load skips our own line. */
        run.stream = RngStream_Load(text, NULL);
        fprintf(stderr, "resuming after %ld batches\n", run.done);
    } else if (errno == ENOENT) {
        run.stream = RngStream_CreateStream("returns");
    } else {
        fail(path, strerror(errno));
    }
    if (!run.stream)
        fail(path, RngStream_LastError());
    return run;
}

int main(int argc, char **argv)
{
    if (argc != 3 || atol(argv[2]) < 1) {
        fprintf(stderr, "usage: %s FILE BATCHES, with at least 1 batch\n", argv[0]);
        return 2;
    }
    Progress run = start_or_resume(argv[1]);
    while (run.done < atol(argv[2])) {
        run.sum += batch_price(run.stream);
        RngStream_ResetNextSubstream(run.stream);
        run.done++;
        save(argv[1], &run);
    }
    printf("price %.17g\n", run.sum / run.done);
    RngStream_DeleteStream(&run.stream);
    return 0;
}
