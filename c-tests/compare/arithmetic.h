/* MRG32k3a on six doubles, for both stand-ins. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const uint64_t MODULI[2] = {4294967087u, 4294944443u};
/* The weights of the oldest, middle and newest word in the next; and the inverses of minus the first. */
static const int64_t FORWARD[2][3] = {{-810728, 1403580, 0}, {-1370589, 0, 527612}};
static const uint64_t INVERSES[2] = {2349796154u, 69372715u};

static void multiply(uint64_t a[3][3], uint64_t b[3][3], uint64_t m)
{
    uint64_t product[3][3] = {{0}};
    int i;
    for (i = 0; i < 27; i++)
        product[i / 9][i / 3 % 3] = (product[i / 9][i / 3 % 3] + a[i / 9][i % 3] * b[i % 3][i / 3 % 3]) % m;
    memcpy(b, product, sizeof product);
}

/* Moves by count times 2^log2 steps. */
static void jump(double *words, long count, long log2)
{
    int half, i;
    for (half = 0; half < 2; half++, words += 3) {
        const uint64_t m = MODULI[half];
        uint64_t a[3][3] = {{0}}, column[3][3] = {{0}};
        long left;
        for (i = 0; i < 3; i++) {
            const uint64_t weight = (uint64_t)((i < 2 ? FORWARD[half][i + 1] : -1) + (int64_t)m);
            if (count < 0)
                a[0][i] = weight % m * INVERSES[half] % m, a[1][0] = a[2][1] = 1;
            else
                a[2][i] = (uint64_t)(FORWARD[half][i] + (int64_t)m) % m, a[0][1] = a[1][2] = 1;
            column[i][0] = (uint64_t)words[i];
        }
        for (left = log2; left > 0; left--)
            multiply(a, a, m);
        for (left = labs(count); left > 0; left /= 2, multiply(a, a, m))
            if (left % 2)
                multiply(a, column, m);
        for (i = 0; i < 3; i++)
            words[i] = (double)column[i][0];
    }
}

static double step(double *words, int anti)
{
    int64_t next[2];
    double u;
    int half;
    for (half = 0; half < 2; half++, words += 3) {
        const int64_t m = (int64_t)MODULI[half], *a = FORWARD[half];
        next[half] = ((a[0] * (int64_t)words[0] + a[1] * (int64_t)words[1] + a[2] * (int64_t)words[2]) % m + m) % m;
        words[0] = words[1], words[1] = words[2], words[2] = (double)next[half];
    }
    u = (double)(next[0] - next[1] + (next[0] > next[1] ? 0 : (int64_t)MODULI[0]));
#ifdef DIVIDES
    u /= 4294967088.0;
#else
    u *= 1 / 4294967088.0;
#endif
    return anti ? 1 - u : u;
}

static double draw(double *words, int anti, int precise)
{
    double u = step(words, anti);
    if (!precise)
        return u;
    u += (step(words, anti) - (anti ? 1 : 0)) / 16777216;
    return u < 0 ? u + 1 : u >= 1 && !anti ? u - 1 : u;
}

static int is_bad(const double *w)
{
    int i;
    for (i = 0; i < 6; i++)
        if (w[i] >= (double)MODULI[i / 3])
            return 1;
    return w[0] + w[1] + w[2] == 0 || w[3] + w[4] + w[5] == 0;
}

#ifndef SUBSTREAM_LOG2
#define SUBSTREAM_LOG2 76
#endif
#ifndef FIRST_WORD
#define FIRST_WORD 12345
#endif
#ifndef STORAGE
#define STORAGE
#endif
static STORAGE double package_seed[6] = {FIRST_WORD, 12345, 12345, 12345, 12345, 12345};
#ifdef THREADPRIVATE
#pragma omp threadprivate(package_seed)
#endif
