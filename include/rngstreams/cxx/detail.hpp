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

/* MSVC leaves __cplusplus at 199711 unless it is asked not to. */
#if __cplusplus >= 201103L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201103L)
#define RNGSTREAMS_CXX11
#endif

/* The swap file defines the original's methods out of line. On Windows such a definition would
 * clash with an inline one from another object, so there they are inline, but always emitted. */
#if !defined(RNGSTREAMS_OUT_OF_LINE)
#define RNGSTREAMS_METHOD inline
#elif defined(__GNUC__) && (defined(_WIN32) || defined(__CYGWIN__))
#define RNGSTREAMS_METHOD __attribute__((used)) inline
#else
#define RNGSTREAMS_METHOD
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
