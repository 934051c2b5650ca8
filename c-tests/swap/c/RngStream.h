#ifndef RNGSTREAM_H
#define RNGSTREAM_H

/* The editions differ in these. */
#ifndef WHOLE
#define WHOLE int
#endif

typedef struct RngStream_InfoState *RngStream;
struct RngStream_InfoState {
    double Cg[6], Bg[6], Ig[6];
    int Anti, IncPrec;
    char *name;
};

RngStream RngStream_CreateStream(const char name[]);
double RngStream_RandU01(RngStream g);
WHOLE RngStream_RandInt(RngStream g, WHOLE i, WHOLE j);

#endif
