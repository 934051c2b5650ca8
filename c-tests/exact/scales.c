/* Each generator's scale, as docs/generators.md gives it, at the first output of its default seed. */
#include "../support/state.h"
#include <RandomStream.h>
#include <math.h>

static double first(const char *name)
{
    RandomStream g = RandomStream_Create(name, NULL, 0, 0);
    const double u = RandomStream_RandU01(g);
    RandomStream_Delete(g);
    return u;
}

static void check_over_2_to_the_32_plus_1(double u, double w)
{
    CHECK(u == w * (1 / 4294967297.0) && round(4294967297.0 * u) == w && floor(0x1p32 * u) == w - 1);
}

static void check_centred(double u, double w) { CHECK(u == (w + 0.5) / 0x1p32 && floor(0x1p32 * u) == w); }

int main(void)
{
    CHECK(first("mrg32k3a") == 545508589 * (1 / 4294967088.0) && round(4294967088.0 * first("mrg32k3a")) == 545508589);
    CHECK(first("mrg31k3p") == 1579097239 / 0x1p31);
    check_over_2_to_the_32_plus_1(first("lfsr113"), 3952563604.0);
    check_over_2_to_the_32_plus_1(first("well512"), 674756502);
    CHECK(fabs(first("lfsr258") - 9973624093427544505.0 / 0x1p64) <= 0x1p-51);
    check_centred(first("philox4x32"), 0x6627e8d5);
    check_centred(first("mt19937"), 3499211612.0);
    CHECK(first("mlcg1986") == 27654935 / 2147483563.0 && round(2147483563.0 * first("mlcg1986")) == 27654935);
    return 0;
}
