/* Calls every export with valid arguments, extreme ones too. The includer defines what to do
 * before and after each call. */
#include "../support/state.h"
#include <RandomStream.h>
#include <RngInvert.h>
#include <RngPosition.h>
#include <float.h>
#include <limits.h>
#include <rngstreams/look_ahead.h>
#include <rngstreams/rngs/rngs.h>

static void before(void);
static void after(const char *call);
#define CALL(...) (before(), (void)(__VA_ARGS__), after(#__VA_ARGS__))

static double doubles[600000];
static float floats[5000];
static int ints[5000];
static char text[32768];
static const size_t LENGTHS[] = {1, 5, 9, 131, 5000};

static void draws(RngStream g)
{
    CALL(RngStream_RandU01(g));
    CALL(RngStream_RandRaw(g));
    CALL(RngStream_RandU01Of(g->Cg, g->Anti, g->IncPrec));
    CALL(RngStream_RandU01OfValid(g->Cg, g->Anti, g->IncPrec));
    CALL(RngStream_RandRawOf(g->Cg, g->Anti));
    for (int i = 0; i < 20; i++) {
        CALL(RngStream_RandInt(g, INT_MIN, INT_MAX));
        CALL(RngStream_RandIntOf(g->Cg, INT_MAX, INT_MIN, g->Anti, g->IncPrec));
        CALL(RngStream_RandIntAsLong(g, LONG_MIN, LONG_MAX));
        CALL(RngStream_RandLong(g, INT64_MIN, INT64_MAX));
        CALL(RngStream_RandLongOf(g->Cg, INT64_MAX, INT64_MIN, g->Anti, g->IncPrec));
    }
    for (size_t i = 0; i < COUNT(LENGTHS); i++) {
        CALL(RngStream_FillU01(g, doubles, LENGTHS[i]));
        CALL(RngStream_FillU01Float(g, floats, LENGTHS[i]));
        CALL(RngStream_FillInt(g, ints, LENGTHS[i], INT_MIN, INT_MAX));
    }
    CALL(RngStream_FillU01Parallel(g, doubles, COUNT(doubles), 2));
}

static void streams(void)
{
    unsigned long seed[6];
    uint32_t count;
    RngStream g, copy;
    CALL(RngStream_Backend());
    CALL(RngStream_Version());
    CALL(RngStream_Refuse("caller", "reason"));
    CALL(RngStream_LastError());
    CALL(RngStream_Warn());
    CALL(RngStream_CountRefusals(&count));
    CALL(RngStream_SeedFromInteger(-1, seed));
    CALL(RngStream_SeedFromR((const int32_t[6]){1, 2, 3, 4, 5, INT32_MIN}, seed));
    CALL(RngStream_SetPackageSeed(seed));
    CALL(RngStream_GetPackageSeed(seed));
    CALL(g = RngStream_CreateStream("name"));
    for (int mode = 0; mode < 4; mode++) {
        CALL(RngStream_SetSeed(g, SEED(0, 0, 1, 0, 1, 0)));
        CALL(RngStream_SetAntithetic(g, mode & 1));
        CALL(RngStream_IncreasedPrecis(g, mode & 2));
        draws(g);
    }
    CALL(RngStream_AdvanceState(g, LONG_MIN, LONG_MAX));
    CALL(RngStream_AdvanceState64(g, INT64_MAX, INT64_MIN));
    CALL(RngStream_ResetNextSubstream(g));
    CALL(RngStream_ResetSubstreamAt(g, 12345));
    CALL(RngStream_ResetStartSubstream(g));
    CALL(RngStream_ResetStartStream(g));
    CALL(RngStream_GetState(g, seed));
    CALL(RngStream_WriteState(g));
    CALL(RngStream_WriteStateFull(g));
    CALL(RngStream_Save(g, text, sizeof text));
    CALL(RngStream_HasRecord(text));
    CALL(RngStream_NeedsMore(text, 0, &(size_t){0}));
    CALL(RngStream_Enough(text, strlen(text), 0, (size_t[4]){0}));
    CALL(RngStream_FindInBytes(text, sizeof text, 0));
    CALL(RngStream_DeleteStreamByValue(RngStream_LoadBytes(text, sizeof text, 0, &(size_t){0})));
    CALL(RngStream_Shuffle(g, ints, 100, sizeof *ints));
    CALL(copy = RngStream_Load(text, NULL));
    CALL(RngStream_DeleteStream(&copy));
    CALL(copy = RngStream_CopyStream(g));
    CALL(RngStream_DeleteStreamByValue(copy));
    CALL(copy = RngStream_CreateStreamAt(NULL, seed, UINT64_C(1) << 63));
    CALL(RngStream_InitStreamAt(copy, NULL, 5));
    /* Only wide pointers can be told from a stream's first word. */
    CALL((RngStream_DeleteStream)(sizeof copy == 8 ? (RngStream *)copy : &copy));
    RngStream_DeleteStream(&g);
}

