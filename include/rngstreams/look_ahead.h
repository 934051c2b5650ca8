/* rngstreams: the draws of a classic stream that looks ahead. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_LOOK_AHEAD_H
#define RNGSTREAMS_LOOK_AHEAD_H

#include "inline.h"

/* The classic struct, and then the values that the stream has made ahead of time. */
struct RngStream_Ahead {
    struct {
        double positions[18];
        int flags[2];
        char *name;
    } classic;
    const double *next, *end;
    char reserved[10];
};

#ifdef RNGSTREAMS_INLINE_UNIFORMS
/* Gives 0 if no value is ready. While the values count, the first word is a NaN that is made of the
 * struct's address and flags. No plain struct has that, so nothing past one is read. */
RNGSTREAMS_HELPER int RngStream_Take(struct RngStream_InfoState *g, double *u)
{
    struct RngStream_Ahead *const ahead = RNGSTREAMS_AS(struct RngStream_Ahead *, g);
    const uint64_t seal = RNGSTREAMS_AS(uintptr_t, g) | RNGSTREAMS_TO(uint64_t, 0xffff) << 48;
    const double *next;
    if (__builtin_expect(!g || RngStream_BitsAt(g) != (seal ^ RngStream_BitsAt(ahead->classic.flags)), 0))
        return 0;
    next = ahead->next;
    if (__builtin_expect(next >= ahead->end, 0))
        return 0;
    ahead->next = next + 1;
    *u = *next;
    return 1;
}
#endif

static __inline double RngStream_AheadU01(struct RngStream_InfoState *g)
{
#ifdef RNGSTREAMS_INLINE_UNIFORMS
    double u;
    if (RngStream_Take(g, &u))
        return u;
#endif
    return RngStream_Refill(g);
}

static __inline int RngStream_AheadInt(struct RngStream_InfoState *g, int i, int j)
{
#ifdef RNGSTREAMS_INLINE_FORMULAS
    double u;
    if (RngStream_Take(g, &u))
        return RngStream_Whole(u, i, j);
#endif
    return RNGSTREAMS_TO(int, RngStream_RefillInt(g, i, j));
}

#endif
