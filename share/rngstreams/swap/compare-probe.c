/* rngstreams: the program that `compare` builds twice. It is C89 and C++98.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 *     probe RESULT_FILE CASE VARIANT
 *
 * The script defines HEADER, a KIND_ and HAS_f for each function f. A case that needs a missing
 * function writes nothing. In most cases the variant is the mode: 1 antithetic, 2 precise, 3 both.
 */
#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifndef _WIN32
#include <unistd.h>
#endif
#ifdef KIND_CLASS
#include <iostream>
#include <string>
#endif

#if defined(__cplusplus) && defined(C_LINKAGE)
extern "C" {
#include HEADER
}
#else
#include HEADER
#endif

static FILE *result;
static const char *wanted;
static int variant, status;

#define CASE(name) if (strstr(wanted, name) == wanted)

#if defined(KIND_RNGS)
#define DRAW() Random()
#elif defined(KIND_CLASS)
static RngStream *g;
#define CREATE(name) new RngStream(name)
#define PACKAGE_SEED(seed) RngStream::SetPackageSeed(seed)
#define CALL0(f) g->f()
#define CALL1(f, a) g->f(a)
#define CALL2(f, a, b) g->f(a, b)
#define DRAW() g->RandU01()
#else
static RngStream g;
#define CREATE(name) RngStream_CreateStream((char *)name)
#define PACKAGE_SEED(seed) RngStream_SetPackageSeed(seed)
#define CALL0(f) RngStream_##f(g)
#define CALL1(f, a) RngStream_##f(g, a)
#define CALL2(f, a, b) RngStream_##f(g, a, b)
#define DRAW() RngStream_RandU01(g)
#endif

#ifdef VOID_SETTERS
#define SET(call) call
#else
#define SET(call) (status = call)
#endif

static void draws(long count)
{
    long i;
    for (i = 1; i <= count; i++)
        fprintf(result, "draw %ld = %.17g\n", i, (double)DRAW());
}

/* Too few digits to show a last bit, which `draws` reports. */
static void position(const char *after)
{
    int i;
    for (i = 1; i <= 3; i++)
        fprintf(result, "after %s, draw %d = %.10f\n", after, i, (double)DRAW());
}

static void timing(void)
{
    static volatile double kept;
    clock_t best = 0, start;
    long round, i;
    for (round = 0; round < 5; round++) {
        start = clock();
        for (i = 0; i < 2000000; i++)
            kept = DRAW();
        start = clock() - start;
        best = round == 0 || start < best ? start : best;
    }
    fprintf(result, "%f\n", kept > 0 ? 500.0 * best / CLOCKS_PER_SEC : 0);
}

#ifdef KIND_RNGS

static void run_case(void)
{
    long i;
    CASE("plain draws") draws(100000);
#if defined(HAS_PlantSeeds) && defined(HAS_SelectStream)
    CASE("new streams") for (i = -1; i <= 300; i++) {
        if (i == 20)
            PlantSeeds(987654321);
        SelectStream((int)i);
        position("SelectStream");
    }
#endif
#if defined(HAS_PutSeed) && defined(HAS_GetSeed)
    CASE("seeds") {
        PutSeed(variant ? LONG_MAX - 9 : 1);
        position("PutSeed");
        GetSeed(&i);
        fprintf(result, "GetSeed = %ld\n", i);
    }
#endif
#ifdef HAS_TestRandom
    CASE("printing") TestRandom(), position("TestRandom");
#endif
}

#else

/* The first steps of the second seed give both components 0, and so the largest draw. */
static unsigned long good[][6] = {
    {1, 2, 3, 4, 5, 6}, {0, 0, 1, 0, 1, 0}, {4294967086ul, 4294967086ul, 4294967086ul, 4294944442ul, 4294944442ul, 4294944442ul}};
static unsigned long bad[][6] = {
    {1, 4294967087ul, 3, 4, 5, 6}, {1, 2, 3, 4, 4294944443ul, 6}, {0, 0, 0, 4, 5, 6}, {1, 2, 3, 0, 0, 0}};

/* False if the copy lacks the mode. */
static int create(int mode)
{
    g = CREATE("probe");
#ifdef HAS_SetAntithetic
    if (mode & 1)
        CALL1(SetAntithetic, 1), mode -= 1;
#endif
#ifdef HAS_IncreasedPrecis
    if (mode & 2)
        CALL1(IncreasedPrecis, 1), mode -= 2;
#endif
    return mode == 0;
}

#define WHOLE(low, high)                                                                           \
    for (i = 0; i < 1000; i++)                                                                     \
    fprintf(result, "RandInt(%ld, %ld) = %ld\n", (long)(low), (long)(high), (long)CALL2(RandInt, low, high))

