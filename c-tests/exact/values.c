/* Single values from the original and from exact integers; see vectors/README.md. */
#include "../support/state.h"
#include <fenv.h>
#include <limits.h>

static void first_draws(RngStream g)
{
    const int widest[4] = {-1601975033, -779418172, -819539823, 1399501619};
    int filled[4];
    CHECK(RngStream_RandU01(g) == FIRST_DRAW);
    RngStream_ResetStartStream(g);
    for (int i = 0; i < 4; i++)
        CHECK(RngStream_RandInt(g, INT_MIN, INT_MAX) == widest[i]);
    RngStream_ResetStartStream(g);
    for (int i = 0; i < 4; i++)
        CHECK(RngStream_RandLong(g, INT_MIN, INT_MAX) == widest[i]);
    RngStream_ResetStartStream(g);
    CHECK(RngStream_FillInt(g, filled, 4, INT_MIN, INT_MAX) == 0 && SAME(filled, widest));

    /* x = 12345 * 592852 mod m1 = 3023790853 and y = 12345 * -842977 mod m2 = 2478282264. */
    RngStream_ResetStartStream(g);
    CHECK(RngStream_RandRaw(g) == 545508589);
    RngStream_ResetStartStream(g);
    RngStream_SetAntithetic(g, 1);
    RngStream_IncreasedPrecis(g, 1);
    CHECK(RngStream_RandRaw(g) == 4294967088u - 545508589);
    CHECK(has_state(g, SEED(12345, 12345, 3023790853, 12345, 12345, 2478282264)));
    RngStream_SetAntithetic(g, 0);
    RngStream_IncreasedPrecis(g, 0);
}

static void long_jumps(RngStream g)
{
    RngStream_SetSeed(g, DEFAULT_SEED);
    RngStream_AdvanceState(g, 2147483647, 0);
    CHECK(has_state(g, SEED(4200910603, 3235765091, 1627774447, 3801695624, 1062965240, 2115659035)));
#if LONG_MAX > 2147483647
    RngStream_ResetStartStream(g);
    RngStream_AdvanceState(g, LONG_MAX, LONG_MIN);
    CHECK(has_state(g, SEED(3246621797, 2080072766, 277572753, 3967061332, 41687931, 2179103362)));
#endif
    /* With k = -LONG_MIN: -2^k - k, then twice 2^(k-1) + k/2. */
    RngStream_ResetStartStream(g);
    RngStream_AdvanceState(g, LONG_MIN, LONG_MIN);
    CHECK(!has_state(g, DEFAULT_SEED));
    RngStream_AdvanceState(g, LONG_MAX, LONG_MAX);
    RngStream_AdvanceState(g, LONG_MAX, 1);
    CHECK(has_state(g, DEFAULT_SEED));
}

static void largest_draw(RngStream g)
{
    float value;
    CHECK(RngStream_SetSeed(g, SEED(0, 0, 1, 0, 1, 0)) == 0);
    CHECK(RngStream_RandU01(g) == 0.9999999997671695);
    RngStream_ResetStartStream(g);
    CHECK(RngStream_FillU01Float(g, &value, 1) == 0 && value == 0x1.fffffep-1f);
}

static void millionth_stream(void)
{
    unsigned long seed[6];
    RngStream_SetPackageSeed(DEFAULT_SEED);
    for (int i = 0; i < 1000000; i++) {
        RngStream g = RngStream_CreateStream(NULL);
        RngStream_DeleteStream(&g);
    }
    CHECK(RngStream_GetPackageSeed(seed) == 0 && same_seed(seed, MILLIONTH_STREAM));
}

int main(void)
{
    RngStream g = RngStream_CreateStream("values");
    first_draws(g);
    long_jumps(g);
    largest_draw(g);
    millionth_stream();
    CHECK(RAISED_NO_TRAP());
    RngStream_DeleteStream(&g);
    return 0;
}