/* The calls that the swapped headers make, and readers and movers in the middle of a block. */
static void streams_that_look_ahead(void)
{
    static struct RngStream_Ahead embedded;
    unsigned long seed[6];
    RngStream g, copy = (RngStream)&embedded;
    CALL(g = RngStream_LookAhead(RngStream_CreateStream("name")));
    for (int i = 0; i < 1200; i++) {
        if (i % 300 == 0)
            CALL(RngStream_SetAntithetic(g, i / 300 & 1), RngStream_IncreasedPrecis(g, i / 300 & 2));
        CALL(RngStream_Refill(g), RngStream_AheadU01(g), RngStream_RandU01(g));
        CALL(RngStream_RefillInt(g, INT64_MIN, INT64_MAX), RngStream_AheadInt(g, INT_MIN, INT_MAX));
    }
    CALL(RngStream_GetState(g, seed));
    CALL(RngStream_Embed(copy, g));
    CALL(RngStream_RandRaw(g));
    CALL(RngStream_Assign(g, copy));
    CALL(RngStream_Release(copy));
    CALL(RngStream_InitAheadAt(g, NULL, 5), RngStream_AheadLong(g, LONG_MIN, LONG_MAX));
    CALL(RngStream_Save(g, text, sizeof text), RngStream_DeleteStreamByValue(RngStream_LoadAhead(text, NULL)));
    CALL(RngStream_DeleteStreamByValue(RngStream_CopyAhead(g)));
    CALL(RngStream_DeleteStreamByValue(RngStream_CreateAhead("name")));
    CALL(RngStream_DeleteStreamByValue(RngStream_CreateAheadAt("name", NULL, 5)));
    CALL(RngStream_DeleteStream(&g));
    CHECK(RandomStream_NoValues.next == NULL);
}

