/* RngStream_RandU01Of on any whole words below 2^32, against the recurrence in exact integers. */
#include "../support/state.h"

static const int64_t M1 = 4294967087, M2 = 4294944443;

static double step(int64_t w[6], int anti)
{
    const int64_t x = ((1403580 * w[1] - 810728 * w[0]) % M1 + M1) % M1;
    const int64_t y = ((527612 * w[5] - 1370589 * w[3]) % M2 + M2) % M2;
    const double u = (double)(x > y ? x - y : x - y + M1) * 0x1.000000d00000bp-32;
    w[0] = w[1], w[1] = w[2], w[2] = x;
    w[3] = w[4], w[4] = w[5], w[5] = y;
    return anti ? 1 - u : u;
}

static double draw(int64_t w[6], int anti, int incp)
{
    double u = step(w, anti);
    if (!incp)
        return u;
    u += (step(w, anti) - (anti != 0)) * 0x1p-24;
    return u < 0 ? u + 1 : u >= 1 && !anti ? u - 1 : u;
}

/* After three steps, no word that was given is left. Any flag but 0 is true. */
static void check_each_mode(const int64_t given[6])
{
    for (int mode = 0; mode < 4; mode++) {
        const int anti = -(mode & 1), incp = mode & 2;
        int64_t exact[6];
        double words[6];
        for (int i = 0; i < 6; i++)
            words[i] = (double)(exact[i] = given[i]);
        for (int n = 0; n < 3; n++) {
            CHECK(bits_of(RngStream_RandU01Of(words, anti, incp)) == bits_of(draw(exact, anti, incp)));
            for (int i = 0; i < 6; i++)
                CHECK(bits_of(words[i]) == bits_of((double)exact[i]));
        }
    }
}

int main(void)
{
    const int64_t edges[7] = {0, 1, M2 - 1, M2, M1 - 1, M1, UINT32_MAX};
    double first[6] = {12345, 12345, 12345, 12345, 12345, 12345};
    uint64_t random = 1;
    int64_t given[6];
    CHECK(RngStream_RandU01Of(first, 0, 0) == FIRST_DRAW);

    /* The halves do not meet but in the output, so each takes every triple of edges beside a few others. */
    for (int triple = 0; triple < 7 * 7 * 7; triple++)
        for (int shift = 0; shift < 7 * 7 * 7; shift += 19) {
            const int other = (triple + shift) % (7 * 7 * 7);
            for (int i = 0, place = 1; i < 3; i++, place *= 7)
                given[i] = edges[triple / place % 7], given[i + 3] = edges[other / place % 7];
            check_each_mode(given);
        }
    for (int n = 0; n < 20000; n++) {
        for (int i = 0; i < 6; i++) {
            random = random * 6364136223846793005u + 1442695040888963407u;
            /* Every other set lies near the moduli. */
            given[i] = (int64_t)(random >> 32) | (n % 2 ? 0xffff8000 : 0);
        }
        check_each_mode(given);
    }
    return 0;
}
