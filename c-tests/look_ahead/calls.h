/* Every classic export that takes a stream, by number. Each includer compiles it with its own header. */
#include <limits.h>
#include <rngstreams/transfer.h>

enum { DRAWING_CALLS = 6, CALLS = 29 };

static void replace(RngStream *g, RngStream successor)
{
    CHECK(successor != NULL);
    RngStream_DeleteStream(g);
    *g = successor;
}

/* `n` is below MOST_VALUES, and serves as the call's count, flag or index. */
static void make_call(RngStream *handle, unsigned call, unsigned n, Outcome *out)
{
    static const int bounds[][2] = {{1, 6}, {6, 1}, {0, 0}, {INT_MIN, INT_MAX}, {INT_MAX, INT_MIN}};
    const unsigned long seed[6] = {n % 9 ? n : 0, 0, n % 9, 0, 1, 0};
    const RngStream g = *handle;
    RngDevice_Stream device;
    for (unsigned i = 0; call < DRAWING_CALLS && i < n; i++) {
        const int low = bounds[i % 5][0], high = bounds[i % 5][1];
        switch (call < 2 ? 0 : call < 5 ? call - 1 : i % 5) {
        case 0: out->values[i] = RngStream_RandU01(g); break;
        case 1: out->values[i] = RngStream_RandInt(g, low, high); break;
        case 2: out->values[i] = (double)RngStream_RandIntAsLong(g, low, i % 2 ? high : LONG_MAX); break;
        case 3: out->values[i] = (double)RngStream_RandLong(g, low, (int64_t)high * 99); break;
        default: out->values[i] = (RngStream_RandU01)(g);
        }
    }
    switch (call - DRAWING_CALLS) {
    case 0: RngStream_ResetStartStream(g); break;
    case 1: RngStream_ResetStartSubstream(g); break;
    case 2: RngStream_ResetNextSubstream(g); break;
    case 3: out->whole = RngStream_ResetSubstreamAt(g, n % 3 ? n : UINT64_MAX); break;
    case 4: RngStream_SetAntithetic(g, (int)(n % 4) / 2 * -7); break;
    case 5: RngStream_IncreasedPrecis(g, (int)(n % 2) << n % 31); break;
    case 6: out->whole = RngStream_SetSeed(g, n % 9 ? seed : NULL); break;
    case 7: RngStream_AdvanceState(g, n % 3, (long)n - 100); break;
    case 8: RngStream_AdvanceState64(g, 0, n); break;
    case 9: RngStream_GetState(g, out->words); break;
    case 10: out->whole = RngStream_RandRaw(g); break;
    case 11: out->whole = RngStream_FillU01(g, n % 9 ? out->values : NULL, n); break;
    case 12: out->whole = RngStream_FillU01Float(g, (float *)(void *)out->values, n); break;
    case 13: out->whole = RngStream_FillInt(g, (int *)(void *)out->values, n, 1, 6); break;
    case 14: out->whole = RngStream_FillU01Parallel(g, out->values, n, 2); break;
    case 15: out->whole = RngStream_Shuffle(g, strcpy(out->text, "abcdefghijklmnopq"), n % 18, 1); break;
    case 16: out->whole = (int64_t)RngStream_Save(g, out->text, sizeof out->text); break;
    case 17: RngStream_Save(g, out->text, sizeof out->text), replace(handle, RngStream_Load(out->text, NULL)); break;
    case 18: replace(handle, RngStream_CopyStream(g)); break;
    case 19: out->whole = RngStream_Assign(g, g); break;
    case 20:
        CHECK(RngDevice_FromStream(&device, g) == 0);
        device.Anti = !!device.Anti, device.IncPrec = !!device.IncPrec;
        memcpy(out->text, &device, sizeof device);
        break;
    case 21: RngDevice_InitStreamAt(&device, 0, n), out->whole = RngDevice_ToStream(g, &device); break;
    case 22: RngStream_SetAntithetic(g, 1), RngStream_SetAntithetic(g, 0); break;
    }
}
