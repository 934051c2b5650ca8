/* One work item for each policy and run. All policies get the same random numbers in run k,
 * because that run uses substream k. No state is uploaded. */
#include "rngstreams/device_invert.h"

#define Stream RngDevice_Stream
#define uniform RngDevice_RandU01
#define Table __global const double *
#define invert RngDevice_Invert
#include "model.h"

__kernel void simulate(__global const double *poisson, __global int *profits)
{
    const int item = get_global_id(0), policy = item / RUNS, run = item % RUNS;
    RngDevice_Stream demands, deliveries;
    RngDevice_InitStreamAt(&demands, 0, 0);
    RngDevice_InitStreamAt(&deliveries, 0, 1);
    RngDevice_ResetSubstreamAt(&demands, run);
    RngDevice_ResetSubstreamAt(&deliveries, run);
    profits[item] = profit(&demands, &deliveries, poisson, low_of(policy), full_of(policy));
}
