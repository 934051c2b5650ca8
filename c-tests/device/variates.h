/* What a work item does: every function of device_invert.h. */
#include "rngstreams/device_invert.h"

/* The input starts with the number of items, and their u, mean and sd. A flat table follows. */
enum { RESULTS = 6 };

#ifdef RNGDEVICE_OPENMP
#pragma omp declare target
#endif

RNGDEVICE_FUNCTION void invert_item(RNGDEVICE_GLOBAL const double *in, RNGDEVICE_GLOBAL double *out, RngDevice_Wide item)
{
    const double u = in[1 + 3 * item], mean = in[2 + 3 * item], sd = in[3 + 3 * item];
    out += RESULTS * item;
    out[0] = RngDevice_Exponential(u, sd);
    out[1] = RngDevice_Normal(u, mean, sd);
    out[2] = (double)RngDevice_Invert(in + 1 + 3 * (RngDevice_Wide)in[0], u);
    /* The caller's own products and sums must not be fused with ours. */
    out[3] = RngDevice_Exponential(u * 0.7, sd) + 1;
    out[4] = RngDevice_Normal(u * 0.9, mean * 0.3, sd) + 1;
    out[5] = RngDevice_Normal(u, mean * 0.7, 0) + 1;
}

#ifdef RNGDEVICE_OPENMP
#pragma omp end declare target
#endif

#if defined(__OPENCL_VERSION__) || defined(__OPENCL_C_VERSION__)
__kernel void run(__global const double *in, __global double *out) { invert_item(in, out, get_global_id(0)); }
#elif defined(__CUDA__) || defined(__HIP__) || defined(__CUDACC__)
extern "C" __attribute__((global)) void run(const double *in, double *out) { invert_item(in, out, 0); }
#endif
