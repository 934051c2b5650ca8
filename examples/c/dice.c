/* The C functions: single draws, then the same ones again in one fill. */
#include "RngStream.h"
#include <stdio.h>

int main(void)
{
    double u[5];
    RngStream dice = RngStream_CreateStream("dice");
    printf("dice:");
    for (int i = 0; i < 5; i++)
        printf(" %d", RngStream_RandInt(dice, 1, 6));

    RngStream_ResetStartStream(dice);
    RngStream_FillU01(dice, u, 5);
    printf("\nfirst uniform: %f\n", u[0]);
    RngStream_DeleteStream(&dice);
    return 0;
}
