/* The Monte Carlo model of the OpenMP, MPI and checkpoint examples: an Asian call option. */
#include <RngInvert.h>
#include <RngStream.h>
#include <math.h>

enum { PATHS = 1000, DAYS = 250 };

/* The mean discounted payoff of one batch of paths. */
static double batch_price(RngStream g)
{
    const double start = 100, strike = 100, rate = 0.05, volatility = 0.2, day = 1.0 / DAYS;
    double returns[DAYS], total = 0;
    for (int path = 0; path < PATHS; path++) {
        double price = start, sum = 0;
        RngStream_FillU01(g, returns, DAYS);
        RngInvert_NormalArray(returns, DAYS, (rate - volatility * volatility / 2) * day, volatility * sqrt(day));
        for (int i = 0; i < DAYS; i++)
            sum += price *= exp(returns[i]);
        total += fmax(0, sum / DAYS - strike);
    }
    return exp(-rate) * total / PATHS;
}
