#include "rngstreams/device.h"

/* Each work item takes `draws` from its own stream. Reaching that stream is part of the time. */
__kernel void draw(__global const int *draws, __global double *sums)
{
    RngDevice_Stream g;
    double sum = 0;
    RngDevice_InitStreamAt(&g, 0, get_global_id(0));
    for (int i = 0; i < *draws; i++)
        sum += RngDevice_RandU01(&g);
    sums[get_global_id(0)] = sum;
}
