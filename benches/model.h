/* The model that positions.c and births.c both time. */
#include "case.h"

enum { AGENTS = 1 << 20, BATCH = 256, DRAWS = 3 };

/* One step of the model: each agent's three draws go into two sums and a comparison. */
#define MODEL(prepare, first, second, third)                                                       \
    double x = 0, y = 0, u[DRAWS][BATCH];                                                          \
    long events = 0;                                                                               \
    for (size_t base = 0; base < AGENTS; base += BATCH) {                                          \
        prepare;                                                                                   \
        for (size_t i = 0; i < BATCH; i++) {                                                       \
            x += first;                                                                            \
            y += second;                                                                           \
            events += third < 0.1;                                                                 \
        }                                                                                          \
    }                                                                                              \
    (void)u;                                                                                       \
    KEEP(x + y + (double)events)
