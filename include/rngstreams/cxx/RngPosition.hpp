/* rngstreams: an RngPosition as an engine for the distributions of <random>. C++11 and later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 *     rngstreams::PositionEngine engine(agent.state);
 *     double wait = std::gamma_distribution<double>(2, 5)(engine);
 */
#ifndef RNGSTREAMS_CXX_RNGPOSITION_HPP
#define RNGSTREAMS_CXX_RNGPOSITION_HPP

#include "../../RngPosition.h"
#include "detail.hpp"

extern "C" void RngStream_Refuse(const char *function, const char *reason);

#ifdef RNGSTREAMS_CXX11
namespace rngstreams {

/* A UniformRandomBitGenerator with the numbers of the class RngStream. It refers to the state, which
 * must outlive it; a copy of the engine refers to the same state.
 *
 * A sampler that rejects draws would loop for ever on an invalid state. For such a state, the
 * constructor and each draw therefore throw std::runtime_error. */
class PositionEngine {
public:
    typedef uint32_t result_type;
    static constexpr result_type(min)() { return 1; }
    static constexpr result_type(max)() { return 4294967087u; }

    explicit PositionEngine(RngPosition &position) : position_(&position)
    {
        RngPosition copy = position;
        Draw(copy);
    }

    result_type operator()() { return Draw(*position_); }

private:
    RngPosition *position_;

    static result_type Draw(RngPosition &position)
    {
        const result_type z = RngPosition_RandRaw(&position);
        /* The inline draw of device_position.h sets no last error, but Advance does. */
        if (z == 0 && RngPosition_Advance(&position, 0) != 0)
            RngStream_Refuse("PositionEngine", RngStream_LastError() + sizeof "RngPosition_Advance:");
        return detail::checked(z);
    }
};

} // namespace rngstreams
#endif

#endif
