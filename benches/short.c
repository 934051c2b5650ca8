/* Each array form against its own loop of single calls, at lengths where a fixed cost would show. */
#include "case.h"
#include <RandomStream.h>
#include <RngInvert.h>
#include <RngStream.h>

#ifndef LENGTHS
#define LENGTHS 1, 3, 8, 32
#endif

/* So many that the CPU cannot learn which lie in a tail. */
enum { UNIFORMS = 1 << 16 };
static double uniforms[UNIFORMS + 64];

typedef struct RngStream_InfoState Classic;
#define EACH(statement) for (size_t i = 0; i < n; i++) statement
#define FORM(name, Context, whole, single) static CASE(name, Context, whole) static CASE(name##_loop, Context, EACH(single))
/* Both sides first copy the same uniforms, as a fill would leave them. */
#define FRESH const volatile double *const u = uniforms + r * n % UNIFORMS; EACH(ring[i] = u[i])
#define INVERTED(name, whole, single) static CASE(name, void, FRESH; whole) static CASE(name##_loop, void, FRESH; EACH(ring[i] = single))

INVERTED(normals, RngInvert_NormalArray(ring, n, 0, 1), RngInvert_Normal(ring[i], 0, 1))
INVERTED(exponentials, RngInvert_ExponentialArray(ring, n, 2), RngInvert_Exponential(ring[i], 2))
FORM(doubles, Classic, RngStream_FillU01(context, ring, n), ring[i] = RngStream_RandU01(context))
FORM(parallel, Classic, RngStream_FillU01Parallel(context, ring, n, 0), ring[i] = RngStream_RandU01(context))
FORM(floats, Classic, RngStream_FillU01Float(context, (float *)ring, n), ((float *)ring)[i] = (float)RngStream_RandU01(context))
FORM(ints, Classic, RngStream_FillInt(context, (int *)ring, n, 1, 6), ((int *)ring)[i] = RngStream_RandInt(context, 1, 6))
FORM(any, struct RandomStream_State, RandomStream_FillU01(context, ring, n), ring[i] = RandomStream_RandU01(context))
/* n draws shuffle n + 1 items. */
FORM(shuffle, Classic, RngStream_Shuffle(context, ring, n + 1, sizeof *ring), {
    const int j = RngStream_RandInt(context, 0, (int)(n - i));
    const double item = ring[j];
    ring[j] = ring[n - i];
    ring[n - i] = item;
})

static RngStream classic(int antithetic, int precise)
{
    RngStream g = RngStream_CreateStream("");
    RngStream_SetAntithetic(g, antithetic);
    RngStream_IncreasedPrecis(g, precise);
    return g;
}

#define ROW(work, name, context)                                                                   \
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)                                  \
    add_row(add_case("Short " work, "", name, lengths[i], context), add_case("", "own call loop", name##_loop, lengths[i], context))

void add_short_arrays(void)
{
    const size_t lengths[] = {LENGTHS};
    RngStream_FillU01(classic(0, 0), uniforms, sizeof uniforms / sizeof *uniforms);
    ROW("NormalArray", normals, NULL);
    ROW("ExponentialArray", exponentials, NULL);
    ROW("FillU01", doubles, classic(0, 0));
    ROW("FillU01, antithetic", doubles, classic(1, 0));
    ROW("FillU01, increased precision", doubles, classic(0, 1));
    ROW("FillU01Parallel", parallel, classic(0, 0));
    ROW("FillU01Float", floats, classic(0, 0));
    ROW("FillInt", ints, classic(0, 0));
    ROW("Shuffle", shuffle, classic(0, 0));
    ROW("RandomStream_FillU01", any, RandomStream_Create("mrg32k3a", NULL, 0, 0));
    ROW("RandomStream_FillU01, philox4x32", any, RandomStream_Create("philox4x32", NULL, 0, 0));
}
