/* An old program with the header swapped too, against the plain swap and the original's method. */
#define _GNU_SOURCE
#include "case.h"
#include <stdio.h>

extern const Way c_ahead, c_native, c_plain, c_original, cxx_ahead, cxx_native, cxx_plain, cxx_original;

/* In the order of a Way's cases. */
static const struct { const char *name; size_t n; int is_precise, is_adverse; } WORKS[WAY_CASES] = {
    {"RandU01", 1, 0, 0},
    {"RandInt(1, 6)", 1, 0, 0},
    {"RandU01, increased precision", 1, 1, 0},
    {"draws in a new substream", 4, 0, 0},
    {"draws in a new substream", 200, 0, 0},
    {"RandU01 and GetState", 1, 0, 1},
    {"RandU01 and SetAntithetic", 1, 0, 1},
    {"draws in a new stream", 10, 0, 1},
    {"RandU01 and a copy", 1, 0, 1},
};

static Case *way_case(const char *title, const char *by, const Way *way, size_t i)
{
    char *work;
    if (asprintf(&work, "%s: %s", title, WORKS[i].name) < 0)
        return NULL;
    return add_case(work, by, way->run[i], WORKS[i].n, way->create(WORKS[i].is_precise));
}

static void add_language(const char *title, const char *by_call, const Way *ahead, const Way *native, const Way *plain, const Way *original)
{
    for (size_t i = 0; i < WAY_CASES && ahead->run[i]; i++) {
        Case *subject = way_case(title, "", ahead, i), *swap = way_case("", "the plain swap", plain, i);
        add_row(subject, swap);
        if (i == 0 || WORKS[i].is_adverse)
            add_row(subject, way_case("", "baseline", original, i));
        if (i == 0)
            add_row(way_case(by_call, "", native, i), swap);
    }
}

void add_ways(void)
{
    add_language("Header, C", "Header, C, -march=native", &c_ahead, &c_native, &c_plain, &c_original);
    add_language("Header, C++", "Header, C++, -march=native", &cxx_ahead, &cxx_native, &cxx_plain, &cxx_original);
}
