/* Finds the best (s, S) inventory policy on an OpenCL device, with common random numbers.
 * In this folder:
 *
 *     cc inventory.c -IPREFIX/include PREFIX/lib/librngstreams.a -lOpenCL -lm
 *     ./a.out PREFIX/include [WORK_GROUP_SIZE]
 *     ./a.out --serial            the same digits, through the library
 */
#include "opencl.h"
#include <RngStream.h>
#include <math.h>
#include <string.h>

#define Stream struct RngStream_InfoState
#define uniform RngStream_RandU01
#define GLOBAL
#include "model.h"

enum { POLICIES = LOWS * FULLS };
static double poisson[DEMANDS];
static int profits[POLICIES][RUNS];

static void run_serially(void)
{
    RngStream demands = RngStream_CreateStream("demands"), deliveries = RngStream_CreateStream("deliveries");
    for (int run = 0; run < RUNS; run++) {
        for (int policy = 0; policy < POLICIES; policy++) {
            RngStream_ResetStartSubstream(demands);
            RngStream_ResetStartSubstream(deliveries);
            profits[policy][run] = profit(demands, deliveries, poisson, low_of(policy), full_of(policy));
        }
        RngStream_ResetNextSubstream(demands);
        RngStream_ResetNextSubstream(deliveries);
    }
    RngStream_DeleteStream(&demands);
    RngStream_DeleteStream(&deliveries);
}

static void report(void)
{
    double means[POLICIES] = {0};
    int best = 0;
    printf("mean daily profit\n  s \\ S");
    for (int policy = 0; policy < FULLS; policy++)
        printf("%11d", full_of(policy));
    for (int policy = 0; policy < POLICIES; policy++) {
        /* In the order of the runs, however the device took them. */
        for (int run = 0; run < RUNS; run++)
            means[policy] += profits[policy][run];
        means[policy] /= 10.0 * DAYS * RUNS;
        best = means[policy] > means[best] ? policy : best;
        if (policy % FULLS == 0)
            printf("\n%7d", low_of(policy));
        printf("%11.6f", means[policy]);
    }
    printf("\nbest: s = %d, S = %d\n", low_of(best), full_of(best));
}

int main(int argc, char **argv)
{
    const int group = argc == 3 ? atoi(argv[2]) : 0;
    if (argc < 2 || argc > 3 || (argc == 3 && (group < 1 || POLICIES * RUNS % group != 0))) {
        fprintf(stderr, "usage: %s INCLUDE_FOLDER [WORK_GROUP_SIZE], or %s --serial\nThe size must divide %d.\n", argv[0],
                argv[0], POLICIES * RUNS);
        return 2;
    }
    double probability = exp(-100), sum = 0;
    for (int k = 0; k < DEMANDS; k++, probability *= 100.0 / k)
        poisson[k] = sum += probability;

    if (!strcmp(argv[1], "--serial"))
        run_serially();
    else
        run_kernel(build_kernel("inventory.cl", "simulate", argv[1]), POLICIES * RUNS, (size_t)group, poisson,
                   sizeof poisson, profits, sizeof profits);
    report();
    return 0;
}
