#include "rngs.h"

double Random(void) { return 0; }
void PlantSeeds(long x) { (void)x; }
void GetSeed(long *x) { *x = 0; }
void PutSeed(long x) { (void)x; }
void SelectStream(int index) { (void)index; }
void TestRandom(void) {}
