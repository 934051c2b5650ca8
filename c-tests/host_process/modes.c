/* Under any rounding mode, and with subnormal numbers flushed to zero, states stay exact. */
#include "every_export.h"
#include <fenv.h>
#ifdef __SSE2__
#include <xmmintrin.h>
#endif

static double values[5003];
static int rounding_in_calls;

static void before(void) { CHECK(fesetround(rounding_in_calls) == 0); }

static void after(const char *call) { CHECK(call && fegetround() == rounding_in_calls && fesetround(FE_TONEAREST) == 0); }

static void classic(int rounding, int mode)
{
    struct RngStream_InfoState drawn, jumped;
    RngStream_InitStreamAt(&drawn, NULL, 0);
    drawn.Anti = mode & 1;
    drawn.IncPrec = mode & 2;
    jumped = drawn;
    RngStream_AdvanceState(&jumped, 0, (mode & 2 ? 4 : 2) * (long)COUNT(values));
    CHECK(fesetround(rounding) == 0);
    RngStream_FillU01(&drawn, values, COUNT(values));
    for (size_t i = 0; i < COUNT(values); i++)
        RngStream_RandU01(&drawn);
    fesetround(FE_TONEAREST);
    CHECK(same_fields(&drawn, &jumped));
}

static void by_name(int rounding, const char *name)
{
    RandomStream drawn = RandomStream_Create(name, NULL, 0, 0), jumped = RandomStream_Copy(drawn);
    RandomStream_Advance(jumped, COUNT(values) + 1);
    CHECK(fesetround(rounding) == 0);
    RandomStream_FillU01(drawn, values, COUNT(values));
    RandomStream_RandU01(drawn);
    fesetround(FE_TONEAREST);
    for (int i = 0; i < 10; i++)
        CHECK(RandomStream_RandU01(drawn) == RandomStream_RandU01(jumped));
    RandomStream_Delete(drawn);
    RandomStream_Delete(jumped);
}

/* The modes take turns, at many distances from a block's start. The default one keeps its bits. */
static void no_block_crosses_over(int rounding, const char *name)
{
    RandomStream g = RandomStream_Create(name, NULL, 0, 0);
    RandomStream_FillU01(g, values, COUNT(values));
    RandomStream_ResetStartStream(g);
    for (size_t i = 0, stretch = 1; i + 2 * stretch <= COUNT(values); stretch += 7) {
        CHECK(fesetround(rounding) == 0);
        for (size_t k = 0; k < stretch; k++, i++)
            RandomStream_Normal(g, 0, 1);
        fesetround(FE_TONEAREST);
        for (size_t k = 0; k < stretch; k++, i++)
            CHECK(k % 8 ? RandomStream_RandU01(g) == values[i] : RandomStream_Normal(g, 0, 1) == RngInvert_Normal(values[i], 0, 1));
    }
    RandomStream_Delete(g);
}

static void tiny_weights(void)
{
    const double weights[2][2] = {{1e-310, 3e-310}, {1e-308, 3e-308}};
    for (int i = 0; i < 2; i++) {
        RngDiscrete d = RngDiscrete_Create(weights[i], 2);
        CHECK(d != NULL && RngDiscrete_Invert(d, 0.24) == 0 && RngDiscrete_Invert(d, 0.26) == 1);
        CHECK(RngDiscrete_Invert(d, 0.9) == 1);
        RngDiscrete_Delete(d);
    }
    CHECK(RngDiscrete_Create((const double[]){1, -1e-310}, 2) == NULL);
    CHECK(RngInvert_Normal(5e-324, 0, 1) < -38.4 && RngInvert_Normal(5e-324, 0, 1) > -38.5);
}

int main(void)
{
    const int roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (size_t r = 0; r < COUNT(roundings); r++) {
        rounding_in_calls = roundings[r];
        call_every_export();
        for (int mode = 0; mode < 4; mode++)
            classic(roundings[r], mode);
        for (size_t i = 0; i < COUNT(GENERATORS); i++) {
            by_name(roundings[r], GENERATORS[i]);
            no_block_crosses_over(roundings[r], GENERATORS[i]);
        }
    }
    tiny_weights();
#ifdef __SSE2__
    /* Flush to zero, and then denormals are zero as well. */
    _mm_setcsr(_mm_getcsr() | 0x8000);
    tiny_weights();
    _mm_setcsr(_mm_getcsr() | 0x40);
    tiny_weights();
#endif
    return 0;
}
