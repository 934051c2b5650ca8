#include "RngStream.h"

#include "../arithmetic.h"
#include <algorithm>

#ifdef NAMESPACE
using NAMESPACE::RngStream;
#endif

#ifndef ON_BAD_SEED
#define ON_BAD_SEED return false
#endif

static void copy(const double *from, double *to) { std::copy(from, from + 6, to); }

static bool take_seed(double *to, const WORD *seed)
{
    double words[6];
    std::copy(seed, seed + 6, words);
#ifndef UNCHECKED
    if (is_bad(words))
        ON_BAD_SEED;
#endif
    copy(words, to);
    return true;
}

RngStream::RngStream(const char *text) : anti(false), incPrec(false), name(text)
{
    copy(package_seed, Ig), copy(Ig, Bg), copy(Ig, Cg);
    jump(package_seed, 1, 127);
#ifdef FILLED
    added = FILLED;
#endif
}

bool RngStream::SetPackageSeed(const WORD seed[6]) { return take_seed(package_seed, seed); }
bool RngStream::SetSeed(const WORD seed[6]) { return take_seed(Ig, seed) && (copy(Ig, Bg), copy(Ig, Cg), true); }
void RngStream::SetAntithetic(bool a) { anti = a; }
void RngStream::AdvanceState(long e, long c) { jump(Cg, (e > 0) - (e < 0), labs(e)), jump(Cg, c, 0); }
void RngStream::GetState(WORD seed[6]) const { std::copy(Cg, Cg + 6, seed); }
double RngStream::RandU01() { return draw(Cg, anti, incPrec); }
int RngStream::RandInt(int i, int j) { return static_cast<int>(i + static_cast<int64_t>((j + 1.0 - i) * RandU01())); }

#ifdef JUMPS
void RngStream::Jump(long n) { jump(Bg, n, 76), copy(Bg, Cg); }
#endif
#ifdef OVERLOADS
int RngStream::RandInt(int j) { return RandInt(1, j); }
double RngStream::operator()() { return RandU01(); }
#endif

#ifdef OLDEST
void RngStream::Reset(int kind) { copy(kind == 0 ? Ig : Bg, Bg), jump(Bg, kind == 2, 76), copy(Bg, Cg); }
double RngStream::RandU01d() { return draw(Cg, anti, true); }
#else
void RngStream::ResetStartStream() { copy(Ig, Bg), copy(Ig, Cg); }
void RngStream::ResetStartSubstream() { copy(Bg, Cg); }
void RngStream::ResetNextSubstream() { jump(Bg, 1, SUBSTREAM_LOG2), copy(Bg, Cg); }
void RngStream::IncreasedPrecis(bool incp) { incPrec = incp; }
#endif
