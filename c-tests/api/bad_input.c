/* NULL in every pointer position, bad seeds and parameters, and a corrupted struct. */
#include "../support/state.h"
#include <RandomStream.h>
#include <RngInvert.h>
#include <limits.h>
#include <math.h>

#define GIVES(function, arguments, result, reason)                                                 \
    CHECK(function arguments == (result) && SAYS(#function ": " reason))
#define GIVES_NAN(function, arguments, reason) CHECK(isnan(function arguments) && SAYS(#function ": " reason))
#define RECORDS(function, arguments, reason) CHECK((function arguments, SAYS(#function ": " reason)))
#define REFUSED(function, arguments, result, reason) GIVES(RngStream_##function, arguments, result, reason)
#define IGNORED(function, arguments, reason) RECORDS(RngStream_##function, arguments, reason)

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
    IGNORED(AdvanceState64, (NULL, 1, 1), "g is NULL");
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
    REFUSED(FillU01Parallel, (NULL, doubles, 1, 1), -1, "g is NULL");
    REFUSED(InitStreamAt, (NULL, NULL, 0), -1, "g is NULL");
    REFUSED(ResetSubstreamAt, (NULL, 0), -1, "g is NULL");
    REFUSED(Save, (NULL, NULL, 0), 0, "g is NULL");
    GIVES_NAN(RngStream_RandU01Of, (NULL, 0, 0), "Cg is NULL");
    GIVES_NAN(RngStream_RandU01OfValid, (NULL, 0, 0), "Cg is NULL");
    REFUSED(RandIntOf, (NULL, -4, 9, 0, 0), -4, "Cg is NULL");
    REFUSED(RandLongOf, (NULL, -4, 9, 0, 0), -4, "Cg is NULL");
    REFUSED(RandRawOf, (NULL, 0), 0, "Cg is NULL");
    IGNORED(CountRefusals, (NULL), "count is NULL");
    CHECK((RngStream_Refuse(NULL, NULL), SAYS("?: ?")));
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
    REFUSED(FillU01Parallel, (g, NULL, 1, 1), -1, "out is NULL");
    REFUSED(FillU01Parallel, (g, doubles, 1, -2), -1, "threads = -2");
    REFUSED(SeedFromInteger, (1, NULL), -1, "seed is NULL");
    REFUSED(SeedFromR, (NULL, seed), -1, "words is NULL");
    REFUSED(SeedFromR, ((const int32_t[6]){1, 1, 1, 1, 1, 1}, NULL), -1, "seed is NULL");
    REFUSED(Save, (g, NULL, 1), 0, "text is NULL");
    REFUSED(Load, (NULL, NULL), NULL, "text is NULL");
    REFUSED(HasRecord, (NULL), -1, "text is NULL");
    REFUSED(Shuffle, (NULL, ints, 2, 1), -1, "g is NULL");
    REFUSED(Shuffle, (g, NULL, 2, 1), -1, "items is NULL");
    REFUSED(Shuffle, (g, ints, 2, 0), -1, "item_size = 0");
    REFUSED(Shuffle, (g, ints, 2147483648u, 1), -1, "n = 2147483648");
    REFUSED(Shuffle, (g, ints, 4, (size_t)-1 / 4 + 2), -1, "items is said to have");
    CHECK(RngStream_FillU01(g, NULL, 0) == 0);

    REFUSED(SetSeed, (g, SEED(1, 4294967087, 1, 1, 1, 1)), -1, "seed[1] = 4294967087");
    REFUSED(SetPackageSeed, (SEED(1, 1, 1, 4294967000, 1, 1)), -1, "seed[3] = 4294967000");
    CHECK(SAYS("below 4294944443"));
    REFUSED(SetSeed, (g, SEED(1, 1, 1, 0, 0, 0)), -1, "seed[3] to seed[5] are all 0");
#if ULONG_MAX > 4294967295
    REFUSED(SetSeed, (g, SEED((1ul << 32) + 12345, 1, 1, 1, 1, 1)), -1, "seed[0] = 4294979641");
#endif
}

static void any_generator(void)
{
    RandomStream g = RandomStream_Create("lfsr113", NULL, 0, 0);
    RandomStream_Delete(NULL);
    RECORDS(RandomStream_ResetStartStream, (NULL), "g is NULL");
    RECORDS(RandomStream_ResetStartSubstream, (NULL), "g is NULL");
    RECORDS(RandomStream_ResetNextSubstream, (NULL), "g is NULL");
    RECORDS(RandomStream_SetAntithetic, (NULL, 1), "g is NULL");
    GIVES_NAN(RandomStream_RandU01, (NULL), "g is NULL");
    GIVES(RandomStream_RandInt, (NULL, 4, 9), 4, "g is NULL");
    GIVES(RandomStream_RandLong, (NULL, 4, 9), 4, "g is NULL");
    GIVES(RandomStream_HasRecord, (NULL), -1, "text is NULL");
    GIVES(RandomStream_Shuffle, (NULL, ints, 2, 1), -1, "g is NULL");
    GIVES(RandomStream_Copy, (NULL), NULL, "g is NULL");
    GIVES(RandomStream_ResetSubstreamAt, (NULL, 0), -1, "g is NULL");
    GIVES(RandomStream_Advance, (NULL, 0), -1, "g is NULL");
    GIVES(RandomStream_FillU01, (NULL, doubles, 1), -1, "g is NULL");
    GIVES(RandomStream_FillU01, (g, NULL, 1), -1, "out is NULL");
    GIVES(RandomStream_Save, (NULL, NULL, 0), 0, "g is NULL");
    GIVES(RandomStream_Save, (g, NULL, 1), 0, "text is NULL");
    GIVES(RandomStream_Load, (NULL, NULL), NULL, "text is NULL");
    GIVES(RandomStream_Create, (NULL, NULL, 0, 0), NULL, "generator is NULL");
    GIVES(RandomStream_Create, ("mt", NULL, 0, 0), NULL, "generator \"mt\" is unknown");
    CHECK(SAYS("mrg32k3a, mrg31k3p, lfsr113, lfsr258, philox4x32, mlcg1986, mt19937, well512"));
    RandomStream_Delete(g);
}

static void inversion(void)
{
    const double bad_u[] = {-5e-324, 1.0000000000000002, NAN, INFINITY}, bad_scale[] = {-5e-324, -1, NAN, INFINITY};
    RngDiscrete d = RngDiscrete_CreatePoisson(1);
    for (size_t i = 0; i < 4; i++) {
        double u[40] = {0.25};
        GIVES_NAN(RngInvert_Exponential, (bad_u[i], 1), "u = ");
        GIVES_NAN(RngInvert_Exponential, (0.5, bad_scale[i]), "mean = ");
        GIVES_NAN(RngInvert_Normal, (bad_u[i], 0, 1), "u = ");
        GIVES_NAN(RngInvert_Normal, (0.5, 0, bad_scale[i]), "sd = ");
        GIVES(RngDiscrete_Invert, (d, bad_u[i]), -1, "u = ");
        GIVES(RngInvert_ExponentialArray, (u, 40, bad_scale[i]), -1, "mean = ");
        GIVES(RngInvert_NormalArray, (u, 40, 0, bad_scale[i]), -1, "sd = ");
        u[37] = bad_u[i];
        GIVES(RngInvert_ExponentialArray, (u, 40, 1), -1, "u[37] = ");
        GIVES(RngInvert_NormalArray, (u, 40, 0, 1), -1, "u[37] = ");
        GIVES(RngInvert_NormalArray, (u, 40, 0, 0), -1, "u[37] = ");
        GIVES_NAN(RngInvert_Exponential, (bad_u[i], 0), "u = ");
        GIVES(RngInvert_ExponentialArray, (u + 37, 1, 1), -1, "u[0] = ");
        GIVES(RngInvert_NormalArray, (u + 37, 1, 0, 1), -1, "u[0] = ");
        GIVES(RngInvert_ExponentialArray, (u, 1, bad_scale[i]), -1, "mean = ");
        GIVES(RngInvert_NormalArray, (u, 1, 0, bad_scale[i]), -1, "sd = ");
        CHECK(u[0] == 0.25 && u[39] == 0);
        u[1] = bad_scale[i];
        GIVES(RngDiscrete_Create, (u, 2), NULL, "weights[1] = ");
        GIVES(RngDiscrete_CreatePoisson, (u[1]), NULL, "mean = ");
    }
    GIVES_NAN(RngInvert_Normal, (0.5, INFINITY, 1), "mean = inf");
    GIVES(RngInvert_ExponentialArray, (NULL, 1, 1), -1, "u is NULL");
    GIVES(RngInvert_NormalArray, (NULL, 1, 0, 1), -1, "u is NULL");
    GIVES(RngDiscrete_Invert, (NULL, 0.5), -1, "d is NULL");
    GIVES(RngDiscrete_Copy, (NULL), NULL, "d is NULL");
    GIVES(RngDiscrete_Create, (NULL, 1), NULL, "weights is NULL");
    GIVES(RngDiscrete_Create, ((const double[2]){0, 0}, 2), NULL, "all n = 2 weights are zero");
    GIVES(RngDiscrete_Create, (NULL, 0), NULL, "all n = 0 weights are zero");
    GIVES(RngDiscrete_CreatePoisson, (1000000001), NULL, "mean = 1000000001.0; it must be from 0 to 1e9");
    double flat[3] = {7, 7, 7};
    GIVES(RngDiscrete_Flatten, (NULL, NULL, 0), 0, "d is NULL");
    GIVES(RngDiscrete_Flatten, (d, NULL, 1000), 0, "out is NULL");
    GIVES(RngDiscrete_Flatten, (d, flat, 3), 0, "n = 3; it must be 0, or at least ");
    CHECK(flat[0] == 7);
    RngDiscrete_Delete(NULL);
    RngDiscrete_Delete(d);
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
        RngStream_ResetStartStream(g);
        CHECK(RngStream_Shuffle(g, ints, COUNT(ints), sizeof *ints) == 0);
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
    any_generator();
    inversion();
    corrupted(g);
    RngStream_DeleteStream(&g);
    return 0;
}
