/* The transport model of particle.h, on any number of threads.
 *
 *     cc -O2 -fopenmp openmp.c -IPREFIX/include PREFIX/lib/librngstreams.a
 *     ./a.out [newest|oldest]
 */
#include "host.h"

int main(int argc, char **argv)
{
    const Job job = job_for(argc > 1 ? argv[1] : "newest");
#pragma omp parallel for schedule(dynamic, 100)
    for (int source = 0; source < SOURCES; source++)
        tallies[source] = history(job, source);
    return report();
}
