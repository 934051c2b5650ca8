/* What a work item does: every function of device.h, in an order that the library repeats. */
#include "rngstreams/device.h"

enum { DRAWS = 12 };

/* With `addressed`, the stream's Ig is the seed, and these are the indices. */
typedef struct {
    RngDevice_Wide stream, substream;
    RngDevice_Stream g;
    int addressed, steps;
} Task;

typedef struct {
    double uniforms[DRAWS], shifted[DRAWS];
    RngDevice_Wide checksum;
    RngDevice_Word raw[DRAWS];
    float floats[DRAWS];
    int ints[DRAWS], statuses[2];
    RngDevice_Stream g;
} Outcome;

#define LOWER(i) ((i) % 3 == 0 ? -2147483647 - 1 : (i) % 3 == 1 ? 1 : 2147483647)
#define UPPER(i) ((i) % 4 == 0 ? 2147483647 : (i) % 4 == 1 ? 6 : (i) % 4 == 2 ? 0 : -2147483647 - 1)

#ifdef RNGDEVICE_OPENMP
#pragma omp declare target
#endif

RNGDEVICE_FUNCTION Outcome exercise(Task task)
{
    Outcome o;
    RngDevice_Stream g = task.g, copy;
    o.statuses[0] = o.statuses[1] = 0;
    if (task.addressed) {
        o.statuses[0] = RngDevice_InitStreamAt(&g, task.addressed == 1 ? task.g.Ig : 0, task.stream);
        o.statuses[1] = RngDevice_ResetSubstreamAt(&g, task.substream);
        RngDevice_SetAntithetic(&g, task.g.Anti);
        RngDevice_IncreasedPrecis(&g, task.g.IncPrec);
    }
    copy = g;
    o.checksum = 0;
    for (int i = 0; i < task.steps; i++) {
        union { double value; RngDevice_Wide bits; } u;
        u.value = RngDevice_RandU01(&copy);
        o.checksum = o.checksum * (((RngDevice_Wide)1 << 40) + 435) + u.bits;
    }
    for (int i = 0; i < DRAWS; i++) {
        copy = g, o.raw[i] = RngDevice_RandRaw(&copy);
        copy = g, o.floats[i] = RngDevice_RandU01Float(&copy);
        copy = g, o.ints[i] = RngDevice_RandInt(&copy, LOWER(i), UPPER(i));
        /* The caller's own addition must not be fused into the draw either. */
        copy = g, o.shifted[i] = RngDevice_RandU01(&copy) - 0.5;
        o.uniforms[i] = RngDevice_RandU01(&g);
        if (i == 5)
            RngDevice_ResetStartSubstream(&g);
        if (i == 7)
            RngDevice_ResetStartStream(&g);
        if (i == 9)
            RngDevice_ResetNextSubstream(&g);
    }
    o.g = g;
    return o;
}

#ifdef RNGDEVICE_OPENMP
#pragma omp end declare target
#endif

#if defined(__OPENCL_VERSION__) || defined(__OPENCL_C_VERSION__)
__kernel void run(__global const Task *tasks, __global Outcome *outcomes)
{
    outcomes[get_global_id(0)] = exercise(tasks[get_global_id(0)]);
}
#elif defined(__CUDA__) || defined(__HIP__) || defined(__CUDACC__)
extern "C" __attribute__((global)) void run(const Task *task, Outcome *outcome) { *outcome = exercise(*task); }
#endif
