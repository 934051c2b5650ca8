/* Sums whose last bits show whether the compiler fused or reordered them otherwise. It is C, or
 * C++ with the class; the header comes from the command line. */
#include <RandomStream.h>
#include <stdio.h>

#ifdef __cplusplus
static RngStream g("sums");
#define U01() g.RandU01()
#define DIE() g.RandInt(1, 6)
#else
#define U01() RngStream_RandU01(g)
#define DIE() RngStream_RandInt(g, 1, 6)
#endif

/* Shows a last bit that later terms would wash out. */
static uint64_t mixed(uint64_t hash, double value)
{
    uint64_t bits;
    __builtin_memcpy(&bits, &value, sizeof bits);
    return hash * 1099511628211u + bits;
}

int main(int argc, char **argv)
{
#ifndef __cplusplus
    RngStream g = RngStream_CreateStream("sums");
#endif
    RandomStream any = RandomStream_Create("mrg32k3a", NULL, 0, 0);
    double x = 0, y = 0, z = 0;
    uint64_t sums = 0, draws = 0;
    for (int i = 0; i < 5000; i++) {
        const volatile double scale = 0.1 * (i % 9 + argc);
        x = 0.93 * x + U01();
        y = 0.37 * y + 0.1 * DIE() + 0.01 * x;
        y -= U01() - U01() / 3;
        z = 0.93 * z + RandomStream_Exponential(any, 0.7) - 0.2 * RandomStream_RandInt(any, 1, 6);
        z = 0.41 * z + RandomStream_Normal(any, 0.3 * z, 1.1);
        sums = mixed(mixed(mixed(sums, x), y), z);
        draws = mixed(draws, RandomStream_Normal(any, scale * 3, scale * 7));
        draws = mixed(mixed(draws, RandomStream_Exponential(any, scale * 3)), U01());
    }
    printf("draws %llx\nsums %llx\n", (unsigned long long)draws, (unsigned long long)sums);
    return argv == NULL;
}
