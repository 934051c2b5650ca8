/* Threads that share a stream by mistake get unspecified numbers, or NaN and a warning. They must
 * stay within its block, and so within the bounds. */
#define RNGSTREAM_LOOK_AHEAD
#include "../support/state.h"
#include <pthread.h>

static RngStream streams[200];

static void *draw(void *unused)
{
    for (size_t k = 0; k < COUNT(streams); k++)
        for (int i = 0; i < 20000; i++) {
            const double u = RngStream_RandU01(streams[k]);
            const int die = RngStream_RandInt(streams[k], 1, 6);
            /* The words past a block are 0 or subnormal, and no draw is so small. */
            CHECK(!(u < 1e-20 || u > 1) && die >= 1 && die <= 6);
            if (i % (int)(50 * k + 7) == 0)
                RngStream_ResetNextSubstream(streams[k]), RngStream_IncreasedPrecis(streams[k], i % 3 == 0);
        }
    return unused;
}

int main(void)
{
    pthread_t threads[3];
    for (size_t k = 0; k < COUNT(streams); k++)
        streams[k] = RngStream_CreateStream("shared");
    for (size_t i = 0; i < COUNT(threads); i++)
        CHECK(pthread_create(&threads[i], NULL, draw, NULL) == 0);
    for (size_t i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], NULL);
    for (size_t k = 0; k < COUNT(streams); k++)
        RngStream_DeleteStream(&streams[k]);
    return 0;
}
