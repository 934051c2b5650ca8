/* There is no include guard, and no seed is const. */
#ifndef WHOLE
#define WHOLE int
#endif
#ifdef VOID
#define STATUS void
#else
#define STATUS int
#endif
#ifdef BY_VALUE
#define ADDRESS
#else
#define ADDRESS *
#endif

#ifdef GUARDED
extern "C" {
#endif

typedef struct RngStream_InfoState *RngStream;
struct RngStream_InfoState {
    double Cg[6], Bg[6], Ig[6];
    int Anti, IncPrec;
    char *name;
#ifdef COUNTS
    long draws;
#endif
};

STATUS RngStream_SetPackageSeed(unsigned long seed[6]);
STATUS RngStream_SetSeed(RngStream g, unsigned long seed[6]);
RngStream RngStream_CreateStream(const char name[]);
void RngStream_DeleteStream(RngStream ADDRESS g);
void RngStream_ResetStartStream(RngStream g);
void RngStream_ResetStartSubstream(RngStream g);
void RngStream_ResetNextSubstream(RngStream g);
void RngStream_SetAntithetic(RngStream g, int a);
void RngStream_IncreasedPrecis(RngStream g, int incp);
void RngStream_AdvanceState(RngStream g, long e, long c);
void RngStream_GetState(RngStream g, unsigned long seed[6]);
void RngStream_WriteState(RngStream g);
double RngStream_RandU01(RngStream g);
#ifndef NO_RANDINT
WHOLE RngStream_RandInt(RngStream g, WHOLE i, WHOLE j);
#endif
int RngStream_Coin(RngStream g);

#ifdef GUARDED
}
#endif
