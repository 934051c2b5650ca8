#include "rngs.h"
#include <stdint.h>

#ifndef MULTIPLIER
#define MULTIPLIER 48271
#endif

static const int64_t M = 2147483647;
static int64_t states[256] = {123456789};
static int active, planted;

REAL Random(void) { return (REAL)(states[active] = states[active] * MULTIPLIER % M) / (REAL)M; }
void GetSeed(long *x) { *x = (long)states[active]; }
void PutSeed(long x) { states[active] = x % M; }

void PlantSeeds(long x)
{
    for (planted = 0; planted < 256; planted++)
        states[planted] = planted == 0 ? x % M : states[planted - 1] * 22925 % M;
}

void SelectStream(int index)
{
    active = index & 255;
    if (active != 0 && !planted)
        PlantSeeds(123456789);
}
