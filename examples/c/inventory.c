/* Compares two (s, S) inventory policies, first with independent random numbers and then with
 * common ones. The model is from L'Ecuyer's survey of generators with multiple streams.
 *
 *     inventory [RUNS DAYS]
 */
#include <RngInvert.h>
#include <RngStream.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Each source of randomness has its own stream, so that the two policies see the same demands
 * even though they place different numbers of orders. */
static RngStream demands, deliveries;
static RngDiscrete poisson;

/* The mean daily profit when stock below `low` is ordered up to `full`. */
static double profit(int low, int full, int days)
{
    int stock = full;
    double total = 0;
    for (int day = 0; day < days; day++) {
        const int demand = (int)RngDiscrete_Invert(poisson, RngStream_RandU01(demands));
        const int sold = demand < stock ? demand : stock;
        stock -= sold;
        total += 2.0 * sold - 0.1 * stock;
        if (stock < low && RngStream_RandU01(deliveries) < 0.95) {
            total -= 10 + (full - stock);
            stock = full;
        }
    }
    return total / days;
}

static void on_both_streams(void (*reset)(RngStream))
{
    reset(demands);
    reset(deliveries);
}

/* Prints the estimated gain from S = 200 over S = 198, and gives the variance of one run. */
static double compare(int common, int runs, int days)
{
    double mean = 0, squares = 0;
    on_both_streams(RngStream_ResetStartStream);
    for (int run = 1; run <= runs; run++) {
        const double lower = profit(80, 198, days);
        if (common)
            on_both_streams(RngStream_ResetStartSubstream);
        const double gain = profit(80, 200, days) - lower;
        if (common)
            on_both_streams(RngStream_ResetNextSubstream);

        const double deviation = gain - mean;
        mean += deviation / run;
        squares += deviation * (gain - mean);
    }
    const double variance = squares / (runs - 1);

    /* Student's t, from the normal quantile and the first two terms of its expansion. */
    const double z = RngInvert_Normal(0.95, 0, 1), freedom = runs - 1;
    const double t = z + (pow(z, 3) + z) / (4 * freedom) +
                     (5 * pow(z, 5) + 16 * pow(z, 3) + 3 * z) / (96 * freedom * freedom);
    const double margin = t * sqrt(variance / runs);
    printf("%-12s mean %.3f  sd %.3f  90%% interval (%.3f, %.3f)\n",
           common ? "common:" : "independent:", mean, sqrt(variance), mean - margin, mean + margin);
    return variance;
}

static void study(int runs, int days)
{
    printf("%d runs of %d days\n", runs, days);
    const double independent = compare(0, runs, days);
    printf("variance ratio %.2f\n", independent / compare(1, runs, days));
}

int main(int argc, char **argv)
{
    if (argc != 1 && (argc != 3 || atoi(argv[1]) < 10 || atoi(argv[2]) < 1)) {
        fprintf(stderr, "usage: %s [RUNS DAYS], with at least 10 runs and 1 day\n", argv[0]);
        return 2;
    }
    demands = RngStream_CreateStream("demands");
    deliveries = RngStream_CreateStream("deliveries");
    poisson = RngDiscrete_CreatePoisson(100);
    if (!demands || !deliveries || !poisson) {
        fprintf(stderr, "%s\n", RngStream_LastError());
        return 1;
    }
    if (argc == 3) {
        study(atoi(argv[1]), atoi(argv[2]));
    } else {
        study(5000, 200);
        printf("\n");
        study(500, 2000);
    }
    RngDiscrete_Delete(poisson);
    RngStream_DeleteStream(&demands);
    RngStream_DeleteStream(&deliveries);
    return 0;
}
