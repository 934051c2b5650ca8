/* Seeding, two streams and substreams: the mean wait in a single-server queue. */
#include <RngStream.h>
#include <math.h>
#include <stdio.h>

static double exponential(RngStream g, double mean)
{
    return -mean * log(1.0 - RngStream_RandU01(g));
}

static double mean_wait(RngStream arrivals, RngStream services, int customers)
{
    double wait = 0, total = 0;
    for (int i = 0; i < customers; i++) {
        total += wait;
        wait = fmax(0, wait + exponential(services, 0.8) - exponential(arrivals, 1.0));
    }
    return total / customers;
}

int main(void)
{
    /* One seed for the whole program. Each new stream starts 2^127 steps after the last. */
    const unsigned long seed[6] = {1, 2, 3, 4, 5, 6};
    if (RngStream_SetPackageSeed(seed) != 0)
        return 1;
    RngStream arrivals = RngStream_CreateStream("arrivals");
    RngStream services = RngStream_CreateStream("services");

    /* One substream per run, so that a run does not depend on how much earlier ones drew. */
    for (int run = 0; run < 3; run++) {
        printf("run %d: mean wait %.4f\n", run, mean_wait(arrivals, services, 100000));
        RngStream_ResetNextSubstream(arrivals);
        RngStream_ResetNextSubstream(services);
    }

    RngStream_ResetStartStream(arrivals);
    RngStream_ResetStartStream(services);
    printf("run 0: mean wait %.4f, again\n", mean_wait(arrivals, services, 100000));

    RngStream_DeleteStream(&arrivals);
    RngStream_DeleteStream(&services);
    return 0;
}
