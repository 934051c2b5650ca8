#include "RngStream.h"

static struct RngStream_InfoState only;

RngStream RngStream_CreateStream(const char name[]) { return name ? &only : 0; }
double RngStream_RandU01(RngStream g) { return g->Cg[0]; }
WHOLE RngStream_RandInt(RngStream g, WHOLE i, WHOLE j) { return g ? i : j; }
