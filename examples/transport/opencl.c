/* The transport model of particle.h, on an OpenCL device. In this folder:
 *
 *     cc opencl.c -IPREFIX/include PREFIX/lib/librngstreams.a -lOpenCL
 *     ./a.out PREFIX/include [newest|oldest]
 */
#include "../opencl/opencl.h"
#include "host.h"

int main(int argc, char **argv)
{
    if (argc < 2) {
        fprintf(stderr, "usage: %s INCLUDE_FOLDER [newest|oldest]\n", argv[0]);
        return 2;
    }
    Job job = job_for(argc > 2 ? argv[2] : "newest");
    run_kernel(build_kernel("kernel.cl", "transport", argv[1]), SOURCES, 50, &job, sizeof job, tallies, sizeof tallies);
    return report();
}
