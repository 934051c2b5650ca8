/* rngstreams: the class of L'Ecuyer's C++ edition, over the C functions. C++98 and later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Each method does what the C function of that name does, as ../../RngStream.h describes. A method
 * that fails changes nothing and returns false, and LastError gives the reason. The constructor,
 * CreateStreamAt, Load and Save throw std::runtime_error instead.
 */
#if !defined(__cplusplus)
#include "../../RngStream.h"
#elif !defined(RNGSTREAMS_CXX_RNGSTREAM_H)
#define RNGSTREAMS_CXX_RNGSTREAM_H

#ifdef RNGSTREAM_H
#error "C's handle and the C++ class are both named RngStream; include only one of the two headers"
#endif

/* The C functions stay available, with RngStream_Handle as their stream type. */
#define RngStream RngStream_Handle
#include "../../RngStreams.h"
#undef RngStream

#include "detail.hpp"
#include "engine.hpp"
#include "manners.hpp"
#include <iostream>
#include <string>

/* The two methods that use the package seed are never inlined. The linker then picks one copy of
 * each, so a program that still holds the original has one package seed, not two equal ones. */
#if defined(__clang__)
#define RNGSTREAMS_ONE_COPY __attribute__((noinline)) RNGSTREAMS_METHOD
#elif defined(__GNUC__)
#define RNGSTREAMS_ONE_COPY __attribute__((noinline, noclone)) RNGSTREAMS_METHOD
#elif defined(_MSC_VER)
#define RNGSTREAMS_ONE_COPY __declspec(noinline) RNGSTREAMS_METHOD
#else
#define RNGSTREAMS_ONE_COPY RNGSTREAMS_METHOD
#endif

/* The data members are the original's, so objects built from either header mix. */
class RngStream {
public:
    RNGSTREAMS_ONE_COPY RngStream(const char *name = "");
    RNGSTREAMS_ONE_COPY static bool SetPackageSeed(const unsigned long seed[6]);
    bool SetSeed(const unsigned long seed[6]);
    void ResetStartStream();
    void ResetStartSubstream();
    void ResetNextSubstream();
    void SetAntithetic(bool a);
    void IncreasedPrecis(bool incp);
    void AdvanceState(long e, long c);
    void GetState(unsigned long seed[6]) const;
    void WriteState() const;
    void WriteStateFull() const;
    double RandU01();
    int RandInt(int i, int j);

    /* Methods that the original does not have. */

    static const char *LastError() { return RngStream_LastError(); }
    static const char *Version() { return RngStream_Version(); }
    static const char *Backend() { return RngStream_Backend(); }
    static bool GetPackageSeed(unsigned long seed[6]) { return RngStream_GetPackageSeed(seed) == 0; }
    static bool SeedFromInteger(int32_t n, unsigned long seed[6]) { return RngStream_SeedFromInteger(n, seed) == 0; }
    static bool SeedFromR(const int32_t words[6], unsigned long seed[6]) { return RngStream_SeedFromR(words, seed) == 0; }

    int64_t RandLong(int64_t i, int64_t j) { return RngStream_RandLongOf(Cg, i, j, anti, incPrec); }
    uint32_t RandRaw() { return RngStream_RandRawOf(Cg, anti); }
    bool FillU01(double *out, size_t n);
    bool FillU01(float *out, size_t n) { return FillU01Float(out, n); }
    bool FillU01Float(float *out, size_t n);
    bool FillInt(int *out, size_t n, int i, int j);
    bool FillU01Parallel(double *out, size_t n, int threads = 0);
    bool Shuffle(void *items, size_t n, size_t item_size);
    template <class Item> bool Shuffle(Item *items, size_t n) { return Shuffle(items, items + n); }
    template <class Iterator> bool Shuffle(Iterator first, Iterator last) { return rngstreams::detail::shuffle(*this, first, last); }

    static RngStream CreateStreamAt(const char *name, const unsigned long seed[6], uint64_t stream)
    {
        return RngStream(RngStream_CreateStreamAt(name, seed, stream), Adopting());
    }
    /* Unlike the C function, this keeps the name. */
    bool InitStreamAt(const unsigned long seed[6], uint64_t stream);
    bool ResetSubstreamAt(uint64_t substream);

