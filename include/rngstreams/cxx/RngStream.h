/* rngstreams: the class of L'Ecuyer's C++ edition, over the C functions. C++98 and later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Each method does what the C function of that name does. One that returns false has changed
 * nothing, and LastError says why. CreateStreamAt, Load and Save throw in that case.
 */
#ifndef RNGSTREAMS_CXX_RNGSTREAM_H
#define RNGSTREAMS_CXX_RNGSTREAM_H

#ifdef RNGSTREAM_H
#error "C's handle and the C++ class are both named RngStream; include only one of the two headers"
#endif

/* The C functions stay available, with RngStream_Handle as their stream type. */
#define RngStream RngStream_Handle
#include "../../RngStream.h"
#undef RngStream

#include "detail.hpp"
#include <iostream>
#include <string>

class RngStream {
public:
    RngStream(const char *name = "") { Adopt(RngStream_CreateStream(name)); }

    static bool SetPackageSeed(const unsigned long seed[6])
    {
        return CheckSeed(seed) && RngStream_SetPackageSeed(seed) == 0;
    }
    bool SetSeed(const unsigned long seed[6]) { return CheckSeed(seed) && RngStream_SetSeed(&state_, seed) == 0; }
    void ResetStartStream() { RngStream_ResetStartStream(&state_); }
    void ResetStartSubstream() { RngStream_ResetStartSubstream(&state_); }
    void ResetNextSubstream() { RngStream_ResetNextSubstream(&state_); }
    void SetAntithetic(bool a) { RngStream_SetAntithetic(&state_, a); }
    void IncreasedPrecis(bool incp) { RngStream_IncreasedPrecis(&state_, incp); }
    void AdvanceState(long e, long c) { RngStream_AdvanceState(&state_, e, c); }
    void GetState(unsigned long seed[6]) const { RngStream_GetState(const_cast<RngStream_Handle>(&state_), seed); }
    double RandU01() { return RngStream_RandU01(&state_); }
    int RandInt(int i, int j) { return static_cast<int>(RngStream_RandInt(&state_, i, j)); }

    void WriteState() const
    {
        WriteHeading("The current state of the Rngstream");
        WritePosition("Cg", state_.Cg);
        std::cout << '\n';
    }

    void WriteStateFull() const
    {
        WriteHeading("The RngStream");
        std::cout << "   anti = " << (state_.Anti ? "true" : "false") << '\n';
        std::cout << "   incPrec = " << (state_.IncPrec ? "true" : "false") << '\n';
        WritePosition("Ig", state_.Ig);
        WritePosition("Bg", state_.Bg);
        WritePosition("Cg", state_.Cg);
        std::cout << '\n';
    }

    /* Extensions. */

    static const char *LastError() { return RngStream_LastError(); }
    static const char *Version() { return RngStream_Version(); }
    static const char *Backend() { return RngStream_Backend(); }
    static bool GetPackageSeed(unsigned long seed[6]) { return RngStream_GetPackageSeed(seed) == 0; }
    static bool SeedFromInteger(int32_t n, unsigned long seed[6]) { return RngStream_SeedFromInteger(n, seed) == 0; }
    static bool SeedFromR(const int32_t words[6], unsigned long seed[6]) { return RngStream_SeedFromR(words, seed) == 0; }

    int64_t RandLong(int64_t i, int64_t j) { return RngStream_RandLong(&state_, i, j); }
    uint32_t RandRaw() { return RngStream_RandRaw(&state_); }
    bool FillU01(double *out, size_t n) { return RngStream_FillU01(&state_, out, n) == 0; }
    bool FillU01(float *out, size_t n) { return FillU01Float(out, n); }
    bool FillU01Float(float *out, size_t n) { return RngStream_FillU01Float(&state_, out, n) == 0; }
    bool FillInt(int *out, size_t n, int i, int j) { return RngStream_FillInt(&state_, out, n, i, j) == 0; }
    bool FillU01Parallel(double *out, size_t n, int threads = 0)
    {
        return RngStream_FillU01Parallel(&state_, out, n, threads) == 0;
    }

    static RngStream CreateStreamAt(const char *name, const unsigned long seed[6], uint64_t stream)
    {
        return RngStream(RngStream_CreateStreamAt(name, seed, stream), Adopting());
    }
    /* The name stays. */
    bool InitStreamAt(const unsigned long seed[6], uint64_t stream)
    {
        return RngStream_InitStreamAt(&state_, seed, stream) == 0;
    }
    bool ResetSubstreamAt(uint64_t substream) { return RngStream_ResetSubstreamAt(&state_, substream) == 0; }

    std::string Save() const
    {
        RngStream_InfoState named = state_;
        named.name = const_cast<char *>(name_.c_str());
        return rngstreams::detail::saved(RngStream_Save, &named);
    }
    static RngStream Load(const char *text, const char **rest = NULL)
    {
        return RngStream(RngStream_Load(text, rest), Adopting());
    }
    const std::string &Name() const { return name_; }

#if __cplusplus >= 201103L
    /* UniformRandomBitGenerator. */
    typedef uint32_t result_type;
    static constexpr result_type(min)() { return 1; }
    static constexpr result_type(max)() { return 4294967087u; }
    result_type operator()() { return RandRaw(); }
#endif

private:
    /* Its own name is always NULL, so that copies share nothing. */
    RngStream_InfoState state_;
    std::string name_;

    struct Adopting {};
    RngStream(RngStream_Handle created, Adopting) { Adopt(created); }

    void Adopt(RngStream_Handle created)
    {
        struct Owner {
            RngStream_Handle g;
            ~Owner() { RngStream_DeleteStreamByValue(g); }
        } owner = {rngstreams::detail::checked(created)};
        name_ = owner.g->name ? owner.g->name : "";
        state_ = *owner.g;
        state_.name = NULL;
    }

    /* The C setters would print C's texts, so a bad seed must not reach them. */
    static bool CheckSeed(const unsigned long seed[6])
    {
        RngStream_InfoState unused;
        if (!seed || RngStream_InitStreamAt(&unused, seed, 0) == 0)
            return true;
        for (int i = 0; i < 6; i++) {
            const unsigned long modulus = i < 3 ? 4294967087ul : 4294944443ul;
            if (seed[i] >= modulus) {
                const std::string stars(i < 3 ? 40 : 41, '*');
                std::cerr << stars << "\nERROR: Seed[" << i << "] >= " << (i < 3 ? "4294967087" : "4294944443")
                          << ", Seed is not set.\n" << stars << "\n\n";
                return false;
            }
        }
        const std::string stars(28, '*');
        std::cerr << stars << "\nERROR: " << (seed[0] || seed[1] || seed[2] ? "Last" : "First")
                  << " 3 seeds = 0.\n" << stars << "\n\n";
        return false;
    }

    void WriteHeading(const char *title) const { std::cout << title << (name_.empty() ? "" : " ") << name_ << ":\n"; }

    static void WritePosition(const char *field, const double words[6])
    {
        std::cout << "   " << field << " = { ";
        for (int i = 0; i < 6; i++)
            std::cout << static_cast<unsigned long>(words[i]) << (i < 5 ? ", " : " }\n");
    }
};

#endif
