/* The stream as a generator of GSL. Compiled twice, to see that two files share one type. */
#include "support/state.h"
#include <limits.h>
#include <rngstreams/gsl.h>

#ifdef SECOND_FILE
gsl_rng *made_elsewhere(void) { return gsl_rng_alloc(RngStream_GslType()); }
#else
gsl_rng *made_elsewhere(void);
static int errors;

static void count_error(const char *reason, const char *file, int line, int code)
{
    errors += strstr(reason, "would overlap") && file && line && code == GSL_EINVAL;
}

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

    gsl_set_error_handler(count_error);
    gsl_rng_set(r, ULONG_MAX);
    CHECK(sizeof(long) < 8 || (errors == 1 && has_state(gsl_rng_state(r), MILLIONTH_STREAM)));
    return 0;
}
#endif
