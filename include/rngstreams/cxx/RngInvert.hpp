/* rngstreams: variates by inversion. C++98 and later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Each function does what the function of that name in RngInvert.h does. A function that fails
 * returns NaN, -1 or false, and RngStream_LastError gives the reason. Constructors, assignments
 * and Flatten throw std::runtime_error instead.
 */
#ifndef RNGSTREAMS_CXX_RNGINVERT_HPP
#define RNGSTREAMS_CXX_RNGINVERT_HPP

#include "../../RngInvert.h"
#include "detail.hpp"
#include <algorithm>
#include <utility>
#include <vector>

namespace rngstreams {

inline double Exponential(double u, double mean) { return RngInvert_Exponential(u, mean); }
inline double Normal(double u, double mean, double sd) { return RngInvert_Normal(u, mean, sd); }
inline bool ExponentialArray(double *u, size_t n, double mean) { return RngInvert_ExponentialArray(u, n, mean) == 0; }
inline bool NormalArray(double *u, size_t n, double mean, double sd) { return RngInvert_NormalArray(u, n, mean, sd) == 0; }

/* A copy has a table of its own, which can be large. Threads may share one. */
class Discrete {
public:
    Discrete(const double *weights, size_t n) : d_(detail::checked(RngDiscrete_Create(weights, n))) {}
    Discrete(const Discrete &other) : d_(detail::checked(RngDiscrete_Copy(other.d_))) {}
    Discrete &operator=(Discrete other)
    {
        std::swap(d_, other.d_);
        return *this;
    }
#ifdef RNGSTREAMS_CXX11
    Discrete(Discrete &&other) noexcept : d_(other.d_) { other.d_ = nullptr; }
#endif
    virtual ~Discrete() { RngDiscrete_Delete(d_); }

    int64_t Invert(double u) const { return RngDiscrete_Invert(d_, u); }

    /* For RngDevice_Invert. */
    std::vector<double> Flatten() const
    {
        std::vector<double> table(detail::checked(RngDiscrete_Flatten(d_, NULL, 0)));
        RngDiscrete_Flatten(d_, &table[0], table.size());
        return table;
    }

protected:
    explicit Discrete(RngDiscrete created) : d_(detail::checked(created)) {}

private:
    RngDiscrete d_;
};

class Poisson : public Discrete {
public:
    explicit Poisson(double mean) : Discrete(RngDiscrete_CreatePoisson(mean)) {}
};

} // namespace rngstreams

#endif