static void run_case(void)
{
    unsigned long state[6];
    int i;
#ifdef HAS_SetPackageSeed
    CASE("bad package seed") SET(PACKAGE_SEED(bad[variant])), create(0), position("a bad seed");
    CASE("seeds") for (i = 0; i < 3; i++)
        SET(PACKAGE_SEED(good[i])), create(0), position("SetPackageSeed"), create(0), position("SetPackageSeed and a stream");
#endif
#ifdef HAS_SetSeed
    CASE("bad seed") create(0), SET(CALL1(SetSeed, bad[variant])), position("a bad seed");
    CASE("seeds") for (i = 0; i < 3; i++)
        create(variant), SET(CALL1(SetSeed, good[i])), position("SetSeed");
#endif
    CASE("bad") return;
    if (!create(variant))
        return;

    CASE("plain draws") draws(100000);
    CASE("antithetic") draws(100000);
    CASE("increased precision") draws(100000);
#ifdef HAS_SetSeed
    CASE("plain draws") CALL1(SetSeed, good[1]), draws(10);
#endif
#ifdef HAS_RandInt
    CASE("whole numbers") {
        WHOLE(1, 6);
        WHOLE(7, 7);
        WHOLE(-1000000, 1000000);
        WHOLE(1, INT_MAX - 1);
    }
    CASE("RandInt over") if (sizeof CALL2(RandInt, 0, 0) == sizeof(int)) WHOLE(INT_MIN, INT_MAX);
    CASE("RandInt with") if (sizeof CALL2(RandInt, 0, 0) > sizeof(int)) WHOLE(0, 4000000000ul);
#endif
    CASE("new streams") for (i = 0; i < 100; i++) {
        position("a new stream");
#if defined(HAS_DeleteStream) && defined(DELETE_BY_ADDRESS)
        RngStream_DeleteStream(&g);
#elif defined(HAS_DeleteStream)
        RngStream_DeleteStream(g);
#endif
        create(0);
#ifdef HAS_CopyStream
        g = RngStream_CopyStream(g);
#endif
#ifdef HAS_GetPackageSeed
        RngStream_GetPackageSeed(state);
        fprintf(result, "GetPackageSeed = %lu ... %lu\n", state[0], state[5]);
#endif
    }
    CASE("resets") for (i = 0; i < 3; i++) {
#ifdef HAS_ResetNextSubstream
        CALL0(ResetNextSubstream), CALL0(ResetNextSubstream), position("ResetNextSubstream");
#endif
#ifdef HAS_ResetStartSubstream
        CALL0(ResetStartSubstream), position("ResetStartSubstream");
#endif
#ifdef HAS_ResetStartStream
        CALL0(ResetStartStream), position("ResetStartStream");
#endif
    }
#ifdef HAS_AdvanceState
    CASE("jumps") for (i = 0; i < 25; i++) {
        static const long e[] = {0, 1, -5, 76, -127}, c[] = {0, 1, -1, 1000000007, -123456};
        char call[64];
        sprintf(call, "AdvanceState(%ld, %ld)", e[i / 5], c[i % 5]);
        CALL2(AdvanceState, e[i / 5], c[i % 5]), position(call);
    }
#endif
#ifdef HAS_GetState
    CASE("seeds") {
        DRAW(), CALL1(GetState, state);
        for (i = 0; i < 6; i++)
            fprintf(result, "GetState[%d] = %lu\n", i, state[i]);
    }
#endif
#ifdef PUBLIC_STRUCT
    CASE("the struct") {
        struct { double words[18]; int flags[2]; char *name; } seen;
#ifdef SIDE_swapped
        const size_t size = sizeof seen;
#else
        const size_t size = sizeof *g;
#endif
        fprintf(result, "its size = %lu\n", (unsigned long)size);
        if (size != sizeof seen)
            return;
        DRAW(), memcpy(&seen, g, sizeof seen);
        for (i = 0; i < 20; i++)
            fprintf(result, "field %d = %.17g\n", i, i < 18 ? seen.words[i] : seen.flags[i - 18]);
    }
#endif
#ifdef HAS_WriteState
    CASE("printing") CALL0(WriteState);
#endif
#ifdef HAS_WriteStateFull
    CASE("printing") CALL0(WriteStateFull);
#endif
}

#endif

int main(int argc, char **argv)
{
    if (argc != 4 || !(result = fopen(argv[1], "w")))
        return 2;
#ifndef _WIN32
    alarm(30);
#endif
    wanted = argv[2];
    variant = atoi(argv[3]);
    run_case();
    if (status != 0)
        fprintf(result, "the seed setter returns %d\n", status);
    CASE("time") timing();
    return 0;
}

/* For a copy from an R package, which runs without R here. */
#if defined(__GNUC__) && defined(SIDE_yours)
#ifdef __cplusplus
extern "C" {
#endif
#define PRINTS_TO(file) va_list more; va_start(more, text); vfprintf(file, text, more); va_end(more)
__attribute__((weak)) void Rprintf(const char *text, ...) { PRINTS_TO(stdout); }
__attribute__((weak)) void REprintf(const char *text, ...) { PRINTS_TO(stderr); }
__attribute__((weak)) void Rf_warning(const char *text, ...) { PRINTS_TO(stderr); }
__attribute__((weak)) void Rf_error(const char *text, ...) { PRINTS_TO(stderr); fputs("R's error\n", result); exit(1); }
__attribute__((weak)) void *R_chk_calloc(size_t count, size_t size) { return calloc(count, size); }
__attribute__((weak)) void R_chk_free(void *block) { free(block); }
#ifdef __cplusplus
}
#endif
#endif
