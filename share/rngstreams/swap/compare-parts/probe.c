/* rngstreams: the program that `compare` builds twice. It is C89 and C++98.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 *     probe RESULT_FILE CASE VARIANT
 *
 * The script defines HEADER, a KIND_ and HAS_f for each function f. A case that needs a missing
 * function writes nothing. In most cases the variant is the mode: 1 antithetic, 2 precise, 3 both.
 */
#include <limits.h>
#include <pthread.h>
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
#include <new>
#include <string>
#endif

#if defined(__cplusplus) && defined(C_LINKAGE)
extern "C" {
#include HEADER
}
#else
#include HEADER
#endif

#ifdef __cplusplus
extern "C" {
#endif
/* compare-parts/stand-ins.c has this, and writes to it too. */
extern FILE *compare_results;
#ifdef __cplusplus
}
#endif
#define result compare_results

static const char *side;
static const char *wanted;
static int choice, status;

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

static void *second_thread(void *unused);

/* One thread after the other, so they do not race. */
static void in_another_thread(void)
{
    pthread_t thread;
    if (pthread_create(&thread, NULL, second_thread, NULL) != 0 || pthread_join(thread, NULL) != 0)
        abort();
}

#ifdef KIND_RNGS

static void *second_thread(void *unused)
{
    position("a change of thread");
#ifdef HAS_SelectStream
    SelectStream(7), position("SelectStream in that thread");
#endif
    return unused;
}

/* The book takes the clock for a negative seed, and reads one in place of 0. A seed from the clock
 * shows in the next draw, which is 48271 times it, in units of 1 / M. */
static void seed_without_a_number(void (*set)(long))
{
    static const long seeds[] = {0, -1, -123456789, 2147483647};
    const long M = 2147483647, seed = seeds[choice % 4];
    time_t second = time(NULL) - 1;
    double u;
    set(seed);
    u = (double)Random();
    while (second <= time(NULL) && (long)(u * M + 0.5) != (long)((uint64_t)second % M * 48271 % M))
        second++;
    if (second <= time(NULL))
        fprintf(result, "the seed %ld is the clock\n", seed);
    else
        fprintf(result, "after the seed %ld, a draw = %.10f\n", seed, u);
}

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
#ifdef HAS_PutSeed
    CASE("a seed of") if (choice < 4) seed_without_a_number(PutSeed);
#endif
#ifdef HAS_PlantSeeds
    CASE("a seed of") if (choice >= 4) seed_without_a_number(PlantSeeds);
    CASE("a second thread") PlantSeeds(5);
#endif
#ifdef HAS_SelectStream
    CASE("a second thread") SelectStream(3);
#endif
    CASE("a second thread") position("the start"), in_another_thread(), position("that thread");
#if defined(HAS_PutSeed) && defined(HAS_GetSeed)
    CASE("seeds") {
        PutSeed(choice ? LONG_MAX - 9 : 1);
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

static void *second_thread(void *unused)
{
    position("a change of thread");
    create(0), position("a new stream in that thread");
    return unused;
}

#ifdef KIND_CLASS
/* The object's bytes, so that a member shows which the swap would not set or update. An address
 * differs from program to program, and is told by lying near the object or our own data. */
enum { UNSET = 0xa5 };

static void bytes(const char *after)
{
    const volatile unsigned char *const byte = (unsigned char *)g;
    size_t i, k;
    for (i = 0; i < sizeof *g; i += sizeof(uintptr_t)) {
        uintptr_t word, margin = 1 << 20;
        memcpy(&word, (char *)g + i, sizeof word);
        for (k = i; k < i + sizeof word; k++) {
            fprintf(result, "after %s, byte %lu = ", after, (unsigned long)k);
            if (word - (uintptr_t)g + margin < 2 * margin || word - (uintptr_t)&g + margin < 2 * margin)
                fputs("part of an address\n", result);
            else
                fprintf(result, byte[k] == UNSET ? "unset\n" : "%d\n", byte[k]);
        }
    }
}

static void members(void)
{
    void *const room = malloc(sizeof *g);
    for (size_t i = 0; i < sizeof *g; i++)
        ((volatile unsigned char *)room)[i] = UNSET;
    g = new (room) RngStream("probe"), bytes("the constructor");
    DRAW(), bytes("RandU01");
#ifdef HAS_RandInt
    g->RandInt(1, 6), bytes("RandInt");
#endif
#ifdef HAS_SetSeed
    g->SetSeed(good[0]), bytes("SetSeed");
#endif
#ifdef HAS_AdvanceState
    g->AdvanceState(5, 3), bytes("AdvanceState");
#endif
#ifdef HAS_ResetNextSubstream
    g->ResetNextSubstream(), bytes("ResetNextSubstream");
#endif
#ifdef HAS_ResetStartSubstream
    g->ResetStartSubstream(), bytes("ResetStartSubstream");
#endif
#ifdef HAS_ResetStartStream
    g->ResetStartStream(), bytes("ResetStartStream");
#endif
#ifdef HAS_SetAntithetic
    g->SetAntithetic(true), bytes("SetAntithetic");
#endif
#ifdef HAS_IncreasedPrecis
    g->IncreasedPrecis(true), bytes("IncreasedPrecis");
#endif
    DRAW(), bytes("RandU01");
}
#endif

#define WHOLE(low, high)                                                                           \
    for (i = 0; i < 1000; i++)                                                                     \
    fprintf(result, "RandInt(%ld, %ld) = %ld\n", (long)(low), (long)(high), (long)CALL2(RandInt, low, high))

static void run_case(void)
{
    unsigned long state[6];
    int i;
#ifdef HAS_SetPackageSeed
    CASE("bad package seed") SET(PACKAGE_SEED(bad[choice])), create(0), position("a bad seed");
    CASE("seeds") for (i = 0; i < 3; i++)
        SET(PACKAGE_SEED(good[i])), create(0), position("SetPackageSeed"), create(0), position("SetPackageSeed and a stream");
#endif
#ifdef HAS_SetSeed
    CASE("bad seed") create(0), SET(CALL1(SetSeed, bad[choice])), position("a bad seed");
    CASE("seeds") for (i = 0; i < 3; i++)
        create(choice), SET(CALL1(SetSeed, good[i])), position("SetSeed");
#endif
#ifdef KIND_CLASS
    CASE("the members") members();
#endif
    CASE("bad") return;
    CASE("a seed of") return;
    if (!create(choice))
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
    CASE("RandInt with bounds") if (sizeof CALL2(RandInt, 0, 0) > sizeof(int)) WHOLE(0, 4000000000ul);
    /* Only an unsigned long keeps that bound. */
    CASE("RandInt with a bound") if (CALL2(RandInt, 0, 0) - 1 > 0 && sizeof CALL2(RandInt, 0, 0) == sizeof(long))
        fprintf(result, "RandInt(0, ULONG_MAX) = %lu\n", (unsigned long)CALL2(RandInt, 0, ULONG_MAX));
#endif
    CASE("a second thread") position("the start"), in_another_thread(), create(0), position("that thread");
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
        const size_t size = strstr(side, "yours") ? sizeof *g : sizeof seen;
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
    side = argv[1];
    wanted = argv[2];
    choice = atoi(argv[3]);
    run_case();
    if (status != 0)
        fprintf(result, "the seed setter returns %d\n", status);
    CASE("time") timing();
    return 0;
}
