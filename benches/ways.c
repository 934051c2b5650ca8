/* An old program with the header swapped too, against the plain swap and the original's method. */
#include "case.h"

#define WAYS(language)                                                                             \
    language##_ahead, language##_plain, language##_original, language##_native, language##_ahead_O0, language##_plain_O0
extern const Way WAYS(c), WAYS(cxx);

const char *const WHOLE_NAMES[WHOLES] = {
    "RandInt of 2, summed", "RandInt of 2, stored", "RandInt of 3, summed",       "RandInt of 3, stored",
    "RandInt of 6, summed", "RandInt of 6, stored", "RandInt of 2 to 9, summed", "RandInt of 2 to 9, stored"};

/* A row for one member of two ways. It gives its two cases to `subject` and `reference`. */
#define ROW(work, member, n, precise, way, by, other)                                              \
    add_row(subject = add_case(titled(title, work), "", (way).member, n, (way).create(precise)),   \
            reference = add_case("", by, (other).member, n, (other).create(precise)))
#define SWAP "the plain swap"

static void add_language(const char *title, Way ahead, Way plain, Way original, Way native, Way ahead_O0, Way plain_O0)
{
    Case *subject, *reference;
    ROW("RandU01", u01, 256, 0, ahead, "baseline", original);
    ROW("RandU01", u01, 256, 0, ahead, SWAP, plain);
    ROW("RandU01, where loads wait", u01, 256, 0, ahead, SWAP, plain);
    subject->loads_wait = reference->loads_wait = 1;
    ROW("RandU01, increased precision", u01, 256, 1, ahead, SWAP, plain);
    ROW("RandU01, -march=native", u01, 256, 0, native, SWAP, plain);
    ROW("RandU01, -O0", u01, 256, 0, ahead_O0, SWAP, plain_O0);
    for (int i = 0; i < WHOLES; i++)
        ROW(WHOLE_NAMES[i], wholes[i], 256, 0, ahead, SWAP, plain);
    ROW("RandInt of 2, summed, -march=native", wholes[0], 256, 0, native, SWAP, plain);
    ROW("RandInt of 6, stored, -march=native", wholes[5], 256, 0, native, SWAP, plain);
    ROW("RandInt of 2, summed, -O0", wholes[0], 256, 0, ahead_O0, SWAP, plain_O0);
    ROW("RandInt of 6, stored, -O0", wholes[5], 256, 0, ahead_O0, SWAP, plain_O0);
    ROW("draws in a new substream", substream, 4, 0, ahead, SWAP, plain);
    ROW("draws in a new substream", substream, 200, 0, ahead, SWAP, plain);
    ROW("RandU01 and GetState", get_state, 1, 0, ahead, "baseline", original);
    ROW("RandU01 and SetAntithetic", toggle, 1, 0, ahead, "baseline", original);
    ROW("draws in a new stream", new_stream, 10, 0, ahead, "baseline", original);
    if (ahead.copy) {
        ROW("RandU01 and a copy", copy, 1, 0, ahead, "baseline", original);
        ROW("sorting objects that hold a stream", sort, 2000, 0, ahead, SWAP, plain);
    }
}

void add_ways(void)
{
    add_language("Header, C: ", WAYS(c));
    add_language("Header, C++: ", WAYS(cxx));
}