/* In some rounding modes, a careless conversion turns 0 into -0. */
static void zeros(void)
{
    const unsigned long *const seed = SEED(0, 0, 1, 0, 1, 0);
    const double words[6] = {0, 0, 1, 0, 1, 0}, stepped[6] = {0, 1, 0, 1, 0, 0};
    RngStream g[4];
    CALL(RngStream_SeedFromInteger(0, (unsigned long[6]){0}));
    CALL(RngStream_SetPackageSeed(seed));
    CALL(g[0] = RngStream_CreateStream(""));
    CALL(g[1] = RngStream_CreateStreamAt("", seed, 0));
    CALL(RngStream_Save(g[1], text, sizeof text));
    CALL(g[2] = RngStream_Load(text, NULL));
    CALL(g[3] = RngStream_CopyStream(g[2]));
    CALL(RngStream_SetSeed(g[3], seed));
    for (size_t i = 0; i < COUNT(g); i++) {
        uint32_t z;
        int64_t wide;
        CHECK(SAME(g[i]->Cg, words) && SAME(g[i]->Bg, words) && SAME(g[i]->Ig, words));
        CALL(z = RngStream_RandRaw(g[i]));
        CHECK(z == 4294967087u && SAME(g[i]->Cg, stepped));
        CALL(RngStream_ResetSubstreamAt(g[i], 0));
        CALL(RngStream_AdvanceState(g[i], 0, 0));
        CALL(RngStream_FillInt(g[i], ints, 1, 0, 0));
        CHECK(ints[0] == 0 && SAME(g[i]->Cg, stepped));
        CALL(wide = RngStream_RandLong(g[i], 0, 0) + RngStream_RandInt(g[i], 0, 0) + RngStream_RandIntAsLong(g[i], 0, 0));
        CHECK(wide == 0);
        /* Each of these fills ends on the zeros. */
        for (size_t k = 0; k < COUNT(LENGTHS); k++) {
            CALL(RngStream_ResetStartStream(g[i]));
            CALL(RngStream_AdvanceState(g[i], 0, -(long)LENGTHS[k]));
            CALL(RngStream_FillU01(g[i], doubles, LENGTHS[k]));
            CHECK(SAME(g[i]->Cg, words));
        }
        CALL(RngStream_FillU01Float(g[i], floats, 0));
        CALL(RngStream_FillU01Parallel(g[i], doubles, 0, 0));
        CALL(RngStream_Shuffle(g[i], ints, 0, 1));
        /* The caller's own conversion may leave this. */
        g[i]->Cg[0] = -0.0;
        CALL((RngStream_DeleteStream)(sizeof g[i] == 8 ? (RngStream *)g[i] : &g[i]));
    }

    const double weights[2][4] = {{1, 2, 3, 0}, {1e-300, 0, 1e300, 1e300}};
    const int64_t values[3][4] = {{0, 0, 1, 2}, {0, 2, 2, 3}, {0, 2, 4, 6}};
    for (size_t i = 0; i < COUNT(values); i++) {
        RngDiscrete d;
        CALL(d = i < 2 ? RngDiscrete_Create(weights[i], 4) : RngDiscrete_CreatePoisson(4));
        for (int k = 0; k < 4; k++) {
            int64_t value;
            CALL(value = RngDiscrete_Invert(d, (const double[]){0, 0.125, 0.49, 0.875}[k]));
            CHECK(value == values[i][k]);
        }
        RngDiscrete_Delete(d);
    }
    CALL(Rngs_SelectStream(0));
}

static void any_generator(const char *name)
{
    RandomStream g, copy;
    CALL(g = RandomStream_Create(name, NULL, 0, 2000));
    for (int antithetic = 0; antithetic < 2; antithetic++) {
        CALL(RandomStream_SetAntithetic(g, antithetic));
        CALL(RandomStream_RandU01(g));
        CALL(RandomStream_RandInt(g, INT_MIN, INT_MAX));
        CALL(RandomStream_RandLong(g, INT64_MIN, INT64_MAX));
        for (size_t i = 0; i < COUNT(LENGTHS); i++)
            CALL(RandomStream_FillU01(g, doubles, LENGTHS[i]));
        /* Enough to look ahead, and to invert ahead. */
        for (int i = 0; i < 70; i++) {
            CALL(RandomStream_Refill(g), RandomStream_RefillPointer(g));
            CALL(RandomStream_Exponential(g, i % 3), RandomStream_Normal(g, 0, i % 3));
        }
        CALL(RandomStream_Calls.RandInt(g, 0, 1));
        CALL(RandomStream_Save(g, text, sizeof text));
        CALL(RandomStream_Delete(RandomStream_Copy(g)));
    }
    CALL(RandomStream_RandInt(g, 0, 0));
    CALL(RandomStream_RandLong(g, 0, 0));
    CALL(RandomStream_Advance(g, 0));
    CALL(RandomStream_Advance(g, INT64_MIN));
    CALL(RandomStream_ResetSubstreamAt(g, 0));
    CALL(RandomStream_ResetSubstreamAt(g, 12345));
    CALL(RandomStream_ResetNextSubstream(g));
    CALL(RandomStream_ResetStartSubstream(g));
    CALL(RandomStream_ResetStartStream(g));
    CALL(RandomStream_Save(g, text, sizeof text));
    CALL(RandomStream_HasRecord(text));
    CALL(RandomStream_Shuffle(g, ints, 100, sizeof *ints));
    CALL(copy = RandomStream_Load(text, NULL));
    CHECK(copy != NULL);
    CALL(RandomStream_Delete(copy));
    CALL(copy = RandomStream_Copy(g));
    RandomStream_Delete(copy);
    RandomStream_Delete(g);
}

