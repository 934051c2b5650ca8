/* The few declarations that the CUDA example takes from the toolkit, so that clang alone compiles it. */
#define __global__ __attribute__((global))
#define __device__ __attribute__((device))
#include <__clang_cuda_builtin_vars.h>
#include <stddef.h>

enum cudaError_t { cudaSuccess };
struct dim3 { dim3(unsigned); };
template <class T> cudaError_t cudaMallocManaged(T **, size_t);
cudaError_t cudaConfigureCall(dim3, dim3, size_t = 0, void * = 0), cudaDeviceSynchronize(), cudaFree(void *);
const char *cudaGetErrorString(cudaError_t);
