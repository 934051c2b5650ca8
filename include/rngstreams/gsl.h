/* rngstreams: a stream as a generator of the GNU Scientific Library. Link both libraries.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 *     gsl_rng *r = gsl_rng_alloc(RngStream_GslType());
 *
 * gsl_rng_uniform is RandU01, and gsl_rng_get is RandRaw. gsl_rng_set(r, n) goes to stream n of the
 * default seed, modulo the number of streams. gsl_rng_state(r) is an RngStream, for resets and
 * other seeds; do not delete it.
 */
#ifndef RNGSTREAMS_GSL_H
#define RNGSTREAMS_GSL_H

#ifndef RNGSTREAM_H
#include "../RngStream.h"
#endif
#include "fields.h"
#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>

#ifdef __cplusplus
extern "C" {
#endif

/* GSL's generators take every seed, and reduce it. */
static void RngStream_GslSet(void *state, unsigned long n)
{
    const uint64_t streams = (uint64_t)4294898110u << 32 | 1609893353u;
    (RngStream_InitStreamAt)((struct RngStream_InfoState *)state, NULL, n % streams);
}

static unsigned long RngStream_GslGet(void *state) { return RngStream_RandRaw((struct RngStream_InfoState *)state); }

static double RngStream_GslUniform(void *state) { return (RngStream_RandU01)((struct RngStream_InfoState *)state); }

/* gsl_rng_memcpy compares types by address, so the whole program must share one. */
#ifdef _WIN32
__declspec(selectany)
#else
extern gsl_rng_type RngStream_GslTypeObject;
__attribute__((weak))
#endif
gsl_rng_type RngStream_GslTypeObject = {
    "rngstreams", 4294967087ul, 1, sizeof(struct RngStream_Fields), RngStream_GslSet, RngStream_GslGet, RngStream_GslUniform};

static __inline const gsl_rng_type *RngStream_GslType(void) { return &RngStream_GslTypeObject; }

#ifdef __cplusplus
}
#endif

#endif
