/* rngstreams: what `compare` links in place of R, and of a wrapper that you have not given it.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

FILE *compare_results = NULL;

#ifdef __GNUC__
/* A definition of yours comes first. */
#define STAND_IN __attribute__((weak))
#define PRINTS_TO(file) va_list more; va_start(more, text); vfprintf(file, text, more); va_end(more)

STAND_IN void Rprintf(const char *text, ...) { PRINTS_TO(stdout); }
STAND_IN void REprintf(const char *text, ...) { PRINTS_TO(stderr); }
STAND_IN void Rvprintf(const char *text, va_list more) { vfprintf(stdout, text, more); }
STAND_IN void REvprintf(const char *text, va_list more) { vfprintf(stderr, text, more); }
STAND_IN void Rf_warning(const char *text, ...) { PRINTS_TO(stderr); }
STAND_IN void Rf_error(const char *text, ...) { PRINTS_TO(stderr); fputs("R's error\n", compare_results); exit(1); }
STAND_IN void R_FlushConsole(void) { fflush(stdout); }
STAND_IN void R_CheckUserInterrupt(void) {}
STAND_IN void *R_alloc(size_t count, int size) { return calloc(count, size); }
STAND_IN void *S_alloc(long count, int size) { return calloc(count, size); }
STAND_IN void *R_chk_calloc(size_t count, size_t size) { return calloc(count, size); }
STAND_IN void *R_chk_realloc(void *block, size_t size) { return realloc(block, size); }
STAND_IN void R_chk_free(void *block) { free(block); }

/* Each other name of R's that the objects mention. Headers such as Rcpp.h mention many, and call
 * them only to raise an error. The script knows this status. */
#define WANTED(name) STAND_IN void name(void) { fputs("it calls R's " #name ", which compare lacks\n", stderr); exit(86); }
#include "wanted.h"

/* If macros send the seed setters to wrappers, these stop on a bad seed, as the manual's do. */
#ifndef SIDE_yours
#ifdef RngStream_SetSeed
static int set_seed(void *g, unsigned long *seed);
STAND_IN int RngStream_SetSeed(void *g, unsigned long *seed) { return set_seed(g, seed); }
#undef RngStream_SetSeed
int RngStream_SetSeed(void *g, unsigned long *seed);
static int set_seed(void *g, unsigned long *seed) { return RngStream_SetSeed(g, seed) ? exit(1), -1 : 0; }
#endif
#ifdef RngStream_SetPackageSeed
static int set_package_seed(unsigned long *seed);
STAND_IN int RngStream_SetPackageSeed(unsigned long *seed) { return set_package_seed(seed); }
#undef RngStream_SetPackageSeed
int RngStream_SetPackageSeed(unsigned long *seed);
static int set_package_seed(unsigned long *seed) { return RngStream_SetPackageSeed(seed) ? exit(1), -1 : 0; }
#endif
#endif
#endif

#ifdef __cplusplus
}
#endif
