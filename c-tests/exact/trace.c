/* The recorded traces, through the C functions. */
#include <RngStream.h>

#include "../support/replay.h"

static RngStream slots[4];

static int call_package(const unsigned long seed[6]) { return RngStream_SetPackageSeed(seed); }
static int call_seed(int slot, const unsigned long seed[6]) { return RngStream_SetSeed(slots[slot], seed); }
static void call_state(int slot, unsigned long seed[6]) { RngStream_GetState(slots[slot], seed); }
static double call_u01(int slot) { return RngStream_RandU01(slots[slot]); }
static int call_int(int slot, int i, int j) { return RngStream_RandInt(slots[slot], i, j); }
static void call_fill(int slot, double *out, size_t n) { CHECK(RngStream_FillU01(slots[slot], out, n) == 0); }

static int call_other(const char *call, int slot, long a, long b)
{
    if (!strcmp(call, "create")) {
        RngStream_DeleteStream(&slots[slot]);
        slots[slot] = RngStream_CreateStream("slot");
    } else if (!strcmp(call, "start"))
        RngStream_ResetStartStream(slots[slot]);
    else if (!strcmp(call, "substream"))
        RngStream_ResetStartSubstream(slots[slot]);
    else if (!strcmp(call, "next"))
        RngStream_ResetNextSubstream(slots[slot]);
    else if (!strcmp(call, "anti"))
        RngStream_SetAntithetic(slots[slot], (int)a);
    else if (!strcmp(call, "prec"))
        RngStream_IncreasedPrecis(slots[slot], (int)a);
    else if (!strcmp(call, "advance"))
        RngStream_AdvanceState(slots[slot], a, b);
    else
        return 0;
    return 1;
}

int main(int argc, char **argv) { return replay(argc, argv); }
