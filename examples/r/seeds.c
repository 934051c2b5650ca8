/* For R packages whose seed setters return void. With this file, a bad seed still raises an R
 * error after the swap. Makevars sends the package's calls here. */
#undef RngStream_SetSeed
#undef RngStream_SetPackageSeed
#include <R_ext/Error.h>

struct RngStream_InfoState;
int RngStream_SetSeed(struct RngStream_InfoState *g, const unsigned long *seed);
int RngStream_SetPackageSeed(const unsigned long *seed);
const char *RngStream_LastError(void);

void seed_or_stop(struct RngStream_InfoState *g, unsigned long seed[6])
{
    if (RngStream_SetSeed(g, seed) != 0)
        Rf_error("%s", RngStream_LastError());
}

void package_seed_or_stop(unsigned long seed[6])
{
    if (RngStream_SetPackageSeed(seed) != 0)
        Rf_error("%s", RngStream_LastError());
}
