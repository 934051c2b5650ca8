/* Assertions for the C and C++ test programs. A failure names its line and ends the program. */
#ifndef CHECK_H
#define CHECK_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                           \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: failed: %s\nlast error: %s\n", __FILE__, __LINE__, #condition, \
                    RngStream_LastError());                                                        \
            exit(1);                                                                               \
        }                                                                                          \
    } while (0)

/* The last error holds this text. */
#define SAYS(text) (strstr(RngStream_LastError(), text) != NULL)

#define SAME(a, b) (memcmp(&(a), &(b), sizeof(a)) == 0)

/* Simulations often trap these, so valid calls must not raise them. Needs <fenv.h>. */
#define RAISED_NO_TRAP() (fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0)

/* Starts a replay. It ends with status 77 if a back end was asked for that this CPU lacks. Linking
 * with -ffast-math turns on flush-to-zero, and the records are of the default mode. Needs <fenv.h>. */
#define START_REPLAY()                                                                             \
    CHECK(fesetenv(FE_DFL_ENV) == 0);                                                              \
    if (getenv("RNGSTREAMS_BACKEND") && strcmp(getenv("RNGSTREAMS_BACKEND"), RngStream_Backend())) \
    exit(77)

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static __inline uint64_t bits_of(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* The checksum of the traces' `draws` lines. */
static __inline uint64_t checksum(const double *values, size_t n)
{
    const uint64_t multiplier = ((uint64_t)1 << 40) + 435;
    uint64_t sum = 0;
    for (size_t i = 0; i < n; i++)
        sum = sum * multiplier + bits_of(values[i]);
    return sum;
}

#endif
