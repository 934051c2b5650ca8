/* FillU01Parallel. Linked statically, with --wrap, to count threads and to refuse them. */
#include "support/state.h"
#include <errno.h>
#include <pthread.h>

static int allowed, started, joined;

int __real_pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
int __real_pthread_join(pthread_t, void **);

int __wrap_pthread_create(pthread_t *id, const pthread_attr_t *attributes, void *(*run)(void *), void *argument)
{
    if (started == allowed)
        return EAGAIN;
    started++;
    return __real_pthread_create(id, attributes, run, argument);
}

int __wrap_pthread_join(pthread_t id, void **result)
{
    joined++;
    return __real_pthread_join(id, result);
}

enum { LONGEST = 1400003 };
static double serial[LONGEST + 1], parallel[LONGEST + 1];

/* Gives the number of threads that were started. */
static int matches_serial(size_t n, int mode, int threads, int may_start)
{
    struct RngStream_InfoState a, b;
    RngStream_InitStreamAt(&a, NULL, n);
    a.Anti = mode & 1;
    a.IncPrec = mode & 2;
    b = a;
    allowed = may_start;
    started = joined = 0;
    memset(serial, 0, sizeof serial);
    memset(parallel, 0, sizeof parallel);
    CHECK(RngStream_FillU01(&a, serial, n) == 0 && RngStream_FillU01Parallel(&b, parallel, n, threads) == 0);
    CHECK(SAME(serial, parallel) && same_fields(&a, &b) && joined == started);
    return started;
}

int main(void)
{
    for (int mode = 0; mode < 4; mode++) {
        CHECK(matches_serial(0, mode, 8, 99) == 0);
        CHECK(matches_serial(100000, mode, 8, 99) == 0);
        CHECK(matches_serial(LONGEST, mode, 1, 99) == 0);
        CHECK(matches_serial(LONGEST - mode, mode, 2, 99) == 1);
        CHECK(matches_serial(LONGEST, mode, 5, 99) == 4);
    }
    /* Around two chunks, which is where threads begin. */
    CHECK(matches_serial(521727, 0, 3, 99) == 0 && matches_serial(521728, 0, 3, 99) == 1);
    CHECK(matches_serial(LONGEST, 0, 0, 99) < 5);
    CHECK(matches_serial(LONGEST, 0, 2147483647, 99) == 4);
    CHECK(matches_serial(LONGEST, 0, 5, 0) == 0 && matches_serial(LONGEST, 0, 5, 2) == 2);
    return 0;
}
