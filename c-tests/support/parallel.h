#include "state.h"

enum { LONGEST = 1400003 };
static double serial[LONGEST + 1], parallel[LONGEST + 1];

/* Whether FillU01Parallel gives the values and the final state of FillU01. */
static int matches_serial(size_t n, int mode, int threads)
{
    struct RngStream_InfoState a, b;
    RngStream_InitStreamAt(&a, NULL, n);
    a.Anti = mode & 1;
    a.IncPrec = mode & 2;
    b = a;
    memset(serial, 0, sizeof serial);
    memset(parallel, 0, sizeof parallel);
    CHECK(RngStream_FillU01(&a, serial, n) == 0 && RngStream_FillU01Parallel(&b, parallel, n, threads) == 0);
    return SAME(serial, parallel) && same_fields(&a, &b);
}
