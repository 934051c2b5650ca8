/* rngstreams: what both stream classes need to serve as engines. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_CXX_ENGINE_HPP
#define RNGSTREAMS_CXX_ENGINE_HPP

#include <algorithm>
#include <climits>
#include <istream>
#include <ostream>
#include <string>

namespace rngstreams {
namespace detail {

/* The C function's swaps, for items that cannot be moved as bytes. */
template <class Stream, class Iterator> bool shuffle(Stream &g, Iterator first, Iterator last)
{
    const size_t n = static_cast<size_t>(last - first);
    if (n > INT_MAX)
        return g.Shuffle(NULL, n, 1);
    for (int i = static_cast<int>(n) - 1; i > 0; i--)
        std::iter_swap(first + i, first + g.RandInt(0, i));
    return true;
}

inline std::ostream &write(std::ostream &out, const std::string &record)
{
    return out.write(record.data(), static_cast<std::streamsize>(record.size()));
}

/* Reads up to the end of the line that starts with Cg, and gives what `load` makes of that. */
template <class Handle> Handle read(std::istream &in, Handle (*load)(const char *, const char **))
{
    std::string record, line;
    while (std::getline(in, line)) {
        record += in.eof() ? line : line + '\n';
        if (line.compare(std::min(line.find_first_not_of(" \t"), line.size()), 4, "Cg =") == 0)
            break;
    }
    const Handle loaded = in ? load(record.c_str(), NULL) : NULL;
    if (!loaded)
        in.setstate(std::ios::failbit);
    return loaded;
}

} // namespace detail
} // namespace rngstreams

#endif
