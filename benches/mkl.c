/* Intel MKL's cases. */
#include "case.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef WITH_MKL
#include <mkl.h>

#define MKL_CASE(name, call) static CASE(name, void, if (call != VSL_STATUS_OK) exit(1))
MKL_CASE(uniforms, vdRngUniform(VSL_RNG_METHOD_UNIFORM_STD, context, (MKL_INT)n, out, 0, 1))
MKL_CASE(normals, vdRngGaussian(VSL_RNG_METHOD_GAUSSIAN_ICDF, context, (MKL_INT)n, out, 0, 1))
MKL_CASE(exponentials, vdRngExponential(VSL_RNG_METHOD_EXPONENTIAL_ICDF, context, (MKL_INT)n, out, 0, 1))
MKL_CASE(skip, vslSkipAheadStream(context, 1000000007))
MKL_CASE(skip_far, vslSkipAheadStream(context, 0x7fffffffffffffff))

Case *mkl_case(const char *function, const char *generator, size_t n)
{
    const struct { const char *name; void (*run)(const Case *, size_t); } functions[] = {
        {"vdRngUniform", uniforms}, {"vdRngGaussian, ICDF", normals}, {"vdRngExponential", exponentials},
        {"vslSkipAheadStream", skip}, {"vslSkipAheadStream(2^63 - 1)", skip_far}};
    const struct { const char *name; int code; } generators[] = {
        {"mrg32k3a", VSL_BRNG_MRG32K3A}, {"philox4x32", VSL_BRNG_PHILOX4X32X10}, {"mt19937", VSL_BRNG_MT19937}};
    VSLStreamStatePtr stream;
    for (size_t f = 0; f < sizeof functions / sizeof *functions; f++)
        for (size_t g = 0; g < sizeof generators / sizeof *generators; g++)
            if (!strcmp(function, functions[f].name) && !strcmp(generator, generators[g].name) &&
                vslNewStream(&stream, generators[g].code, 12345) == VSL_STATUS_OK)
                return add_case("", function, functions[f].run, n, stream);
    return NULL;
}

/* Names the kernels that MKL loaded: "def" is its generic code, which is no fair opponent. */
void start_mkl(void)
{
    MKLVersion version;
    char line[4096] = "", *kernels = NULL;
    mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
    mkl_get_version(&version);
    uniforms(mkl_case("vdRngUniform", "mrg32k3a", 100), 1);
    FILE *maps = fopen("/proc/self/maps", "r");
    while (maps && !kernels && fgets(line, sizeof line, maps))
        kernels = strstr(line, "libmkl_vml_");
    printf("MKL %d.%d, with %s", version.MajorVersion, version.UpdateVersion, kernels ? kernels : "unknown kernels\n");
}

#else

Case *mkl_case(const char *function, const char *generator, size_t n)
{
    (void)function, (void)generator, (void)n;
    return NULL;
}

void start_mkl(void) { fprintf(stderr, "No MKL rows; docs/performance.md says how to get them.\n"); }

#endif
