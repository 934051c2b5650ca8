/* rngstreams: when a draw is inline, and what the inline draws share. Not for use elsewhere.
 * A swapped header of any release may have defined these names first, so they keep their meaning.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_INLINE_H
#define RNGSTREAMS_INLINE_H

#include <stdint.h>

/* MemorySanitizer does not see the library's writes, and would take a stream for uninitialised. */
#if defined(__has_feature) && !defined(RANDOMSTREAM_NO_INLINE)
#if __has_feature(memory_sanitizer)
#define RANDOMSTREAM_NO_INLINE
#endif
#endif

/* An unoptimised build gets plain declarations, which binding generators can read. */
#if defined(__GNUC__) && defined(__FLT_EVAL_METHOD__) && !defined(RANDOMSTREAM_NO_INLINE) && !defined(__NO_INLINE__)
/* The x87, alone or beside SSE, would round our products twice. */
#if __FLT_EVAL_METHOD__ == 2 || (__FLT_EVAL_METHOD__ < 0 && !defined(__clang__))
#ifdef RNGSTREAMS_INLINE
#define RNGSTREAMS_INLINE_UNIFORMS
#endif
/* Where the compiler may fuse or reorder the caller's own sums, an inline draw would change how. */
#elif defined(RNGSTREAMS_INLINE) ||                                                                \
    !(defined(__FAST_MATH__) || (defined(__GCC_IEC_559) && __GCC_IEC_559 == 0) ||                  \
      (defined(__FP_FAST_FMA) && !defined(__clang__)))
#define RNGSTREAMS_INLINE_UNIFORMS
#define RNGSTREAMS_INLINE_FORMULAS
#endif
#endif

#ifdef __cplusplus
#define RNGSTREAMS_TO(type, value) static_cast<type>(value)
#define RNGSTREAMS_AS(type, pointer) reinterpret_cast<type>(pointer)
#else
#define RNGSTREAMS_TO(type, value) ((type)(value))
#define RNGSTREAMS_AS(type, pointer) ((type)(pointer))
#endif

#ifdef RNGSTREAMS_INLINE_UNIFORMS
/* It has no address, which -finstrument-functions would take. Only our own inline functions may
 * call one: gcc cannot inline it into a function that has target("arch=..."). */
#ifdef __cplusplus
#define RNGSTREAMS_HELPER inline __attribute__((__always_inline__, __no_instrument_function__))
#else
#define RNGSTREAMS_HELPER extern __inline __attribute__((__gnu_inline__, __always_inline__, __no_instrument_function__))
#endif

RNGSTREAMS_HELPER uint64_t RngStream_BitsAt(const void *address)
{
    uint64_t bits;
    __builtin_memcpy(&bits, address, sizeof bits);
    return bits;
}

/* The rule of RandInt. A clamp of every result would become a branch that a coin mispredicts. */
RNGSTREAMS_HELPER int RngStream_Whole(double u, int i, int j)
{
    const int64_t count = RNGSTREAMS_TO(int64_t, j) - i + 1;
    const int64_t offset = RNGSTREAMS_TO(int64_t, RNGSTREAMS_TO(double, count) * u);
    if (__builtin_expect(offset >= count && count > 0, 0)) {
        __asm__ __volatile__("");
        return j;
    }
    return RNGSTREAMS_TO(int, i + offset);
}
#endif

#endif
