/* The minimum of OpenCL code that runs one kernel. Any failure ends the program. */
#define CL_TARGET_OPENCL_VERSION 120
#ifdef __APPLE__
#include <OpenCL/cl.h>
#else
#include <CL/cl.h>
#endif
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    cl_context context;
    cl_command_queue queue;
    cl_kernel kernel;
} Kernel;

static void require(cl_int status, const char *step)
{
    if (status != CL_SUCCESS) {
        fprintf(stderr, "%s failed, with OpenCL error %d\n", step, status);
        exit(1);
    }
}

static cl_device_id device_with_doubles(void)
{
    cl_platform_id platforms[16];
    cl_device_id devices[16];
    cl_uint platform_count = 0;
    clGetPlatformIDs(16, platforms, &platform_count);
    for (cl_uint p = 0; p < platform_count && p < 16; p++) {
        cl_uint count = 0;
        clGetDeviceIDs(platforms[p], CL_DEVICE_TYPE_ALL, 16, devices, &count);
        for (cl_uint d = 0; d < count && d < 16; d++) {
            cl_device_fp_config doubles = 0;
            clGetDeviceInfo(devices[d], CL_DEVICE_DOUBLE_FP_CONFIG, sizeof doubles, &doubles, NULL);
            if (doubles)
                return devices[d];
        }
    }
    fprintf(stderr, "No OpenCL device with doubles. Install your GPU's OpenCL driver, or one for the CPU:\n"
                    "    apt-get install pocl-opencl-icd\n");
    exit(1);
}

/* `file` is in the current folder, and `headers` is the library's include folder. */
static Kernel build_kernel(const char *file, const char *name, const char *headers)
{
    static char options[4096], source[256], log[65536];
    const char *sources = source;
    const cl_device_id device = device_with_doubles();
    cl_int status;
    Kernel k;
    k.context = clCreateContext(NULL, 1, &device, NULL, NULL, &status);
    require(status, "clCreateContext");
    k.queue = clCreateCommandQueue(k.context, device, 0, &status);
    require(status, "clCreateCommandQueue");
    snprintf(source, sizeof source, "#include \"%s\"\n", file);
    snprintf(options, sizeof options, "-cl-std=CL1.2 -I . -I %s", headers);
    const cl_program program = clCreateProgramWithSource(k.context, 1, &sources, NULL, &status);
    require(status, "clCreateProgramWithSource");
    status = clBuildProgram(program, 1, &device, options, NULL, NULL);
    if (status != CL_SUCCESS && clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, sizeof log, log, NULL) == CL_SUCCESS)
        fputs(log, stderr);
    require(status, "clBuildProgram");
    k.kernel = clCreateKernel(program, name, &status);
    require(status, "clCreateKernel");
    return k;
}

/* The kernel takes an input array and an output array. A `group` of 0 leaves that size to OpenCL. */
static void run_kernel(Kernel k, size_t items, size_t group, void *in, size_t in_bytes, void *out, size_t out_bytes)
{
    cl_mem buffers[2];
    cl_int status;
    for (cl_uint i = 0; i < 2; i++) {
        buffers[i] = i == 0 ? clCreateBuffer(k.context, CL_MEM_READ_ONLY | CL_MEM_COPY_HOST_PTR, in_bytes, in, &status)
                            : clCreateBuffer(k.context, CL_MEM_WRITE_ONLY, out_bytes, NULL, &status);
        require(status, "clCreateBuffer");
        require(clSetKernelArg(k.kernel, i, sizeof(cl_mem), &buffers[i]), "clSetKernelArg");
    }
    require(clEnqueueNDRangeKernel(k.queue, k.kernel, 1, NULL, &items, group ? &group : NULL, 0, NULL, NULL), "The kernel");
    require(clEnqueueReadBuffer(k.queue, buffers[1], CL_TRUE, 0, out_bytes, out, 0, NULL, NULL), "clEnqueueReadBuffer");
    clReleaseMemObject(buffers[0]);
    clReleaseMemObject(buffers[1]);
}
