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
extern "C" int RngStream_FindInBytes(const char *text, size_t length, int any);
extern "C" void *RngStream_LoadBytes(const char *text, size_t length, int any, size_t *rest);
extern "C" void RngStream_Refuse(const char *function, const char *reason);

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

/* Reads as much as Load needs to accept or refuse it. `any` is 1 for a RandomStream. */
inline void *read_record(std::istream &in, int any)
{
    std::string text;
    size_t progress[4] = {0, 0, 0, 0}, used = 0, line = 0, rest;
    while (used == 0 && append_line(in, text, text.size() - line + 512)) {
        used = RngStream_Enough(text.data(), text.size(), any, progress);
        if (text[text.size() - 1] == '\n' || text[text.size() - 1] == '\r')
            line = text.size();
    }
    /* After another rank's unfinished heading, only later lines can show a mix. */
    size_t taken = text.size();
    std::streampos mark = -1;
    while (used > 0 && in.good() && RngStream_FindInBytes(text.data(), text.size(), any) == 2) {
        if (text.size() == taken)
            mark = in.tellg();
        for (const size_t goal = text.size() + text.size() / 4; text.size() <= goal && append_line(in, text, goal);) {}
    }
    const bool could_read = !in.fail(), is_in_doubt = text.size() > taken;
    if (is_in_doubt && (mark == std::streampos(-1) || in.rdbuf()->pubseekpos(mark, std::ios::in) != mark))
        taken = text.size();
    if (used > 0 && text.size() > used)
        in.clear(in.rdstate() & ~std::ios::eofbit);
    /* This serves a pipe, and records that share a line. */
    while (used > 0 && taken > used && in)
        in.putback(text[--taken]);
    if (could_read && !in)
        RngStream_Refuse("operator>>", "the input cannot go back to the record's end; if several ranks print to this log, separate the ranks' lines first");
    void *const loaded = in ? RngStream_LoadBytes(text.data(), is_in_doubt || !used ? text.size() : used, any, &rest) : NULL;
    if (!loaded)
        in.setstate(std::ios::failbit);
    return loaded;
}

} // namespace detail
} // namespace rngstreams

#endif
