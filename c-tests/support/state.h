/* Shorthand for the C test programs. */
#ifndef STATE_H
#define STATE_H

#include "check.h"
#include <RngStream.h>

#define SEED(...) ((const unsigned long[6]){__VA_ARGS__})
#define DEFAULT_SEED SEED(12345, 12345, 12345, 12345, 12345, 12345)
#define MILLIONTH_STREAM SEED(1903263259, 3344871538, 856316658, 3143228080, 2726130208, 4010907347)
#define FIRST_DRAW 0.12701112204657714
#define GENERATORS ((const char *const[]){"mrg32k3a", "mrg31k3p", "lfsr113", "lfsr258", "philox4x32", "mlcg1986", \
                                           "mt19937", "well512"})

static inline int same_seed(const unsigned long a[6], const unsigned long b[6])
{
    return memcmp(a, b, 6 * sizeof *a) == 0;
}

static inline int has_state(RngStream g, const unsigned long expected[6])
{
    unsigned long state[6];
    RngStream_GetState(g, state);
    return same_seed(state, expected);
}

#ifndef RNGSTREAM_IS_OPAQUE
/* Positions and flags; the names may differ. */
static inline int same_fields(RngStream a, RngStream b)
{
    return memcmp(a, b, offsetof(struct RngStream_InfoState, name)) == 0;
}
#endif

#endif
