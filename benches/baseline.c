/* The yardstick: MRG32k3a by the 1999 paper's floating-point method, one division per component.
 * It has just the calls that the benchmark and the inventory example make. */
#include <RngStream.h>
#include <stdlib.h>
#include <string.h>

static const double MODULI[2] = {4294967087.0, 4294944443.0};

static double residue(double sum, double modulus)
{
    sum -= (double)(long)(sum / modulus) * modulus;
    return sum < 0 ? sum + modulus : sum;
}

static double push(double words[3], double next)
{
    words[0] = words[1];
    words[1] = words[2];
    return words[2] = next;
}

static double uniform(RngStream g)
{
    double *x = g->Cg, *y = g->Cg + 3;
    const double a = push(x, residue(1403580.0 * x[1] - 810728.0 * x[0], MODULI[0]));
    const double b = push(y, residue(527612.0 * y[2] - 1370589.0 * y[0], MODULI[1]));
    const double u = (a > b ? a - b : a - b + MODULI[0]) * 0x1.000000d00000bp-32;
    return g->Anti ? 1 - u : u;
}

static double draw(RngStream g)
{
    double u = uniform(g);
    if (!g->IncPrec)
        return u;
    u += (uniform(g) - (g->Anti != 0)) * 0x1p-24;
    return u < 0 ? u + 1 : u >= 1 && !g->Anti ? u - 1 : u;
}

double RngStream_RandU01(RngStream g) { return draw(g); }

int RngStream_RandInt(RngStream g, int i, int j) { return i + (int)((j - i + 1.0) * draw(g)); }

void RngStream_IncreasedPrecis(RngStream g, int incp) { g->IncPrec = incp; }

void RngStream_SetAntithetic(RngStream g, int a) { g->Anti = a; }

void RngStream_GetState(RngStream g, unsigned long *seed)
{
    for (int i = 0; i < 6; i++)
        seed[i] = (unsigned long)g->Cg[i];
}

/* Jumps, in plain integers. No row of the benchmark times them on their own. */

typedef struct { uint64_t at[2][3][3]; } Jump;

static Jump substream_jump, stream_jump;
static double next_seed[6] = {12345, 12345, 12345, 12345, 12345, 12345};

static void apply(const Jump *jump, double state[6])
{
    uint64_t sums[6] = {0};
    for (int row = 0; row < 6; row++)
        for (int k = 0, c = row / 3; k < 3; k++)
            sums[row] += jump->at[c][row % 3][k] * (uint64_t)state[3 * c + k] % (uint64_t)MODULI[c];
    for (int row = 0; row < 6; row++)
        state[row] = (double)(sums[row] % (uint64_t)MODULI[row / 3]);
}

static Jump doubled(Jump jump, int times)
{
    while (times--) {
        const Jump half = jump;
        for (int k = 0; k < 3; k++) {
            double column[6];
            for (int row = 0; row < 6; row++)
                column[row] = (double)half.at[row / 3][row % 3][k];
            apply(&half, column);
            for (int row = 0; row < 6; row++)
                jump.at[row / 3][row % 3][k] = (uint64_t)column[row];
        }
    }
    return jump;
}

__attribute__((constructor)) static void prepare_jumps(void)
{
    const Jump step = {{{{0, 1, 0}, {0, 0, 1}, {4294967087 - 810728, 1403580, 0}},
                        {{0, 1, 0}, {0, 0, 1}, {4294944443 - 1370589, 0, 527612}}}};
    substream_jump = doubled(step, 76);
    stream_jump = doubled(step, 127);
}

void RngStream_ResetStartSubstream(RngStream g) { memcpy(g->Cg, g->Bg, sizeof g->Cg); }

void RngStream_ResetStartStream(RngStream g)
{
    memcpy(g->Bg, g->Ig, sizeof g->Bg);
    memcpy(g->Cg, g->Ig, sizeof g->Cg);
}

void RngStream_ResetNextSubstream(RngStream g)
{
    apply(&substream_jump, g->Bg);
    memcpy(g->Cg, g->Bg, sizeof g->Cg);
}

void baseline_start(RngStream g)
{
    memcpy(g->Ig, next_seed, sizeof g->Ig);
    apply(&stream_jump, next_seed);
    RngStream_ResetStartStream(g);
    g->Anti = g->IncPrec = 0;
}

RngStream RngStream_CreateStream(const char name[])
{
    RngStream g = malloc(sizeof *g);
    if (g) {
        g->name = strdup(name);
        baseline_start(g);
    }
    return g;
}

void RngStream_DeleteStreamByValue(RngStream g)
{
    free(g->name);
    free(g);
}

void(RngStream_DeleteStream)(RngStream *pg) { RngStream_DeleteStreamByValue(*pg), *pg = NULL; }
