#include "RngStream.h"
#include <Rinternals.h>

#ifndef OWN_FLAG
#error "the package's own flags were lost"
#endif

/* Words 1 to 6 seed the package, and 7 to 12 the stream. */
SEXP draw(SEXP words, SEXP most)
{
    unsigned long seeds[12];
    for (int i = 0; i < 12; i++)
        seeds[i] = (unsigned long)REAL(words)[i];
    RngStream_SetPackageSeed(seeds);
    RngStream g = RngStream_CreateStream("r");
    RngStream_SetSeed(g, seeds + 6);
    return ScalarReal((double)RngStream_RandInt(g, 0, (unsigned long)asReal(most)));
}
