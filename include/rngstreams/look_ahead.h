/* rngstreams: the layout of an RngStream that looks ahead. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_LOOK_AHEAD_H
#define RNGSTREAMS_LOOK_AHEAD_H

#include "fields.h"
#include "inline.h"

/* The original's struct, and then the values that the stream has made ahead of time. */
struct RngStream_Ahead {
    struct RngStream_Fields classic;
    const double *next, *end;
    char reserved[10];
};

#ifdef RNGSTREAMS_INLINE_UNIFORMS
/* While the values count, the first word is a NaN that is made of the struct's address and flags.
 * No plain struct has that, and nothing past one is read here. */
RNGSTREAMS_HELPER int RngStream_IsSealed(const struct RngStream_Ahead *g)
{
    const uint64_t seal = RNGSTREAMS_AS(uintptr_t, g) | RNGSTREAMS_TO(uint64_t, 0xffff) << 48;
    return RngStream_BitsAt(g) == (seal ^ RngStream_BitsAt(g->classic.flags));
}
#endif

#endif
