/* RngStream_RandU01Of: on whole words below 2^32 against the recurrence in exact integers, and on any
 * other finite words against the floating-point step of the 1999 paper. */
#include "../support/state.h"
#include <math.h>

static const int64_t M1 = 4294967087, M2 = 4294944443;

static double exact_step(double w[6], int anti)
{
    const int64_t x = ((1403580 * (int64_t)w[1] - 810728 * (int64_t)w[0]) % M1 + M1) % M1;
    const int64_t y = ((527612 * (int64_t)w[5] - 1370589 * (int64_t)w[3]) % M2 + M2) % M2;
    const double u = (double)(x > y ? x - y : x - y + M1) * 0x1.000000d00000bp-32;
    w[0] = w[1], w[1] = w[2], w[2] = (double)x;
    w[3] = w[4], w[4] = w[5], w[5] = (double)y;
    return anti ? 1 - u : u;
}

/* Volatile, so that no compiler fuses two operations. */
static double reduced(double a, double newer, double b, double older, double m)
{
    const volatile double first = a * newer, second = b * older, p = first - second, quotient = p / m;
    const volatile double multiple = trunc(quotient) * m, rest = p - multiple, raised = rest + m;
    return rest < 0 ? raised : rest;
}

static double paper_step(double w[6], int anti)
{
    const double x = reduced(1403580, w[1], 810728, w[0], (double)M1), y = reduced(527612, w[5], 1370589, w[3], (double)M2);
    const double u = (x > y ? x - y : x - y + (double)M1) * 0x1.000000d00000bp-32;
    w[0] = w[1], w[1] = w[2], w[2] = x;
    w[3] = w[4], w[4] = w[5], w[5] = y;
    return anti ? 1 - u : u;
}

static int is_same(double a, double b) { return bits_of(a) == bits_of(b) || (isnan(a) && isnan(b)); }

/* Any flag but 0 is true. A step of whole words leaves none of the given ones after three. */
static void check_each_mode(double (*step)(double w[6], int anti), const double given[6], int draws)
{
    for (int mode = 0; mode < 4; mode++) {
        const int anti = -(mode & 1), incp = mode & 2;
        double expected[6], words[6];
        memcpy(expected, given, sizeof expected);
        memcpy(words, given, sizeof words);
        for (int n = 0; n < draws; n++) {
            double u = step(expected, anti);
            if (incp) {
                u += (step(expected, anti) - (anti != 0)) * 0x1p-24;
                u = u < 0 && anti ? u + 1 : u >= 1 && !anti ? u - 1 : u;
            }
            CHECK(is_same(RngStream_RandU01Of(words, anti, incp), u));
            for (int i = 0; i < 6; i++)
                CHECK(is_same(words[i], expected[i]));
        }
    }
}

static uint64_t random_word(void)
{
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state >> 32;
}

static void odd_words(void)
{
    const double odd[] = {-1, 1798166000.123, 1e10, 0.5, -1e-20, 5e-324, 4294967296, -4294967295, 5.9e9, 1e18, -1e25, 1e300, 1e308};
    /* The first of these is the process's first draw, before the back end is chosen. */
    for (size_t k = 0; k < COUNT(odd); k++)
        for (int places = 63; places > 0; places--) {
            double given[6];
            for (int i = 0; i < 6; i++)
                given[i] = places >> i & 1 ? odd[k] : (double)random_word();
            check_each_mode(paper_step, given, 8);
        }
    /* Of either sign and with 53 bits, on both sides of the size at which a product stops being exact. */
    for (int n = 0; n < 20000; n++) {
        double given[6];
        for (int i = 0; i < 6; i++)
            given[i] = ldexp((double)random_word() + (double)random_word() * 0x1p-32 - 0x1p31, n % 2 ? 2 : (int)(random_word() % 50) - 40);
        check_each_mode(paper_step, given, 4);
    }
}

int main(void)
{
    const double edges[7] = {0, 1, 4294944442, 4294944443, 4294967086, 4294967087, UINT32_MAX};
    double first[6] = {12345, 12345, 12345, 12345, 12345, 12345};
    double given[6];
    odd_words();
    CHECK(RngStream_RandU01Of(first, 0, 0) == FIRST_DRAW);

    /* The halves do not meet but in the output, so each takes every triple of edges beside a few others. */
    for (int triple = 0; triple < 7 * 7 * 7; triple++)
        for (int shift = 0; shift < 7 * 7 * 7; shift += 19) {
            const int other = (triple + shift) % (7 * 7 * 7);
            for (int i = 0, place = 1; i < 3; i++, place *= 7)
                given[i] = edges[triple / place % 7], given[i + 3] = edges[other / place % 7];
            check_each_mode(exact_step, given, 3);
        }
    for (int n = 0; n < 20000; n++) {
        /* Every other set lies near the moduli. */
        for (int i = 0; i < 6; i++)
            given[i] = (double)(random_word() | (n % 2 ? 0xffff8000 : 0));
        check_each_mode(exact_step, given, 3);
    }
    return 0;
}
