#ifndef RNGSTREAM_H
#define RNGSTREAM_H

typedef struct RngStream_InfoState *RngStream;

void RngStream_SetPackageSeed(unsigned long seed[6]);
void RngStream_SetSeed(RngStream g, unsigned long seed[6]);
RngStream RngStream_CreateStream(const char name[]);
unsigned long RngStream_RandInt(RngStream g, unsigned long i, unsigned long j);

#endif
