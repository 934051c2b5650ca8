#include "RngStream.h"

#include "../arithmetic.h"

void Rf_error(const char *, ...);
#ifdef FROM_R
char *R_alloc(size_t, int);
void Rf_errorcall(void *, const char *, ...);
extern void *R_NilValue;
#define calloc R_alloc
#define free(block) (void)0
#endif

#ifndef ON_BAD_SEED
#define ON_BAD_SEED fputs("bad seed\n", stderr); return -1
#endif
#ifdef VOID
#define RETURN (void)
#else
#define RETURN return
#endif

static int take_seed(double *to, const unsigned long *seed)
{
    double words[6];
    int i;
    for (i = 0; i < 6; i++)
        words[i] = (double)seed[i];
    if (is_bad(words)) {
        ON_BAD_SEED;
    }
    memcpy(to, words, sizeof words);
    return 0;
}

STATUS RngStream_SetPackageSeed(unsigned long seed[6]) { RETURN take_seed(package_seed, seed); }

STATUS RngStream_SetSeed(RngStream g, unsigned long seed[6])
{
    const int status = take_seed(g->Ig, seed);
    if (status == 0)
        RngStream_ResetStartStream(g);
    RETURN status;
}

RngStream RngStream_CreateStream(const char name[])
{
    RngStream g = (RngStream)calloc(1, sizeof *g);
    g->name = strcpy((char *)malloc(strlen(name) + 1), name);
    memcpy(g->Ig, package_seed, sizeof g->Ig);
    RngStream_ResetStartStream(g);
    jump(package_seed, 1, 127);
#ifdef ON_CREATE
    ON_CREATE;
#endif
    return g;
}

void RngStream_DeleteStream(RngStream ADDRESS g) { free((ADDRESS g)->name), free(ADDRESS g); }
void RngStream_ResetStartStream(RngStream g) { memcpy(g->Bg, g->Ig, sizeof g->Bg), RngStream_ResetStartSubstream(g); }
void RngStream_ResetStartSubstream(RngStream g) { memcpy(g->Cg, g->Bg, sizeof g->Cg); }
void RngStream_ResetNextSubstream(RngStream g) { jump(g->Bg, 1, SUBSTREAM_LOG2), RngStream_ResetStartSubstream(g); }
void RngStream_SetAntithetic(RngStream g, int a) { g->Anti = a; }
void RngStream_IncreasedPrecis(RngStream g, int incp) { g->IncPrec = incp; }
void RngStream_AdvanceState(RngStream g, long e, long c) { jump(g->Cg, (e > 0) - (e < 0), labs(e)), jump(g->Cg, c, 0); }
double RngStream_RandU01(RngStream g) { return draw(g->Cg, g->Anti, g->IncPrec); }

void RngStream_GetState(RngStream g, unsigned long seed[6])
{
    int i;
    for (i = 0; i < 6; i++)
        seed[i] = (unsigned long)g->Cg[i];
}

#ifndef NO_RANDINT
/* As in the original, the difference overflows. */
WHOLE RngStream_RandInt(RngStream g, WHOLE i, WHOLE j)
{
    return i + (WHOLE)(((double)(WHOLE)((unsigned long)j - (unsigned long)i) + 1) * RngStream_RandU01(g));
}
#endif
#ifdef PRINTS
void RngStream_WriteState(RngStream g) { printf("%s is at %.0f\n", g->name, g->Cg[0]); }
#endif
#ifdef ADDS
int RngStream_Coin(RngStream g) { return RngStream_RandU01(g) < 0.5; }
int undeclared(RngStream g) { return g->Anti; }
#endif
