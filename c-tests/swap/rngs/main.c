#include "rngs.h"
#include <stdio.h>

int main(void)
{
    long planted;
    PlantSeeds(1);
    SelectStream(1);
    GetSeed(&planted);
    PutSeed(1);
    printf("%ld %.0f", planted, Random() * 2147483647);
    TestRandom();
    return 0;
}
