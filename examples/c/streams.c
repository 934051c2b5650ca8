/* A new program, with two streams and their substreams: the mean wait in a single-server queue. */
#include <RandomStream.h>
#include <stdio.h>

static double mean_wait(RandomStream arrivals, RandomStream services, int customers)
{
    double wait = 0, total = 0;
    for (int i = 0; i < customers; i++) {
        total += wait;
        wait += RandomStream_Exponential(services, 0.8) - RandomStream_Exponential(arrivals, 1.0);
        wait = wait > 0 ? wait : 0;
    }
    return total / customers;
}

int main(void)
{
    /* One seed for the whole program, and a stream of it for each source of randomness. */
    const uint64_t seed[6] = {1, 2, 3, 4, 5, 6};
    RandomStream arrivals = RandomStream_Create("mrg32k3a", seed, 6, 0);
    RandomStream services = RandomStream_Create("mrg32k3a", seed, 6, 1);
    if (!arrivals || !services) {
        fprintf(stderr, "%s\n", RngStream_LastError());
        return 1;
    }

    /* One substream per run, so that a run does not depend on how much earlier ones drew. */
    for (int run = 0; run < 3; run++) {
        printf("run %d: mean wait %.4f\n", run, mean_wait(arrivals, services, 100000));
        RandomStream_ResetNextSubstream(arrivals);
        RandomStream_ResetNextSubstream(services);
    }

    RandomStream_ResetStartStream(arrivals);
    RandomStream_ResetStartStream(services);
    printf("run 0: mean wait %.4f, again\n", mean_wait(arrivals, services, 100000));

    RandomStream_Delete(arrivals);
    RandomStream_Delete(services);
    return 0;
}