    std::string Save() const;
    static RngStream Load(const char *text, const char **rest = NULL)
    {
        return RngStream(RngStream_Load(text, rest), Adopting());
    }
    static bool HasRecord(const char *text) { return RngStream_HasRecord(text) != 0; }
    const std::string &Name() const { return name; }

    /* These copy the states and the modes to and from C's struct. They do not copy the name. */
    RngStream_InfoState ToStruct() const;
    void FromStruct(const RngStream_InfoState &g);

    /* Skips n calls of operator(), which take one step each. */
    void discard(uint64_t n);

    /* Streams are equal if their states and modes are; the names may differ. */
    friend bool operator==(const RngStream &a, const RngStream &b)
    {
        return std::equal(a.Cg, a.Cg + 6, b.Cg) && std::equal(a.Bg, a.Bg + 6, b.Bg) && std::equal(a.Ig, a.Ig + 6, b.Ig) &&
               a.anti == b.anti && a.incPrec == b.incPrec;
    }
    friend bool operator!=(const RngStream &a, const RngStream &b) { return !(a == b); }
    friend std::ostream &operator<<(std::ostream &out, const RngStream &g) { return rngstreams::detail::write(out, g.Save()); }
    friend std::istream &operator>>(std::istream &in, RngStream &g)
    {
        if (void *loaded = rngstreams::detail::read_record(in, 0))
            g = RngStream(static_cast<RngStream_Handle>(loaded), Adopting());
        return in;
    }

#ifdef RNGSTREAMS_CXX11
    /* UniformRandomBitGenerator. */
    typedef uint32_t result_type;
    static constexpr result_type(min)() { return 1; }
    static constexpr result_type(max)() { return 4294967087u; }
    result_type operator()() { return RandRaw(); }
#endif

private:
    double Cg[6], Bg[6], Ig[6];
    bool anti, incPrec;
    std::string name;

    struct Adopting {};
    RngStream(RngStream_Handle created, Adopting);
};

#include "classic.hpp"

inline RngStream::RngStream(RngStream_Handle created, Adopting)
{
    const rngstreams::detail::Created owner(created);
    FromStruct(*created);
    name = created->name ? created->name : "";
}

inline RngStream_InfoState RngStream::ToStruct() const { return rngstreams::detail::packed(Cg, Bg, Ig, anti, incPrec); }

inline void RngStream::FromStruct(const RngStream_InfoState &g)
{
    rngstreams::detail::unpack(g, Cg, Bg, Ig);
    anti = g.Anti != 0;
    incPrec = g.IncPrec != 0;
}

inline void RngStream::discard(uint64_t n)
{
    RngStream_AdvanceState64(RNGSTREAMS_LENT, n >> 63 ? 63 : 0, static_cast<int64_t>(n << 1 >> 1));
}

inline bool RngStream::Shuffle(void *items, size_t n, size_t item_size)
{
    return RngStream_Shuffle(RNGSTREAMS_LENT, items, n, item_size) == 0;
}

inline bool RngStream::FillU01(double *out, size_t n) { return RngStream_FillU01(RNGSTREAMS_LENT, out, n) == 0; }

inline bool RngStream::FillU01Float(float *out, size_t n) { return RngStream_FillU01Float(RNGSTREAMS_LENT, out, n) == 0; }

inline bool RngStream::FillInt(int *out, size_t n, int i, int j)
{
    return RngStream_FillInt(RNGSTREAMS_LENT, out, n, i, j) == 0;
}

inline bool RngStream::FillU01Parallel(double *out, size_t n, int threads)
{
    return RngStream_FillU01Parallel(RNGSTREAMS_LENT, out, n, threads) == 0;
}

inline bool RngStream::InitStreamAt(const unsigned long seed[6], uint64_t stream)
{
    if (RngStream_InitStreamAt(RNGSTREAMS_LENT, seed, stream) != 0)
        return false;
    anti = incPrec = false;
    return true;
}

inline bool RngStream::ResetSubstreamAt(uint64_t substream)
{
    return RngStream_ResetSubstreamAt(RNGSTREAMS_LENT, substream) == 0;
}

inline std::string RngStream::Save() const
{
    RngStream_InfoState named = ToStruct();
    named.name = const_cast<char *>(name.c_str());
    return rngstreams::detail::saved(RngStream_Save, &named);
}

#endif
