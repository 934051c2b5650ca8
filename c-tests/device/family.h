/* What a work item does: every function of device_position.h. */
#include "rngstreams/device_position.h"

typedef struct {
    RngDevice_Wide key;
    RngPosition start;
    int i, j;
} Parent;

typedef struct {
    double uniforms[4], shifted;
    RngPosition derived, spawned, end;
    RngDevice_Word raw;
    float single;
    int whole, padding;
} Family;

#ifdef RNGDEVICE_OPENMP
#pragma omp declare target
#endif

RNGDEVICE_FUNCTION Family raise_family(Parent parent)
{
    Family f;
    RngPosition p = parent.start;
    f.raw = RngPosition_RandRaw(&p);
    p = parent.start, f.single = RngPosition_RandU01Float(&p);
    p = parent.start, f.whole = RngPosition_RandInt(&p, parent.i, parent.j);
    /* The caller's own addition must not be fused into the draw. */
    f.shifted = RngPosition_RandU01(&p) - 0.5;
    p = parent.start, f.derived = RngPosition_Derive(&p, parent.key);
    f.spawned = RngPosition_Spawn(&p);
    p = parent.start;
    for (int k = 0; k < 4; k++)
        f.uniforms[k] = RngPosition_RandU01(&p);
    RngPosition_Spawn(&p);
    f.end = p, f.padding = 0;
    return f;
}

#ifdef RNGDEVICE_OPENMP
#pragma omp end declare target
#endif

#if defined(__OPENCL_VERSION__) || defined(__OPENCL_C_VERSION__)
__kernel void run(__global const Parent *parents, __global Family *families)
{
    families[get_global_id(0)] = raise_family(parents[get_global_id(0)]);
}
#elif defined(__CUDA__) || defined(__HIP__) || defined(__CUDACC__)
extern "C" __attribute__((global)) void run(const Parent *parent, Family *family) { *family = raise_family(*parent); }
#endif
