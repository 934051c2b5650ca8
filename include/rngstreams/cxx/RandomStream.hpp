/* rngstreams: a stream of any generator, as a copyable value. C++98 and later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Each method does what the function of that name in RandomStream.h does. A method that fails
 * changes nothing and returns false or NaN, and RngStream_LastError gives the reason.
 * The constructors, Load and Save throw std::runtime_error instead.
 */
#ifndef RNGSTREAMS_CXX_RANDOMSTREAM_HPP
#define RNGSTREAMS_CXX_RANDOMSTREAM_HPP

#include "../../RandomStream.h"
#include "detail.hpp"
#include "engine.hpp"
#include <utility>

namespace rngstreams {

class RandomStream {
public:
    explicit RandomStream(const char *generator, uint64_t stream = 0)
        : g_(detail::checked(RandomStream_Create(generator, NULL, 0, stream))) {}
    RandomStream(const char *generator, const uint64_t *seed, size_t seed_words, uint64_t stream = 0)
        : g_(detail::checked(RandomStream_Create(generator, seed, seed_words, stream))) {}
    RandomStream(const RandomStream &other) : g_(detail::checked(RandomStream_Copy(other.g_))) {}
#ifdef RNGSTREAMS_CXX11
    /* `other` keeps its state in a copy. Without memory for that, its draws are NaN. */
    RandomStream(RandomStream &&other) noexcept : g_(other.g_) { other.g_ = RandomStream_Copy(g_); }
    RandomStream &operator=(RandomStream other) noexcept
#else
    RandomStream &operator=(RandomStream other)
#endif
    {
        std::swap(g_, other.g_);
        return *this;
    }
    /* Another global's destructor may still draw. It then gets NaN, and not freed memory. */
    ~RandomStream()
    {
        RandomStream_Delete(g_);
        *const_cast<RandomStream_State *volatile *>(&g_) = NULL;
    }

    void ResetStartStream() { RandomStream_ResetStartStream(g_); }
    void ResetStartSubstream() { RandomStream_ResetStartSubstream(g_); }
    void ResetNextSubstream() { RandomStream_ResetNextSubstream(g_); }
    bool ResetSubstreamAt(uint64_t substream) { return RandomStream_ResetSubstreamAt(g_, substream) == 0; }
    void Advance(int64_t steps) { RandomStream_Advance(g_, steps); }
    void SetAntithetic(bool a) { RandomStream_SetAntithetic(g_, a); }
    double RandU01() { return RandomStream_RandU01(g_); }
    int RandInt(int i, int j) { return RandomStream_RandInt(g_, i, j); }
    int64_t RandLong(int64_t i, int64_t j) { return RandomStream_RandLong(g_, i, j); }
    double Exponential(double mean) { return RandomStream_Exponential(g_, mean); }
    double Normal(double mean, double sd) { return RandomStream_Normal(g_, mean, sd); }
    bool FillU01(double *out, size_t n) { return RandomStream_FillU01(g_, out, n) == 0; }
    bool Shuffle(void *items, size_t n, size_t item_size) { return RandomStream_Shuffle(g_, items, n, item_size) == 0; }
    template <class Item> bool Shuffle(Item *items, size_t n) { return Shuffle(items, items + n); }
    template <class Iterator> bool Shuffle(Iterator first, Iterator last) { return detail::shuffle(*this, first, last); }

    std::string Save() const { return detail::saved(RandomStream_Save, g_); }
    static RandomStream Load(const char *text, const char **rest = NULL)
    {
        return RandomStream(detail::checked(RandomStream_Load(text, rest)));
    }
    static bool HasRecord(const char *text) { return RandomStream_HasRecord(text) != 0; }

#ifdef RNGSTREAMS_CXX11
    /* UniformRandomBitGenerator. Every generator has 31 bits to give. */
    typedef uint32_t result_type;
    static constexpr result_type(min)() { return 0; }
    static constexpr result_type(max)() { return 2147483647; }
    /* RandInt(0, max()), inline: the product is exact. */
    result_type operator()() { return (std::min)(static_cast<result_type>(RandU01() * 2147483648.0), (max)()); }
#endif

    /* Skips n calls of operator(), which take one step each. */
    void discard(uint64_t n)
    {
        for (; n >> 63 != 0; n -= n >> 1)
            Advance(static_cast<int64_t>(n >> 1));
        Advance(static_cast<int64_t>(n));
    }

    /* After a step, because a seed of an LFSR has bits that are no part of its state. */
    friend bool operator==(const RandomStream &a, const RandomStream &b) { return a.SavedAfterStep() == b.SavedAfterStep(); }
    friend bool operator!=(const RandomStream &a, const RandomStream &b) { return !(a == b); }
    friend std::ostream &operator<<(std::ostream &out, const RandomStream &g) { return detail::write(out, g.Save()); }
    friend std::istream &operator>>(std::istream &in, RandomStream &g)
    {
        if (void *loaded = detail::read_record(in, 1))
            g = RandomStream(static_cast<RandomStream_State *>(loaded));
        return in;
    }

private:
    RandomStream_State *g_;

    explicit RandomStream(RandomStream_State *created) : g_(created) {}

    std::string SavedAfterStep() const
    {
        RandomStream copy(*this);
        copy.RandU01();
        return copy.Save();
    }
};

} // namespace rngstreams

#endif
