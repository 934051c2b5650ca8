/* One FIFO server and two types of job, on Park and Geyer's rngs.h (Leemis and Park,
 * Discrete-Event Simulation, Examples 3.2.8 and 3.2.9).
 *
 *     queue [JOBS]
 */
#include "rngs.h"
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Streams 0 and 1 give each type's arrivals, and streams 2 and 3 its service times. */
static double interarrival(int type)
{
    const double mean[2] = {4, 6};
    SelectStream(type);
    return -mean[type] * log(1 - Random());
}

static double service(int type)
{
    const double least[2] = {1, 0}, most[2] = {3, 4};
    SelectStream(2 + type);
    return least[type] + (most[type] - least[type]) * Random();
}

int main(int argc, char **argv)
{
    const long jobs = argc > 1 ? atol(argv[1]) : 10000000;
    double next[2], arrival = 0, departure = 0, delays = 0, services = 0;
    if (argc > 2 || jobs < 1) {
        fprintf(stderr, "usage: %s [JOBS], with at least 1 job\n", argv[0]);
        return 2;
    }
    PlantSeeds(123456789);
    next[0] = interarrival(0);
    next[1] = interarrival(1);
    for (long job = 0; job < jobs; job++) {
        const int type = next[1] < next[0];
        arrival = next[type];
        next[type] += interarrival(type);

        const double delay = fmax(0, departure - arrival), served = service(type);
        departure = arrival + delay + served;
        delays += delay;
        services += served;
    }
    printf("interarrival time  %.3f\n", arrival / jobs);
    printf("wait               %.3f\n", (delays + services) / jobs);
    printf("delay              %.3f\n", delays / jobs);
    printf("service time       %.3f\n", services / jobs);
    printf("jobs in the node   %.3f\n", (delays + services) / departure);
    printf("jobs in the queue  %.3f\n", delays / departure);
    printf("utilisation        %.3f\n", services / departure);
    return 0;
}
