/* rngstreams: a stream as a generator of the GNU Scientific Library. Link both libraries.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 *     gsl_rng *r = gsl_rng_alloc(RngStream_GslType());   a new generator that holds an RngStream
 *     gsl_rng r = RngPosition_Gsl(&position);            a generator that refers to your RngPosition
 *
 * For both, gsl_rng_uniform is RandU01, and gsl_rng_get is RandRaw. gsl_rng_set(r, n) goes to stream
 * n of the default seed, modulo the number of streams.
 */
#ifndef RNGSTREAMS_GSL_H
#define RNGSTREAMS_GSL_H

#ifndef RNGSTREAM_H
#include "../RngStream.h"
#endif
#include "../RngPosition.h"
#include "fields.h"
#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>

#ifdef __cplusplus
extern "C" {
#endif

/* GSL's generators take every seed, and reduce it. */
static uint64_t RngStream_GslIndex(unsigned long n) { return n % ((uint64_t)4294898110u << 32 | 1609893353u); }

static void RngStream_GslSet(void *state, unsigned long n)
{
    (RngStream_InitStreamAt)((struct RngStream_InfoState *)state, NULL, RngStream_GslIndex(n));
}

static unsigned long RngStream_GslGet(void *state) { return RngStream_RandRaw((struct RngStream_InfoState *)state); }

static double RngStream_GslUniform(void *state) { return (RngStream_RandU01)((struct RngStream_InfoState *)state); }

static void RngPosition_GslSet(void *state, unsigned long n) { RngPosition_Init((RngPosition *)state, 1, NULL, RngStream_GslIndex(n), 0); }

static unsigned long RngPosition_GslGet(void *state) { return RngPosition_RandRaw((RngPosition *)state); }

static double RngPosition_GslUniform(void *state) { return RngPosition_RandU01((RngPosition *)state); }

/* gsl_rng_memcpy compares types by address, so the whole program must share one of each. */
#ifdef _WIN32
#define RNGSTREAMS_GSL_TYPE(name) __declspec(selectany) gsl_rng_type name
#else
#define RNGSTREAMS_GSL_TYPE(name) extern gsl_rng_type name; __attribute__((weak)) gsl_rng_type name
#endif
RNGSTREAMS_GSL_TYPE(RngStream_GslTypeObject) = {
    "rngstreams", 4294967087ul, 1, sizeof(struct RngStream_Fields), RngStream_GslSet, RngStream_GslGet, RngStream_GslUniform};
RNGSTREAMS_GSL_TYPE(RngPosition_GslTypeObject) = {
    "rngstreams position", 4294967087ul, 1, sizeof(RngPosition), RngPosition_GslSet, RngPosition_GslGet, RngPosition_GslUniform};

/* The type to pass to gsl_rng_alloc. gsl_rng_state(r) is then an RngStream, which you may reset or
 * seed, but not delete. */
static __inline const gsl_rng_type *RngStream_GslType(void) { return &RngStream_GslTypeObject; }

/* A generator that draws from *position, which must outlive it. Do not free it.
 *
 * A sampler that rejects draws would loop for ever on an invalid state. For such a state or for
 * NULL, this calls GSL's error handler with GSL_EINVAL. If the handler returns, the result is of no
 * use, and its member `state` is NULL. */
static __inline gsl_rng RngPosition_Gsl(RngPosition *position)
{
    RngPosition copy = {{0}};
    gsl_rng r;
    r.type = &RngPosition_GslTypeObject;
    r.state = position;
    if (position)
        copy = *position;
    /* The inline draw of device_position.h sets no last error, but Advance does. */
    if (RngPosition_RandRaw(&copy) == 0 && RngPosition_Advance(position, 0) != 0) {
        RngStream_Refuse("RngPosition_Gsl", RngStream_LastError() + sizeof "RngPosition_Advance:");
        gsl_error(RngStream_LastError(), __FILE__, __LINE__, GSL_EINVAL);
        r.state = NULL;
    }
    return r;
}

#ifdef __cplusplus
}
#endif

#endif
