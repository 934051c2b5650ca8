/* A parallel fill equals a serial one, in every mode. workers.c counts the threads. */
#include "../support/parallel.h"

int main(void)
{
    for (int mode = 0; mode < 4; mode++)
        CHECK(matches_serial(0, mode, 8) && matches_serial(LONGEST - mode, mode, mode == 0 ? 5 : mode - 1));
    return 0;
}
