/* rngstreams: what both stream classes need to serve as engines. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_CXX_ENGINE_HPP
#define RNGSTREAMS_CXX_ENGINE_HPP

#include <algorithm>
#include <climits>
#include <cstdio>
#include <istream>
#include <ostream>
#include <string>

extern "C" size_t RngStream_Enough(const char *text, size_t length, int any, size_t *progress);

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

/* Appends up to `most` bytes of a line, whose end may be LF, CRLF or CR. False if there are none. */
inline bool append_line(std::istream &in, std::string &text, size_t most)
{
    const size_t before = text.size();
    while (in.good() && in.peek() != EOF) {
        const char c = static_cast<char>(in.get());
        text += c;
        if (c == '\r' ? in.peek() != '\n' : c == '\n' || text.size() - before >= most)
            break;
    }
    return text.size() > before;
}

/* Reads as much as `load` needs to accept or refuse it. `any` is 1 for a RandomStream. */
template <class Handle> Handle read(std::istream &in, Handle (*load)(const char *, const char **), int any)
{
    std::string text;
    size_t progress[4] = {0, 0, 0, 0}, used = 0, line = 0;
    while (used == 0 && append_line(in, text, text.size() - line + 512)) {
        used = RngStream_Enough(text.data(), text.size(), any, progress);
        if (text[text.size() - 1] == '\n' || text[text.size() - 1] == '\r')
            line = text.size();
    }
    /* Where records share a line, some of the next one has been read. */
    for (; used > 0 && text.size() > used; text.resize(text.size() - 1)) {
        in.clear(in.rdstate() & ~std::ios::eofbit);
        in.putback(text[text.size() - 1]);
    }
    const Handle loaded = in ? load(text.c_str(), NULL) : NULL;
    if (!loaded)
        in.setstate(std::ios::failbit);
    return loaded;
}

} // namespace detail
} // namespace rngstreams

#endif
