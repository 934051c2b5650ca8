/* rngstreams: what the C++ headers share. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_CXX_DETAIL_HPP
#define RNGSTREAMS_CXX_DETAIL_HPP

#include <cstdio>
#include <exception>
#include <stdexcept>
#include <string>

extern "C" const char *RngStream_LastError(void);

/* The swap file defines the original's methods out of line. */
#ifdef RNGSTREAMS_OUT_OF_LINE
#define RNGSTREAMS_METHOD
#else
#define RNGSTREAMS_METHOD inline
#endif

namespace rngstreams {
namespace detail {

/* For calls that have no way to return a refusal. NULL and size 0 throw std::runtime_error;
 * without exceptions they end the program, as a failed `new` does. */
template <class Result> Result checked(Result result)
{
    if (!result) {
#if defined(__cpp_exceptions) || defined(__EXCEPTIONS) || defined(_CPPUNWIND)
        throw std::runtime_error(RngStream_LastError());
#else
        std::fprintf(stderr, "%s\n", RngStream_LastError());
        std::terminate();
#endif
    }
    return result;
}

template <class Save, class Handle> std::string saved(Save save, Handle g)
{
    std::string text(checked(save(g, NULL, 0)) + 1, '\0');
    text.resize(save(g, &text[0], text.size()));
    return text;
}

} // namespace detail
} // namespace rngstreams

#endif
