/* rngstreams: how the original class creates a stream, checks a seed and prints, whichever layout
 * it has here. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_CXX_MANNERS_HPP
#define RNGSTREAMS_CXX_MANNERS_HPP

#include <iostream>

namespace rngstreams {
namespace detail {

typedef double Position[6];

struct Created {
    RngStream_InfoState *g;
    explicit Created(RngStream_InfoState *created) : g(checked(created)) {}
    ~Created() { RngStream_DeleteStreamByValue(g); }
};

/* The C setters would print C's texts, so a bad seed must not reach them. */
inline bool check_seed(const unsigned long seed[6])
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

inline void write_heading(const char *title, const std::string &name)
{
    std::cout << title << (name.empty() ? "" : " ") << name << ":\n";
}

inline void write_position(const char *field, const Position &words)
{
    std::cout << "   " << field << " = { ";
    for (int i = 0; i < 6; i++)
        std::cout << static_cast<unsigned long>(words[i]) << (i < 5 ? ", " : " }\n");
}

inline void write_state(const std::string &name, const Position &Cg)
{
    write_heading("The current state of the Rngstream", name);
    write_position("Cg", Cg);
    std::cout << '\n';
}

inline void write_full_state(const std::string &name, const RngStream_InfoState &g)
{
    write_heading("The RngStream", name);
    std::cout << "   anti = " << (g.Anti ? "true" : "false") << '\n';
    std::cout << "   incPrec = " << (g.IncPrec ? "true" : "false") << '\n';
    write_position("Ig", g.Ig);
    write_position("Bg", g.Bg);
    write_position("Cg", g.Cg);
    std::cout << '\n';
}

} // namespace detail
} // namespace rngstreams

#endif
