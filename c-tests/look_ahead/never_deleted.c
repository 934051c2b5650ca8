/* Busy streams that are still in use when the program ends. A leak checker must reach their blocks. */
#define RNGSTREAM_LOOK_AHEAD
#include <RandomStream.h>
#include <RngStream.h>

RngStream classic, reset;
RandomStream any;

int main(void)
{
    classic = RngStream_CreateStream("classic"), reset = RngStream_CreateStream(NULL);
    any = RandomStream_Create("mt19937", NULL, 0, 0);
    for (int i = 0; i < 1000; i++)
        RngStream_RandU01(classic), RngStream_RandU01(reset), RandomStream_Normal(any, 0, 1);
    RngStream_ResetStartStream(reset);
    return 0;
}
