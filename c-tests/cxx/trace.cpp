/* The recorded traces, through our class, or through the swapped header if that came first. */
#ifndef RNGSTREAMS_CLASS_LOOKS_AHEAD
#include <rngstreams/cxx/RngStream.h>
#else
extern "C" const char *RngStream_LastError(void), *RngStream_Backend(void);
#endif

#include "../support/replay.h"
#include <vector>

#ifndef RNGSTREAMS_CLASS_LOOKS_AHEAD
static std::vector<RngStream> slots(4, RngStream::CreateStreamAt("", NULL, 0));
static void call_fill(int slot, double *out, size_t n) { CHECK(slots[slot].FillU01(out, n)); }
#else
static const unsigned long DEFAULT_SEED[6] = {12345, 12345, 12345, 12345, 12345, 12345};
static std::vector<RngStream> slots(4);
static const bool is_rewound = RngStream::SetPackageSeed(DEFAULT_SEED);

/* That class has no fills. In their place, the vector moves its streams in the middle of a block. */
static void call_fill(int slot, double *out, size_t n)
{
    CHECK(is_rewound);
    for (size_t i = 0; i < n; i++) {
        if (i % 700 == 699)
            std::vector<RngStream>(slots).swap(slots);
        out[i] = slots[slot].RandU01();
    }
}
#endif

static int call_package(const unsigned long seed[6]) { return RngStream::SetPackageSeed(seed) ? 0 : -1; }
static int call_seed(int slot, const unsigned long seed[6]) { return slots[slot].SetSeed(seed) ? 0 : -1; }
static void call_state(int slot, unsigned long seed[6]) { slots[slot].GetState(seed); }
static double call_u01(int slot) { return slots[slot].RandU01(); }
static int call_int(int slot, int i, int j) { return slots[slot].RandInt(i, j); }

static int call_other(const char *name, int slot, long a, long b)
{
    const std::string call = name;
    if (call == "create")
        slots[slot] = RngStream("slot");
    else if (call == "start")
        slots[slot].ResetStartStream();
    else if (call == "substream")
        slots[slot].ResetStartSubstream();
    else if (call == "next")
        slots[slot].ResetNextSubstream();
    else if (call == "anti")
        slots[slot].SetAntithetic(a != 0);
    else if (call == "prec")
        slots[slot].IncreasedPrecis(a != 0);
    else if (call == "advance")
        slots[slot].AdvanceState(a, b);
    else
        return 0;
    return 1;
}

int main(int argc, char **argv) { return replay(argc, argv); }
