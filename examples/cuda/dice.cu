/* Each thread rolls dice on a substream of its own, and the host checks them against the library.
 *
 *     nvcc dice.cu -IPREFIX/include PREFIX/lib/librngstreams.a
 */
#include <RngStream.h>
#include <rngstreams/device.h>
#include <stdio.h>

enum { BLOCKS = 16, THREADS = 64, ROLLS = 1000 };

__global__ void roll(int *totals)
{
    const unsigned thread = blockIdx.x * blockDim.x + threadIdx.x;
    RngDevice_Stream g;
    RngDevice_InitStreamAt(&g, 0, 7);
    RngDevice_ResetSubstreamAt(&g, thread);
    int total = 0;
    for (int i = 0; i < ROLLS; i++)
        total += RngDevice_RandInt(&g, 1, 6);
    totals[thread] = total;
}

int main()
{
    int *totals, wrong = 0;
    cudaError_t status = cudaMallocManaged(&totals, BLOCKS * THREADS * sizeof *totals);
    if (status == cudaSuccess) {
        roll<<<BLOCKS, THREADS>>>(totals);
        status = cudaDeviceSynchronize();
    }
    if (status != cudaSuccess) {
        fprintf(stderr, "CUDA: %s\n", cudaGetErrorString(status));
        return 1;
    }
    RngStream g = RngStream_CreateStreamAt("dice", NULL, 7);
    for (int thread = 0; thread < BLOCKS * THREADS; thread++) {
        for (int i = 0; i < ROLLS; i++)
            totals[thread] -= RngStream_RandInt(g, 1, 6);
        wrong += totals[thread] != 0;
        RngStream_ResetNextSubstream(g);
    }
    printf("%d of %d threads differ from the library\n", wrong, BLOCKS * THREADS);
    RngStream_DeleteStream(&g);
    cudaFree(totals);
    return wrong != 0;
}
