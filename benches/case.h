/* What the benchmark's files share. */
#ifndef CASE_H
#define CASE_H

#include "timing.h"

extern double *out;

/* Defines a case. Draws go to a small ring: a running sum would add a delay of its own. */
#define CASE(name, Context, ...)                                                                   \
    void name(const Case *self, size_t repeats)                                                    \
    {                                                                                              \
        Context *context = (Context *)self->context;                                               \
        const size_t n = self->n;                                                                  \
        double *const ring = out;                                                                  \
        (void)context, (void)n, (void)ring;                                                        \
        for (size_t r = 0; r < repeats; r++) {                                                     \
            __VA_ARGS__;                                                                           \
        }                                                                                          \
    }
#define KEEP(value) ring[r % 256] = (value)

/* RandInt in the loops that users write, since one loop can hide a slow path. The includer defines
 * WHOLE(i, j) for its `context`. */
#define WHOLE_LOOPS(name, Context, value)                                                          \
    static CASE(name##_summed, Context, long sum = 0; for (size_t i = 0; i < n; i++) sum += value; KEEP((double)sum)) \
    static CASE(name##_stored, Context, for (size_t i = 0; i < n; i++) ring[i] = value)
#define WHOLE_CASES(name, Context)                                                                 \
    WHOLE_LOOPS(name##_coin, Context, 2 * WHOLE(0, 1) - 1)                                         \
    WHOLE_LOOPS(name##_three, Context, WHOLE(-1, 1))                                               \
    WHOLE_LOOPS(name##_die, Context, WHOLE(1, 6))                                                  \
    WHOLE_LOOPS(name##_varying, Context, WHOLE(0, (int)(i % 8) + 1))
#define WHOLE_RUNS(name)                                                                           \
    {name##_coin_summed, name##_coin_stored, name##_three_summed, name##_three_stored,             \
     name##_die_summed, name##_die_stored, name##_varying_summed, name##_varying_stored}
enum { WHOLES = 8 };
extern const char *const WHOLE_NAMES[WHOLES];

typedef void Run(const Case *, size_t);

/* One build of headers.c. A case that its language lacks is NULL. */
typedef struct {
    void *(*create)(int precise);
    Run *u01, *substream, *get_state, *toggle, *new_stream, *copy, *sort, *wholes[WHOLES];
} Way;

/* Joins two texts, in memory that is never freed. */
const char *titled(const char *first, const char *second);

/* Each adds its rows. `baseline` is the yardstick's RandU01. */
void add_births(void);
void add_devices(Case *baseline);
void add_generators(Case *baseline);
void add_positions(void);
void add_short_arrays(void);
void add_singles(Case *baseline);
void add_ways(void);

void start_mkl(void);
/* MKL's case for that function and generator, or NULL if it has none. */
Case *mkl_case(const char *function, const char *generator, size_t n);

#endif
