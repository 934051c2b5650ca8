/* Times cases in alternating rounds, so that a drift in the machine's speed hits all alike. */
#ifndef TIMING_H
#define TIMING_H

#include <stddef.h>

enum { ROUNDS = 101 };

typedef struct Case {
    const char *work, *by;
    /* Does the work `repeats` times. Each time yields `n` values. */
    void (*run)(const struct Case *self, size_t repeats);
    size_t n;
    const void *context;
    /* Run as on a CPU whose loads wait for earlier stores, as an Ice Lake's may. */
    int loads_wait;
    size_t repeats;
    double nanoseconds[ROUNDS];
} Case;

Case *add_case(const char *work, const char *by, void (*run)(const Case *, size_t), size_t n,
               const void *context);

/* Asks for a row that gives how many times faster `subject` is than `other`, which may be NULL. */
void add_row(Case *subject, Case *other);

/* Times the rows whose work holds `filter`, and prints them as a Markdown table. */
void report(const char *filter);

#endif
