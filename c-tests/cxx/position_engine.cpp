/* PositionEngine against the class RngStream. With -DINLINE, the draws are device_position.h's. */
#ifdef INLINE
#include <rngstreams/device_position.h>
#endif
#include <rngstreams/cxx/RngPosition.hpp>

#include "../support/check.h"
#include <random>
#include <rngstreams/cxx/RngStream.h>

using rngstreams::PositionEngine;

template <class Work> static bool throws(Work work)
{
    try {
        work();
    } catch (const std::runtime_error &error) {
        return error.what() == std::string("PositionEngine: position->words[0] to position->words[2] are all 0; one must not be");
    }
    return false;
}

int main()
{
    static_assert(PositionEngine::min() == RngStream::min() && PositionEngine::max() == RngStream::max(), "the range");
    RngPosition position, zeros = {{0}};
    RngPosition_Init(&position, 1, NULL, 0, 0);
    RngStream g;
    PositionEngine engine(position);
    CHECK(engine() == 545508589 && g() == 545508589);
    for (int i = 1; i < 1000; i++) {
        PositionEngine another(position);
        CHECK(std::gamma_distribution<double>(0.01 * i)(engine) == std::gamma_distribution<double>(0.01 * i)(g));
        CHECK(std::poisson_distribution<int>(i)(another) == std::poisson_distribution<int>(i)(g));
    }
    CHECK(RngPosition_RandU01(&position) == g.RandU01());

    CHECK(throws([&] { PositionEngine never(zeros); }));
    position = zeros;
    CHECK(throws([&] { std::normal_distribution<double>()(engine); }));
}
