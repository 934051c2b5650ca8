/* device_invert.h against the library: on the host, under OpenMP or OpenACC, or with -DOPENCL on a
 * device. The arguments are quantiles.txt and, for OpenCL, the include folder. */
#include "../support/state.h"
#include "variates.h"
#include <RngInvert.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#ifdef OPENCL
#include "../../examples/opencl/opencl.h"
static Kernel kernel;
#endif

enum { BATCH = 100000, INPUTS = 1 + 3 * BATCH + 100000 };
static double in[INPUTS], out[RESULTS * BATCH];
static size_t count;

static void add(double u, double mean, double sd)
{
    CHECK(count < BATCH);
    in[1 + 3 * count] = u, in[2 + 3 * count] = mean, in[3 + 3 * count] = sd;
    count++;
}

static void add_with_neighbours(double u)
{
    add(nextafter(u, -1), 0, 1), add(u, 0, 1), add(nextafter(u, 2), 0, 1);
}

/* Runs the items so far, with this table. */
static void compare(RngDiscrete d)
{
    while (count < BATCH)
        add(0.5, 0, 1);
    in[0] = BATCH;
    CHECK(RngDiscrete_Flatten(d, in + 1 + 3 * BATCH, INPUTS - 1 - 3 * BATCH) == RngDiscrete_Flatten(d, NULL, 0));
#ifdef OPENCL
    run_kernel(kernel, BATCH, 0, in, sizeof in, out, sizeof out);
#else
#if defined(_OPENACC)
#pragma acc parallel loop copyin(in) copyout(out)
#elif defined(_OPENMP)
#pragma omp target teams distribute parallel for map(to : in) map(from : out)
#endif
    for (size_t i = 0; i < BATCH; i++)
        invert_item(in, out, i);
#endif
    for (size_t i = 0; i < BATCH; i++) {
        const double u = in[1 + 3 * i], mean = in[2 + 3 * i], sd = in[3 + 3 * i];
        const double expected[RESULTS] = {
            RngInvert_Exponential(u, sd),           RngInvert_Normal(u, mean, sd),
            (double)RngDiscrete_Invert(d, u),       RngInvert_Exponential(u * 0.7, sd) + 1,
            RngInvert_Normal(u * 0.9, mean * 0.3, sd) + 1, RngInvert_Normal(u, mean * 0.7, 0) + 1};
        for (size_t k = 0; k < RESULTS; k++) {
            const double found = out[RESULTS * i + k];
            if (!SAME(found, expected[k]) && !(isnan(found) && isnan(expected[k]))) {
                fprintf(stderr, "result %zu of %a, %a, %a is %a, not %a\n", k, u, mean, sd, found, expected[k]);
                exit(1);
            }
        }
    }
    count = 0;
}

static void add_points_and_refusals(const char *path)
{
    const double special[] = {0, -0.0, 5e-324, -5e-324, 0.3, 1, 1 + DBL_EPSILON, -1, DBL_MAX, INFINITY, -INFINITY, NAN, -NAN};
    const size_t n = COUNT(special);
    uint64_t bits;
    FILE *file = fopen(path, "r");
    CHECK(file != NULL);
    while (fscanf(file, "%" SCNx64 " %*s %*s %*s %*s", &bits) == 1)
        add_with_neighbours(RngDevice_Double(bits));
    CHECK(fclose(file) == 0 && count == 3 * 961);
    for (size_t i = 0; i < n * n * n; i++)
        add(special[i % n], special[i / n % n], special[i / n / n]);
}

/* Each step of F, and each edge of a bucket. */
static void add_steps(RngDiscrete d)
{
    static double flat[INPUTS];
    const size_t length = RngDiscrete_Flatten(d, flat, INPUTS);
    for (size_t i = 0; i < length; i++)
        if (flat[i] > 0 && flat[i] < 1)
            add_with_neighbours(flat[i]);
    for (int edge = 0; edge <= 4096; edge++)
        add_with_neighbours(edge / 4096.0);
}

/* Next to each power of 2, where the root's own spacing changes; and next to ties. */
static void roots(RngStream g)
{
    for (int i = 0; i < 1000000; i++) {
        const double root = 1 + 30 * RngStream_RandU01(g), power = ldexp(1, 1 + i % 10);
        const double x[] = {root, root * nextafter(root, 99), RngDevice_Double(bits_of(power) - 500 + (uint64_t)i / 10 % 1000)};
        for (size_t k = 0; k < COUNT(x); k++)
            CHECK(RngDevice_Root(x[k]) == sqrt(x[k]));
    }
}

int main(int argc, char **argv)
{
    const double weights[] = {0, 0, 1e-300, 0, 3, 0, 0, 1, 5e-324, 0};
    const RngDiscrete tables[] = {RngDiscrete_Create(weights, COUNT(weights)), RngDiscrete_Create(weights + 4, 1),
                                  RngDiscrete_CreatePoisson(0), RngDiscrete_CreatePoisson(100), RngDiscrete_CreatePoisson(1e6)};
    RngStream g = RngStream_CreateStream("");
    CHECK(argc >= 2);
#ifdef OPENCL
    kernel = build_kernel("variates.h", "run", argv[2]);
#endif
    for (size_t i = 0; i < COUNT(tables); i++) {
        add_points_and_refusals(argv[1]);
        add_steps(tables[i]);
        compare(tables[i]);
    }
    for (size_t batch = 0; batch < 10000000 / BATCH; batch++) {
        RngStream_IncreasedPrecis(g, batch % 2);
        for (size_t i = 0; i < BATCH; i++) {
            const double u = RngStream_RandU01(g);
            /* Some lie far out in the lower tail. */
            add(i % 64 ? u : ldexp(u, -(int)(i % 1075)), (double)batch / 3 - 9, 0.1 + (double)batch / 7);
        }
        compare(tables[batch % COUNT(tables)]);
    }
    roots(g);
    CHECK(RngDevice_Invert(NULL, 0.5) == -1 && RngDevice_Invert(weights, 0.5) == -1);
    return 0;
}
