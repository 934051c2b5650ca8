#include "RngStream.h"
#include <stdio.h>

int main(void)
{
    RngStream g = RngStream_CreateStream("first");
    struct RngStream_InfoState copy = *g;
    /* 2^40 - 1 where that fits. */
    const WHOLE most = sizeof(WHOLE) > 4 ? (WHOLE)(~0UL >> 24) : 999;
    printf("%f %lu\n", RngStream_RandU01(g), (unsigned long)RngStream_RandInt(&copy, 0, most));
    return 0;
}
