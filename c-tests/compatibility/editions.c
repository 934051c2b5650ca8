/* Stands for an object file built against an old edition's header: it declares the functions
 * itself. EDITION is 2011, 2010 or 0 (the oldest). */
#include "../support/check.h"

typedef struct RngStream_InfoState *RngStream;
RngStream RngStream_CreateStream(const char name[]);
double RngStream_RandU01(RngStream g);
void RngStream_ResetStartStream(RngStream g);
const char *RngStream_LastError(void);

#if EDITION == 2010
void RngStream_DeleteStream(RngStream g);
#else
void RngStream_DeleteStream(RngStream *pg);
#endif

#if EDITION == 0
long RngStream_RandInt(RngStream g, long i, long j);
void RngStream_SetSeed(RngStream g, unsigned long seed[6]);
#else
int RngStream_RandInt(RngStream g, int i, int j);
int RngStream_SetSeed(RngStream g, unsigned long seed[6]);
#endif

int main(void)
{
    /* The smallest and the largest first word that a stream passed by value may have. */
    unsigned long first_words[] = {12345, 1, 4294967086}, bad[6] = {0};
    for (size_t i = 0; i < COUNT(first_words); i++) {
        unsigned long seed[6] = {first_words[i], 1, 1, 1, 1, 1}, start[6];
        RngStream g = RngStream_CreateStream("old");
        for (int k = 0; k < 6; k++)
            start[k] = 12345;
        RngStream_SetSeed(g, start);
        RngStream_SetSeed(g, bad);
        CHECK(RngStream_RandU01(g) == 0.12701112204657714);
        RngStream_ResetStartStream(g);
        CHECK(RngStream_RandInt(g, -1000, -1) == -873);
        RngStream_SetSeed(g, seed);
#if EDITION == 2010
        RngStream_DeleteStream(g);
#else
        RngStream_DeleteStream(&g);
        CHECK(g == NULL);
        RngStream_DeleteStream(&g);
#endif
    }
    RngStream_DeleteStream(NULL);
    return 0;
}
