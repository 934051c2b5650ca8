#include "../support/state.h"
#include "stale.h"

#include "calls.h"
#include <math.h>

RngStream stale_create(const char *name, uint64_t stream) { return RngStream_CreateStreamAt(name, NULL, stream); }

void stale_call(RngStream *g, unsigned call, unsigned n, Outcome *out) { make_call(g, call, n, out); }

int stale_finds_nan(RngStream g, const unsigned long truth[6])
{
    for (int i = 0; i < 6; i++)
        CHECK(isnan(g->Cg[0]) ? isnan(g->Cg[i]) : g->Cg[i] == (double)truth[i]);
    return isnan(g->Cg[0]) != 0;
}

void stale_set_flags(RngStream g, int anti, int incp) { g->Anti = anti, g->IncPrec = incp; }

void stale_set_position(RngStream g, const unsigned long words[6])
{
    for (int i = 0; i < 6; i++)
        g->Cg[i] = (double)words[i];
}

const char *stale_name(RngStream g) { return g->name; }

double stale_draw_from_words(RngStream g) { return RngStream_RandU01Of(g->Cg, g->Anti, g->IncPrec); }

RngStream stale_copy_bytes(RngStream g) { return memcpy(malloc(sizeof *g), g, sizeof *g); }

void stale_delete(RngStream g, int by_value) { (RngStream_DeleteStream)(by_value && sizeof g == 8 ? (RngStream *)g : &g); }
