/* The least program, whose weight the manual gives. */
#include "../fixtures/projects/c/RngStream.h"

int main(void) { return RngStream_RandU01(RngStream_CreateStream("")) > 1; }
