#include "RngStream.h"

double RngStream::nextSeed[6];

/* Stream n has the state n, six times. */
RngStream::RngStream(const char *text) : anti(false), incPrec(false), name(text)
{
    for (int i = 0; i < 6; i++)
        Cg[i] = Bg[i] = Ig[i] = ++nextSeed[i];
}

void RngStream::SetAntithetic(bool a) { anti = a; }

double RngStream::RandU01() { return 0; }

void RngStream::GetState(unsigned long seed[6]) const
{
    for (int i = 0; i < 6; i++)
        seed[i] = static_cast<unsigned long>(Cg[i]);
}
