/* The threads of FillU01Parallel. Linked statically, with --wrap, to count them and to refuse them. */
#define _GNU_SOURCE
#include "../support/parallel.h"
#include <errno.h>
#include <pthread.h>
#include <sched.h>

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

static int threads_started(size_t n, int threads, int may_start)
{
    allowed = may_start;
    started = joined = 0;
    CHECK(matches_serial(n, 0, threads) && joined == started);
    return started;
}

int main(void)
{
    cpu_set_t cores;
    CHECK(threads_started(100000, 8, 99) == 0 && threads_started(LONGEST, 1, 99) == 0);
    CHECK(threads_started(LONGEST, 2, 99) == 1 && threads_started(LONGEST, 2147483647, 99) == 4);
    /* Around two chunks, which is where threads begin. */
    CHECK(threads_started(521727, 3, 99) == 0 && threads_started(521728, 3, 99) == 1);
    CHECK(threads_started(LONGEST, 5, 0) == 0 && threads_started(LONGEST, 5, 2) == 2);

    CHECK(sched_getaffinity(0, sizeof cores, &cores) == 0);
    CHECK(threads_started(LONGEST, 0, 99) == (CPU_COUNT(&cores) < 5 ? CPU_COUNT(&cores) - 1 : 4));
    CPU_ZERO(&cores);
    CPU_SET(sched_getcpu(), &cores);
    CHECK(sched_setaffinity(0, sizeof cores, &cores) == 0 && threads_started(LONGEST, 0, 99) == 0);
    return 0;
}
