/* One work item for each source particle. All their streams come from the one state in the job. */
#include "particle.h"

__kernel void transport(__global const Job *job, __global Tally *tallies)
{
    const int source = get_global_id(0);
    tallies[source] = history(*job, source);
}
