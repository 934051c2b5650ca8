/* Other distributions from GSL's quantile functions: cc gsl.c -lrngstreams -lgsl -lgslcblas -lm
 *
 * Each variate takes exactly one uniform, so two designs stay synchronised under common random numbers.
 * gsl_ran_gamma would not: it rejects some uniforms, and how many depends on the shape. */
#include <gsl/gsl_cdf.h>
#include <rngstreams/gsl.h>
#include <stdio.h>

/* The share of time that a machine works, with Weibull lifetimes and gamma repair times. */
static double availability(gsl_rng *r, double repair_shape)
{
    double up = 0, down = 0;
    for (int cycle = 0; cycle < 1000; cycle++) {
        up += gsl_cdf_weibull_Pinv(gsl_rng_uniform(r), 100, 2);
        down += gsl_cdf_gamma_Pinv(gsl_rng_uniform(r), repair_shape, 5);
    }
    return up / (up + down);
}

int main(void)
{
    gsl_rng *r = gsl_rng_alloc(RngStream_GslType());
    for (int run = 1; run <= 3; run++) {
        const double slow = availability(r, 2.1);
        RngStream_ResetStartSubstream(gsl_rng_state(r));
        printf("run %d: availability %.4f, and quicker repairs add %.5f\n", run, slow, availability(r, 2.0) - slow);
        RngStream_ResetNextSubstream(gsl_rng_state(r));
    }
    gsl_rng_free(r);
    return 0;
}
