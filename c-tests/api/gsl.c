/* The stream as a generator of GSL. Compiled twice, to see that two files share one type. */
#include "../support/state.h"
#include <rngstreams/gsl.h>

#ifdef SECOND_FILE
gsl_rng *made_elsewhere(void) { return gsl_rng_alloc(RngStream_GslType()); }
#else
gsl_rng *made_elsewhere(void);

int main(void)
{
    gsl_rng *r = gsl_rng_alloc(RngStream_GslType()), *clone = gsl_rng_clone(r), *other = made_elsewhere();
    CHECK(gsl_rng_min(r) == 1 && gsl_rng_max(r) == 4294967087ul);
    CHECK(gsl_rng_uniform(r) == FIRST_DRAW && gsl_rng_get(clone) == 545508589);
    RngStream_ResetStartStream(gsl_rng_state(r));
    CHECK(gsl_rng_uniform(r) == FIRST_DRAW);

    gsl_rng_set(r, 1000000);
    CHECK(gsl_rng_memcpy(other, r) == 0 && has_state(gsl_rng_state(other), MILLIONTH_STREAM));
    FILE *file = tmpfile();
    CHECK(gsl_rng_fwrite(file, r) == 0 && fseek(file, 0, SEEK_SET) == 0 && gsl_rng_fread(file, clone) == 0);
    CHECK(has_state(gsl_rng_state(clone), MILLIONTH_STREAM));

    gsl_rng_set(r, (unsigned long)-12345);
    CHECK(sizeof(long) < 8 || gsl_rng_uniform(r) == 0.2940364485046783);
    /* The number of streams, and a million more. */
    gsl_rng_set(r, (unsigned long)UINT64_C(18446446923713103913));
    CHECK(sizeof(long) < 8 || has_state(gsl_rng_state(r), MILLIONTH_STREAM));
    return 0;
}
#endif
