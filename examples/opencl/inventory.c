/* Finds the best (s, S) inventory policy on an OpenCL device, with common random numbers.
 * In this folder:
 *
 *     cc inventory.c -IPREFIX/include PREFIX/lib/librngstreams.a -lOpenCL
 *     ./a.out PREFIX/include [WORK_GROUP_SIZE]
 *     ./a.out --serial            the same digits, through the library
 */
#include "opencl.h"
#include <RngInvert.h>
#include <RngStream.h>
#include <string.h>

#define Stream struct RngStream_InfoState
#define uniform RngStream_RandU01
#define Table RngDiscrete
#define invert RngDiscrete_Invert
#include "model.h"

enum { POLICIES = LOWS * FULLS };
static int profits[POLICIES][RUNS];

static void run_serially(RngDiscrete poisson)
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

static void run_on_device(RngDiscrete poisson, const char *headers, size_t group)
{
    const size_t length = RngDiscrete_Flatten(poisson, NULL, 0);
    double *table = malloc(length * sizeof *table);
    require(RngDiscrete_Flatten(poisson, table, length) ? CL_SUCCESS : CL_OUT_OF_HOST_MEMORY, "The table");
    run_kernel(build_kernel("inventory.cl", "simulate", headers), POLICIES * RUNS, group, table, length * sizeof *table,
               profits, sizeof profits);
    free(table);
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
    RngDiscrete poisson = RngDiscrete_CreatePoisson(100);
    require(poisson ? CL_SUCCESS : CL_OUT_OF_HOST_MEMORY, "The table");
    if (!strcmp(argv[1], "--serial"))
        run_serially(poisson);
    else
        run_on_device(poisson, argv[1], (size_t)group);
    RngDiscrete_Delete(poisson);
    report();
    return 0;
}
