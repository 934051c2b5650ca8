/* rngstreams: copy this file over the book's rngs.c, keep your rngs.h, and add the library to the
 * link line. There is no generator here; it is in the library.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#include "rngs.h"

/* The library's own rngs.h needs none of this. */
#ifndef RNGSTREAMS_RNGS_H

#ifdef __cplusplus
extern "C" {
#endif
double Rngs_Random(void);
void Rngs_PlantSeeds(long x);
void Rngs_PutSeed(long x);
void Rngs_GetSeed(long *x);
void Rngs_SelectStream(int index);
void Rngs_TestRandom(void);
#ifdef __cplusplus
}
#endif

double Random(void) { return Rngs_Random(); }
void PlantSeeds(long x) { Rngs_PlantSeeds(x); }
void PutSeed(long x) { Rngs_PutSeed(x); }
void GetSeed(long *x) { Rngs_GetSeed(x); }
void SelectStream(int index) { Rngs_SelectStream(index); }
void TestRandom(void) { Rngs_TestRandom(); }

#endif
