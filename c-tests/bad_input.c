/* NULL in every pointer position, bad seeds and a corrupted struct. */
#include "support/state.h"
#include <limits.h>
#include <math.h>

#define REFUSED(function, arguments, result, reason)                                               \
    CHECK(RngStream_##function arguments == (result) && SAYS("RngStream_" #function ": " reason))
#define IGNORED(function, arguments, reason)                                                       \
    CHECK((RngStream_##function arguments, SAYS("RngStream_" #function ": " reason)))

static unsigned long seed[6];
static double doubles[5000];
static float floats[200];
static int ints[200];

static void null_streams(void)
{
    CHECK(*RngStream_LastError() == '\0');
    IGNORED(ResetStartStream, (NULL), "g is NULL");
    IGNORED(ResetStartSubstream, (NULL), "g is NULL");
    IGNORED(ResetNextSubstream, (NULL), "g is NULL");
    IGNORED(SetAntithetic, (NULL, 1), "g is NULL");
    IGNORED(IncreasedPrecis, (NULL, 1), "g is NULL");
    IGNORED(AdvanceState, (NULL, 1, 1), "g is NULL");
    IGNORED(GetState, (NULL, seed), "g is NULL");
    IGNORED(WriteState, (NULL), "g is NULL");
    IGNORED(WriteStateFull, (NULL), "g is NULL");
    CHECK(isnan(RngStream_RandU01(NULL)) && SAYS("RngStream_RandU01: g is NULL"));
    CHECK(RngStream_RandIntAsLong(NULL, -4, 9) == -4 && SAYS("RngStream_RandInt: g is NULL"));
    REFUSED(RandLong, (NULL, -4, 9), -4, "g is NULL");
    REFUSED(RandInt, (NULL, -4, 9), -4, "g is NULL");
    REFUSED(RandRaw, (NULL), 0, "g is NULL");
    REFUSED(SetSeed, (NULL, DEFAULT_SEED), -1, "g is NULL");
    REFUSED(CopyStream, (NULL), NULL, "g is NULL");
    REFUSED(FillU01, (NULL, doubles, 1), -1, "g is NULL");
    REFUSED(FillU01Float, (NULL, floats, 1), -1, "g is NULL");
    REFUSED(FillInt, (NULL, ints, 1, 0, 1), -1, "g is NULL");
}

static void other_arguments(RngStream g)
{
    IGNORED(GetState, (g, NULL), "seed is NULL");
    REFUSED(SetPackageSeed, (NULL), -1, "seed is NULL");
    REFUSED(GetPackageSeed, (NULL), -1, "seed is NULL");
    REFUSED(SetSeed, (g, NULL), -1, "seed is NULL");
    REFUSED(FillU01, (g, NULL, 1), -1, "out is NULL");
    REFUSED(FillU01Float, (g, NULL, 1), -1, "out is NULL");
    REFUSED(FillInt, (g, NULL, 1, 0, 1), -1, "out is NULL");
    REFUSED(FillU01, (g, doubles, (size_t)-1), -1, "out is said to have");
    CHECK(RngStream_FillU01(g, NULL, 0) == 0);

    REFUSED(SetSeed, (g, SEED(1, 4294967087, 1, 1, 1, 1)), -1, "seed[1] = 4294967087");
    REFUSED(SetPackageSeed, (SEED(1, 1, 1, 4294967000, 1, 1)), -1, "seed[3] = 4294967000");
    CHECK(SAYS("below 4294944443"));
    REFUSED(SetSeed, (g, SEED(1, 1, 1, 0, 0, 0)), -1, "seed[3] to seed[5] are all 0");
#if ULONG_MAX > 4294967295
    REFUSED(SetSeed, (g, SEED((1ul << 32) + 12345, 1, 1, 1, 1, 1)), -1, "seed[0] = 4294979641");
#endif
}

/* The numbers are unspecified, but each call returns, and RandInt stays within its bounds. */
static void corrupted(RngStream g)
{
    const double junk[] = {NAN, INFINITY, -INFINITY, -1, -0.0, 0.5, 4294967296.0, 1e300, 5e-324};
    for (size_t k = 0; k < COUNT(junk) * 6 * 4; k++) {
        RngStream_SetSeed(g, DEFAULT_SEED);
        const size_t word = k / 4 % 6;
        g->Cg[word] = g->Bg[word] = g->Ig[word] = junk[k / 24];
        g->Anti = k & 1;
        g->IncPrec = k & 2;
        const int drawn = RngStream_RandInt(g, 1, 6);
        CHECK(drawn >= 1 && drawn <= 6);
        RngStream_ResetStartStream(g);
        CHECK(RngStream_FillU01(g, doubles, COUNT(doubles)) == 0);
        RngStream_ResetStartStream(g);
        CHECK(RngStream_FillInt(g, ints, COUNT(ints), 1, 6) == 0);
        for (size_t i = 0; i < COUNT(ints); i++)
            CHECK(ints[i] >= 1 && ints[i] <= 6);
        CHECK(RngStream_FillU01Float(g, floats, COUNT(floats)) == 0);
        RngStream_RandRaw(g);
        RngStream_RandLong(g, INT64_MIN, INT64_MAX);
        RngStream_AdvanceState(g, LONG_MIN, LONG_MAX);
        RngStream_ResetNextSubstream(g);
        RngStream_GetState(g, seed);
    }
}

int main(void)
{
    unsigned long package_seed[6];
    RngStream g = RngStream_CreateStream("g");
    struct RngStream_InfoState before = *g;
    RngStream_GetPackageSeed(package_seed);
    null_streams();
    other_arguments(g);
    RngStream_GetPackageSeed(seed);
    CHECK(same_fields(g, &before) && same_seed(seed, package_seed));
    corrupted(g);
    RngStream_DeleteStream(&g);
    return 0;
}
