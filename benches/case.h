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

/* One build of headers.c. A case that its language lacks is NULL. */
enum { WAY_CASES = 9 };
typedef struct {
    void *(*create)(int precise);
    void (*run[WAY_CASES])(const Case *, size_t);
} Way;

/* Each adds its rows. `baseline` is the yardstick's RandU01. */
void add_classes(void);
void add_devices(Case *baseline);
void add_generators(Case *baseline);
void add_singles(Case *baseline);
void add_ways(void);

void start_mkl(void);
/* MKL's case for that function and generator, or NULL if it has none. */
Case *mkl_case(const char *function, const char *generator, size_t n);

#endif
