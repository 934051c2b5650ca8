/* The rows of device.h: on the host, and through OpenCL where that is installed. */
#include "case.h"
#include <rngstreams/device.h>

static CASE(draw, RngDevice_Stream, KEEP(RngDevice_RandU01(context)))

#ifdef WITH_OPENCL
#include "../examples/opencl/opencl.h"
enum { ITEMS = 256 };
static CASE(in_kernel, Kernel, int draws = (int)(n / ITEMS);
            run_kernel(*context, ITEMS, 0, &draws, sizeof draws, out, ITEMS * sizeof *out))
#endif

void add_devices(Case *baseline)
{
    static RngDevice_Stream g;
    RngDevice_InitStreamAt(&g, 0, 0);
    add_row(add_case("RngDevice_RandU01, on the host", "", draw, 1, &g), baseline);
#ifdef WITH_OPENCL
    static Kernel kernel;
    kernel = build_kernel("device.cl", "draw", WITH_OPENCL);
    add_row(add_case("RngDevice_RandU01, in an OpenCL kernel", "", in_kernel, ITEMS * 4096, &kernel), baseline);
#endif
}
