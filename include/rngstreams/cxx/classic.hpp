/* rngstreams: the methods of the original class, over the C functions. RngStream.h has them
 * inline, and the swap file RngStream.cpp out of line. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_CXX_CLASSIC_HPP
#define RNGSTREAMS_CXX_CLASSIC_HPP

#include <cstring>

/* In a method: this stream as C's struct, until the end of the expression. */
#define RNGSTREAMS_LENT rngstreams::detail::Lent(Cg, Bg, Ig, anti, incPrec).handle()

namespace rngstreams {
namespace detail {

inline void copy(const Position &from, Position &to) { std::memcpy(to, from, sizeof to); }

inline RngStream_InfoState packed(const Position &Cg, const Position &Bg, const Position &Ig, bool anti, bool incPrec)
{
    RngStream_InfoState g;
    copy(Cg, g.Cg);
    copy(Bg, g.Bg);
    copy(Ig, g.Ig);
    g.Anti = anti;
    g.IncPrec = incPrec;
    g.name = NULL;
    return g;
}

inline void unpack(const RngStream_InfoState &g, Position &Cg, Position &Bg, Position &Ig)
{
    copy(g.Cg, Cg);
    copy(g.Bg, Bg);
    copy(g.Ig, Ig);
}

/* The class has bools where the struct has ints, so C works on a copy. */
class Lent {
public:
    Lent(Position &Cg, Position &Bg, Position &Ig, bool anti, bool incPrec)
        : g_(packed(Cg, Bg, Ig, anti, incPrec)), Cg_(Cg), Bg_(Bg), Ig_(Ig) {}
    ~Lent() { unpack(g_, Cg_, Bg_, Ig_); }
    RngStream_InfoState *handle() { return &g_; }

private:
    RngStream_InfoState g_;
    Position &Cg_, &Bg_, &Ig_;
};

} // namespace detail
} // namespace rngstreams

/* Our header declares these two with attributes that a second `inline` would contradict. */
#ifdef RNGSTREAMS_ONE_COPY
#define RNGSTREAMS_SEED_METHOD
#else
#define RNGSTREAMS_SEED_METHOD RNGSTREAMS_METHOD
#endif

RNGSTREAMS_SEED_METHOD RngStream::RngStream(const char *text)
{
    name = text ? text : "";
    anti = incPrec = false;
    rngstreams::detail::unpack(*rngstreams::detail::Created(RngStream_CreateStream(NULL)).g, Cg, Bg, Ig);
}

RNGSTREAMS_SEED_METHOD bool RngStream::SetPackageSeed(const unsigned long seed[6])
{
    return rngstreams::detail::check_seed(seed) && RngStream_SetPackageSeed(seed) == 0;
}

RNGSTREAMS_METHOD bool RngStream::SetSeed(const unsigned long seed[6])
{
    return rngstreams::detail::check_seed(seed) && RngStream_SetSeed(RNGSTREAMS_LENT, seed) == 0;
}

RNGSTREAMS_METHOD void RngStream::ResetStartStream() { RngStream_ResetStartStream(RNGSTREAMS_LENT); }

RNGSTREAMS_METHOD void RngStream::ResetStartSubstream() { rngstreams::detail::copy(Bg, Cg); }

RNGSTREAMS_METHOD void RngStream::ResetNextSubstream() { RngStream_ResetNextSubstream(RNGSTREAMS_LENT); }

RNGSTREAMS_METHOD void RngStream::SetAntithetic(bool a) { anti = a; }

RNGSTREAMS_METHOD void RngStream::IncreasedPrecis(bool incp) { incPrec = incp; }

RNGSTREAMS_METHOD void RngStream::AdvanceState(long e, long c) { RngStream_AdvanceState(RNGSTREAMS_LENT, e, c); }

RNGSTREAMS_METHOD void RngStream::GetState(unsigned long seed[6]) const
{
    RngStream_InfoState g = rngstreams::detail::packed(Cg, Bg, Ig, anti, incPrec);
    RngStream_GetState(&g, seed);
}

RNGSTREAMS_METHOD void RngStream::WriteState() const { rngstreams::detail::write_state(name, Cg); }

RNGSTREAMS_METHOD void RngStream::WriteStateFull() const
{
    rngstreams::detail::write_full_state(name, rngstreams::detail::packed(Cg, Bg, Ig, anti, incPrec));
}

RNGSTREAMS_METHOD double RngStream::RandU01() { return RngStream_RandU01OfValid(Cg, anti, incPrec); }

RNGSTREAMS_METHOD int RngStream::RandInt(int i, int j) { return RngStream_RandIntOf(Cg, i, j, anti, incPrec); }

#endif