static void inversion(void)
{
    static const double edges[] = {0, DBL_MIN, 1e-200, 1e-100, 1e-18, 1e-11, 0.075, 0.5, 1 - 1e-11, 1 - DBL_EPSILON / 2, 1};
    static const double weights[] = {0, 5e-324, 1e-310, 0, 1e-300, 1, DBL_MAX, DBL_MAX};
    RngDiscrete d[6];
    CALL(d[0] = RngDiscrete_Create(weights, 5));
    CALL(d[1] = RngDiscrete_Create(weights + 6, 2));
    CALL(d[2] = RngDiscrete_CreatePoisson(0));
    CALL(d[3] = RngDiscrete_CreatePoisson(1e-300));
    CALL(d[4] = RngDiscrete_CreatePoisson(1e4));
    CALL(d[5] = RngDiscrete_Copy(d[4]));
    CALL(RngDiscrete_Flatten(d[5], doubles, COUNT(doubles)));
    CALL(RngInvert_Normal(5e-324, 0, 1));
    CALL(RngDiscrete_Invert(d[0], 5e-324));
    for (size_t i = 0; i < COUNT(edges); i++) {
        CALL(RngInvert_Exponential(edges[i], 2));
        CALL(RngInvert_Normal(edges[i], 0, 2));
        CALL(RngInvert_Exponential(edges[i], 0));
        CALL(RngInvert_Normal(edges[i], 0, 0));
        for (size_t k = 0; k < COUNT(d); k++)
            CALL(RngDiscrete_Invert(d[k], edges[i]));
        for (int k = 0; k < 2000; k++)
            doubles[k] = k % 100 ? (k % 1000 + 0.5) / 1000 : edges[i];
        CALL(RngInvert_ExponentialArray(doubles, 1000, 2));
        CALL(RngInvert_NormalArray(doubles + 1000, 1000, 0, 2));
    }
    for (size_t k = 0; k < COUNT(d); k++)
        CALL(RngDiscrete_Delete(d[k]));
}

static void positions(void)
{
    static RngPosition many[131];
    /* As a double, the first would be a signalling NaN. */
    static const uint64_t keys[COUNT(many)] = {UINT64_C(0x7ff0000000000001), UINT64_MAX};
    for (size_t i = 0; LENGTHS[i] < 5000; i++) {
        CALL(RngPosition_Init(many, LENGTHS[i], SEED(0, 0, 1, 0, 1, 0), 0, i));
        CALL(RngPosition_RandU01(many));
        CALL(RngPosition_RandU01Float(many));
        CALL(RngPosition_RandRaw(many));
        CALL(RngPosition_RandInt(many, INT_MIN, INT_MAX));
        CALL(RngPosition_Advance(many, INT64_MIN));
        CALL(RngPosition_Spawn(many));
        CALL(RngStream_SpawnInto(many, many + 1));
        CALL(RngPosition_Derive(many, UINT64_MAX));
        CALL(RngPosition_DeriveArray(many, LENGTHS[i], many, keys));
        for (size_t k = 0; k < COUNT(LENGTHS) - (LENGTHS[i] > 9); k++)
            CALL(RngPosition_FillU01(many, LENGTHS[i], doubles, LENGTHS[k]));
    }
}

static void call_every_export(void)
{
    long seed;
    streams();
    streams_that_look_ahead();
    zeros();
    for (size_t i = 0; i < COUNT(GENERATORS); i++)
        any_generator(GENERATORS[i]);
    inversion();
    positions();
    CALL(Rngs_PlantSeeds(-1));
    CALL(Rngs_SelectStream(3));
    CALL(Rngs_PutSeed(2147483646));
    CALL(Rngs_GetSeed(&seed));
    CALL(Rngs_Random());
    CALL(Rngs_TestRandom());
}
