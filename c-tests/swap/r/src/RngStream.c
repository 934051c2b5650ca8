#include "RngStream.h"

void RngStream_SetPackageSeed(unsigned long seed[6]) { (void)seed; }
void RngStream_SetSeed(RngStream g, unsigned long seed[6]) { (void)g, (void)seed; }
RngStream RngStream_CreateStream(const char name[]) { return (RngStream)name; }
unsigned long RngStream_RandInt(RngStream g, unsigned long i, unsigned long j) { return g ? i : j; }
