/* The quantiles' accuracy and bits, and Poisson's steps; see vectors/README.md. */
#include "../support/state.h"
#include <RngInvert.h>
#include <fenv.h>
#include <inttypes.h>
#include <math.h>

enum { MOST = 2000 };
static double uniforms[MOST], normals[MOST], exponentials[MOST];
static size_t count;
/* The true values are compared within a tolerance, so only their sum shows a change in a last digit. */
static uint64_t true_bits;

/* By its bits, because -ffast-math lets a compiler assume that nothing is infinite. */
static int is_infinite(double value, int is_negative) { return bits_of(value) == (UINT64_C(0x7ff) + 0x800 * is_negative) << 52; }

static int read_bits(FILE *file, double *value)
{
    uint64_t bits;
    if (fscanf(file, "%" SCNx64, &bits) != 1)
        return 0;
    memcpy(value, &bits, sizeof bits);
    return 1;
}

/* Reads the true value and the fixed bits, and gives the relative error. */
static double error_of(double computed, FILE *file)
{
    double exact, fixed;
    CHECK(read_bits(file, &exact) && read_bits(file, &fixed) && SAME(computed, fixed));
    true_bits += bits_of(exact);
    return computed == exact ? 0 : fabs(computed / exact - 1);
}

static void single_values(void)
{
    double worst_normal = 0, worst_exponential = 0;
    FILE *file = fopen("quantiles.txt", "r");
    CHECK(file != NULL);
    for (; count < MOST && read_bits(file, &uniforms[count]); count++) {
        normals[count] = RngInvert_Normal(uniforms[count], 0, 1);
        exponentials[count] = RngInvert_Exponential(uniforms[count], 1);
        worst_normal = fmax(worst_normal, error_of(normals[count], file));
        worst_exponential = fmax(worst_exponential, error_of(exponentials[count], file));
    }
    printf("%zu points; worst relative error: normal %.1e, exponential %.1e\n", count, worst_normal, worst_exponential);
    CHECK(count == 961 && feof(file) && worst_normal < 1e-14 && worst_exponential < 1e-14);
    fclose(file);

    CHECK(is_infinite(RngInvert_Normal(0, 3, 2), 1) && is_infinite(RngInvert_Normal(1, 3, 2), 0));
    CHECK(bits_of(RngInvert_Exponential(0, 2)) == 0 && is_infinite(RngInvert_Exponential(1, 2), 0));
}

/* Sorted, whole stretches lie in one tail. With a stride, the pieces are mixed. */
static void arrays(size_t stride)
{
    static double z[MOST], e[MOST];
    for (size_t i = 0; i < count; i++)
        z[i] = e[i] = uniforms[i * stride % count];
    CHECK(RngInvert_NormalArray(z, count, 0, 1) == 0 && RngInvert_ExponentialArray(e, count, 1) == 0);
    for (size_t i = 0; i < count; i++)
        CHECK(SAME(z[i], normals[i * stride % count]) && SAME(e[i], exponentials[i * stride % count]));
}

static void limits_in_arrays(void)
{
    double z[2] = {0, 1}, e[2] = {0, 1}, untouched = 0.25;
    CHECK(RngInvert_NormalArray(&untouched, 0, 3, 2) == 0 && RngInvert_ExponentialArray(&untouched, 0, 2) == 0 && untouched == 0.25);
    CHECK(RngInvert_NormalArray(z, 2, 3, 2) == 0 && is_infinite(z[0], 1) && is_infinite(z[1], 0));
    CHECK(RngInvert_ExponentialArray(e, 2, 2) == 0 && bits_of(e[0]) == 0 && is_infinite(e[1], 0));
}

static void without_spread(double zero, double mean)
{
    static double z[MOST], e[MOST];
    for (size_t i = 0; i < count + 2; i++) {
        z[i] = e[i] = i < count ? uniforms[i] : (double)(i - count);
        CHECK(bits_of(RngInvert_Normal(z[i], mean, zero)) == bits_of(mean) && bits_of(RngInvert_Exponential(e[i], zero)) == 0);
    }
    CHECK(RngInvert_NormalArray(z, count + 2, mean, zero) == 0 && RngInvert_ExponentialArray(e, count + 2, zero) == 0);
    for (size_t i = 0; i < count + 2; i++)
        CHECK(SAME(z[i], mean) && bits_of(e[i]) == 0);
}

static void poisson_steps(void)
{
    double mean, last_mean = 0, f;
    int64_t k;
    int lines = 0;
    RngDiscrete d = RngDiscrete_CreatePoisson(0);
    CHECK(RngDiscrete_Invert(d, 0) == 0 && RngDiscrete_Invert(d, 1) == 0);
    FILE *file = fopen("poisson.txt", "r");
    CHECK(file != NULL);
    for (; fscanf(file, "%lf %" SCNd64 " %lf", &mean, &k, &f) == 3; lines++, last_mean = mean) {
        true_bits += bits_of(f);
        if (mean != last_mean) {
            RngDiscrete_Delete(d);
            d = RngDiscrete_CreatePoisson(mean);
        }
        CHECK(RngDiscrete_Invert(d, f * (1 - 1e-12)) == k && RngDiscrete_Invert(d, f * (1 + 1e-12)) == k + 1);
    }
    CHECK(lines > 50 && last_mean == 1e9);
    RngDiscrete_Delete(d);
    fclose(file);
}

int main(void)
{
    START_REPLAY();
    single_values();
    arrays(1);
    arrays(389);
    limits_in_arrays();
    without_spread(0, 2.5);
    without_spread(-0.0, -0.0);
    poisson_steps();
    CHECK(true_bits == UINT64_C(0xfef66b68fe0d75b2));
    CHECK(RAISED_NO_TRAP());
    return 0;
}
