/* The stream as a generator of GSL. Compiled twice, to see that two files share one type. */
#include "../support/state.h"
#include <gsl/gsl_randist.h>
#include <rngstreams/gsl.h>

#ifdef SECOND_FILE
gsl_rng *made_elsewhere(void) { return gsl_rng_alloc(RngStream_GslType()); }
gsl_rng viewed_elsewhere(RngPosition *position) { return RngPosition_Gsl(position); }
#else
gsl_rng viewed_elsewhere(RngPosition *position);
gsl_rng *made_elsewhere(void);

static int errors;
static void count_error(const char *reason, const char *file, int line, int code)
{
    errors += code == GSL_EINVAL && strstr(reason, "RngPosition_Gsl: position") == reason && file && line;
}

static void a_position(void)
{
    RngPosition position, other, zeros = {{0}};
    RngPosition_Init(&position, 1, NULL, 0, 0);
    other = position;
    gsl_rng view = RngPosition_Gsl(&position), far = viewed_elsewhere(&other), *r = gsl_rng_alloc(RngStream_GslType());
    CHECK(gsl_rng_min(&view) == 1 && gsl_rng_max(&view) == 4294967087ul);
    CHECK(gsl_rng_uniform(&view) == FIRST_DRAW && gsl_rng_get(&far) == 545508589 && gsl_rng_get(r) == 545508589);
    for (int i = 1; i < 1000; i++) {
        CHECK(gsl_ran_gamma(&view, 0.01 * i, 2) == gsl_ran_gamma(r, 0.01 * i, 2));
        CHECK(gsl_ran_poisson(&view, i) == gsl_ran_poisson(r, i));
    }
    CHECK(RngPosition_RandU01(&position) == gsl_rng_uniform(r));
    gsl_rng_set(&view, 1000000);
    CHECK(gsl_rng_memcpy(&far, &view) == 0 && other.words[0] == MILLIONTH_STREAM[0] && other.words[5] == MILLIONTH_STREAM[5]);

    gsl_error_handler_t *const before = gsl_set_error_handler(count_error);
    CHECK(!RngPosition_Gsl(&zeros).state && SAYS("are all 0") && !RngPosition_Gsl(NULL).state && SAYS("is NULL") && errors == 2);
    gsl_set_error_handler(before);
}

int main(void)
{
    a_position();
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
