/* rngstreams: copy this file over the original RngStream.c, and add the library to the link line.
 * It goes with your RngStream.h or with ours. There is no generator here; it is in the library.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

/* The original has no such function, so the link fails unless it finds this library. */
#ifdef __cplusplus
extern "C"
#endif
const char *RngStream_Version(void);
extern const char *(*const RngStream_Swapped)(void);
const char *(*const RngStream_Swapped)(void) = RngStream_Version;

#ifdef __GNUC__
/* No linker drops a constructor as unused. */
__attribute__((constructor)) static void RngStream_NeedsTheLibrary(void) { RngStream_Version(); }
#endif

/* Bounds above INT_MAX would be cut short. For a header whose RandInt is unsigned long, compile
 * the whole program with -DRngStream_RandInt=RngStream_RandIntAsLong. */
#if defined(__GNUC__) && defined(__has_include)
/* A header may rely on this having come first. */
#include <stdio.h>
/* Compiled in our own folder, this file lies beside our header. Yours is then on the -I path. */
#if __has_include("compare-parts/probe.c") && __has_include(<RngStream.h>)
#include <RngStream.h>
#elif !__has_include("compare-parts/probe.c") && __has_include("RngStream.h")
#include "RngStream.h"
#elif __has_include("RngStreams.h")
#include "RngStreams.h"
#elif __has_include("rngstream.h")
#include "rngstream.h"
#elif __has_include("rngstreams.h")
#include "rngstreams.h"
#else
#define RNGSTREAM_NO_HEADER
#endif

#if !defined(RngStream_RandInt) && !defined(RNGSTREAM_NO_HEADER)
#ifdef RNGSTREAM_LONG_RANDINT
#error "with the old header, use -DRngStream_RandInt=RngStream_RandIntAsLong"
#endif
/* A header may have no RandInt. */
#ifdef __cplusplus
int RngStream_RandInt(...);
#else
#pragma GCC diagnostic ignored "-Wimplicit-function-declaration"
#endif
typedef char compile_with_RngStream_RandInt_defined_as_RngStream_RandIntAsLong
    [(__typeof__(RngStream_RandInt(0, 0, 0)))-1 > 0 ? -1 : 1];
#endif
#endif
