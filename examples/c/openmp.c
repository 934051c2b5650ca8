/* The same bits on any number of threads: cc -fopenmp openmp.c -lrngstreams -lm */
#include "option.h"
#include <stdio.h>

enum { BATCHES = 64 };

int main(void)
{
    double prices[BATCHES], sum = 0;

    /* The stream belongs to the batch, not to the thread. On the stack, it shares no cache line. */
#pragma omp parallel for schedule(dynamic)
    for (int batch = 0; batch < BATCHES; batch++) {
        struct RngStream_InfoState stream;
        RngStream_InitStreamAt(&stream, NULL, 0);
        RngStream_ResetSubstreamAt(&stream, batch);
        prices[batch] = batch_price(&stream);
    }

    /* A reduction clause would add in an order that depends on the threads. */
    for (int batch = 0; batch < BATCHES; batch++)
        sum += prices[batch];
    printf("price %.17g\n", sum / BATCHES);
    return 0;
}
