#include "rngs.h"
#include <stdint.h>
#include <stdio.h>
#include <time.h>

#ifndef MULTIPLIER
#define MULTIPLIER 48271
#endif
#ifndef NEGATIVE
#define NEGATIVE time(NULL)
#endif
#ifndef ZERO
#define ZERO asked()
#endif
#ifndef STORAGE
#define STORAGE
#endif

static const int64_t M = 2147483647;
static int64_t states[256] = {123456789};
static STORAGE int active;
static int planted;

static long asked(void)
{
    long x;
    return scanf("%ld", &x) == 1 ? x : 1;
}

static int64_t chosen(int64_t x)
{
    x = (x < 0 ? NEGATIVE : x) % M;
    return x == 0 ? ZERO : x;
}

REAL Random(void) { return (REAL)(states[active] = states[active] * MULTIPLIER % M) / (REAL)M; }
void GetSeed(long *x) { *x = (long)states[active]; }
void PutSeed(long x) { states[active] = chosen(x); }

void PlantSeeds(long x)
{
    for (planted = 0; planted < 256; planted++)
        states[planted] = planted == 0 ? chosen(x) : states[planted - 1] * 22925 % M;
}

void SelectStream(int index)
{
    active = index & 255;
    if (active != 0 && !planted)
        PlantSeeds(123456789);
}
