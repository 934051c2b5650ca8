/* RngPosition.h against the recorded numbers, and against the classic streams that they vouch for. */
#include "../support/state.h"
#include <RngPosition.h>
#include <fenv.h>
#include <limits.h>
#include <math.h>

/* Sixteen lanes, then four, then three single positions. */
enum { ALL_PATHS = 23, MOST = 70, LONGEST = 8192 };
static const uint64_t STREAMS = UINT64_C(18446446923712103913), SUBSTREAMS = UINT64_C(1) << 51;
static double out[ALL_PATHS * LONGEST];

static int is_at(const RngPosition *position, RngStream g)
{
    const uint32_t *w = position->words;
    return has_state(g, SEED(w[0], w[1], w[2], w[3], w[4], w[5]));
}

static RngPosition position_of(const unsigned long seed[6])
{
    RngPosition position;
    CHECK(RngPosition_Init(&position, 1, seed, 0, 0) == 0);
    return position;
}

/* Each kind of single draw, from where g is. The bounds vary with `turn`, and may be reversed. */
static void single_draws(RngPosition position, struct RngStream_InfoState g, size_t turn)
{
    static const int BOUNDS[] = {INT_MIN, -1, 0, 1, 6, INT_MAX};
    const int i = BOUNDS[turn % 6], j = BOUNDS[turn / 6 % 6];
    RngPosition p[4] = {position, position, position, position};
    struct RngStream_InfoState copies[3] = {g, g, g};
    float expected;
    RngStream_FillU01Float(&copies[0], &expected, 1);
    CHECK(RngPosition_RandU01Float(&p[0]) == expected && expected < 1);
    CHECK(RngPosition_RandRaw(&p[1]) == RngStream_RandRaw(&copies[1]));
    CHECK(RngPosition_RandInt(&p[2], i, j) == RngStream_RandInt(&copies[2], i, j));
    CHECK(RngPosition_RandU01(&p[3]) == RngStream_RandU01(&g));
    for (size_t k = 0; k < COUNT(p); k++)
        CHECK(is_at(&p[k], &g));
}

static void jumps(void)
{
    const int64_t distances[] = {0, 1, -1, 2, 1000, -1000000007, INT64_MAX, INT64_MIN};
    RngPosition position = position_of(DEFAULT_SEED);
    struct RngStream_InfoState g;
    RngStream_InitStreamAt(&g, NULL, 0);
    for (size_t i = 0; i < COUNT(distances); i++) {
        RngStream_AdvanceState64(&g, 0, distances[i]);
        CHECK(RngPosition_Advance(&position, distances[i]) == 0 && is_at(&position, &g));
    }
}

/* Each recorded run goes through all lanes at once. */
static void the_edges_in_every_lane(void)
{
    FILE *trace = fopen("edges.trace", "r");
    char line[256];
    unsigned long s[6];
    RngPosition positions[ALL_PATHS];
    struct RngStream_InfoState g;
    size_t n, runs = 0;
    CHECK(trace != NULL);
    while (fgets(line, sizeof line, trace)) {
        if (sscanf(line, "seed 0 %lu %lu %lu %lu %lu %lu", s, s + 1, s + 2, s + 3, s + 4, s + 5) == 6) {
            RngStream_InitStreamAt(&g, s, 0);
            for (size_t i = 0; i < ALL_PATHS; i++)
                positions[i] = position_of(s);
        } else if (!strncmp(line, "draws 0 ", 8) && (n = strtoul(line + 8, NULL, 10)) <= LONGEST) {
            RngPosition single = positions[0];
            CHECK(RngPosition_FillU01(positions, ALL_PATHS, out, n) == 0);
            for (size_t j = 0; j < n; j++) {
                single_draws(single, g, runs + j);
                RngPosition_RandRaw(&single);
                const double u = RngStream_RandU01(&g);
                for (size_t i = 0; i < ALL_PATHS; i++)
                    CHECK(out[j * ALL_PATHS + i] == u);
            }
            for (size_t i = 0; i < ALL_PATHS; i++)
                CHECK(is_at(&positions[i], &g));
            runs++;
        }
    }
    CHECK(runs > 100 && fclose(trace) == 0);
}

static void the_stored_bytes(void)
{
    FILE *file = fopen("positions.txt", "r");
    char line[256], *rest;
    int lines = 0;
    for (; file && fgets(line, sizeof line, file); lines++) {
        const uint64_t stream = strtoull(line, &rest, 10), substream = strtoull(rest, &rest, 10);
        RngPosition stored = {{0}}, started[MOST];
        rest += strlen(" = ");
        for (int i = 0; i < 24; i++, rest += 2)
            stored.words[i / 4] |= (uint32_t)strtoul((char[]){rest[0], rest[1], 0}, NULL, 16) << i % 4 * 8;
        for (uint64_t before = 0; before < MOST && before <= stream; before++) {
            CHECK(RngPosition_Init(started, (size_t)before + 1, NULL, stream - before, substream) == 0);
            CHECK(SAME(started[before], stored));
        }
        CHECK(bits_of(RngPosition_RandU01(&stored)) == strtoull(rest, NULL, 16));
    }
    CHECK(lines == 7 && fclose(file) == 0);
}

/* Nothing is written beside either array, and the values keep their bits only in the default mode. */
static void one_shape(size_t n, size_t draws, int rounding)
{
    const unsigned long *const seed = SEED(0, 4294967086, n, 4294944442, 0, draws);
    static uint32_t room[6 * MOST + 32];
    const size_t offset = 1 + (n + draws) % 16;
    RngPosition *const positions = (RngPosition *)(room + offset);
    double *const u = out + offset;
    struct RngStream_InfoState g;
    memset(room, 0, sizeof room);
    u[-1] = u[n * draws] = 2;
    CHECK(fesetround(rounding) == 0);
    CHECK(RngPosition_Init(positions, n, seed, 9, draws) == 0 && RngPosition_FillU01(positions, n, u, draws) == 0);
    fesetround(FE_TONEAREST);
    CHECK(room[offset - 1] == 0 && room[offset + 6 * n] == 0 && u[-1] == 2 && u[n * draws] == 2);
    for (size_t i = 0; i < n; i++) {
        RngStream_InitStreamAt(&g, seed, 9 + i);
        RngStream_ResetSubstreamAt(&g, draws);
        for (size_t j = 0; j < draws; j++)
            CHECK(fabs(u[j * n + i] - RngStream_RandU01(&g)) <= (rounding == FE_TONEAREST ? 0 : 0x1p-52));
        CHECK(is_at(&positions[i], &g));
    }
}

static void a_bad_position_in_each_lane(RngPosition bad, size_t n, size_t draws)
{
    for (size_t lane = 0; lane < n; lane++) {
        RngPosition positions[ALL_PATHS], singly[ALL_PATHS];
        RngPosition_Init(positions, n, NULL, 0, 0);
        positions[lane] = bad;
        memcpy(singly, positions, n * sizeof *positions);
        RngStream_Refuse("earlier", "reason");
        feclearexcept(FE_ALL_EXCEPT);
        CHECK(RngPosition_FillU01(positions, n, out, draws) == 0 && SAYS("earlier") && RAISED_NO_TRAP());
        for (size_t k = 0; k < n * draws; k++) {
            const double u = RngPosition_RandU01(&singly[k % n]);
            CHECK(k % n == lane ? isnan(u) && isnan(out[k]) : u == out[k]);
        }
        CHECK(SAME(positions[lane], bad) && !memcmp(positions, singly, n * sizeof *positions));
        CHECK(SAYS("RngPosition_RandU01: position->words["));
    }
}

static void each_call_refuses(RngPosition *position, const char *reason)
{
    CHECK(isnan(RngPosition_RandU01Float(position)) && SAYS("RngPosition_RandU01Float: ") && SAYS(reason));
    CHECK(RngPosition_RandRaw(position) == 0 && SAYS("RngPosition_RandRaw: ") && SAYS(reason));
    CHECK(RngPosition_RandInt(position, -7, 9) == -7 && SAYS("RngPosition_RandInt: ") && SAYS(reason));
    CHECK(RngPosition_Advance(position, 5) == -1 && SAYS("RngPosition_Advance: ") && SAYS(reason));
}

static void bad_positions(void)
{
    const RngPosition bad[] = {
        {{0}},
        {{0, 0, 0, 4, 5, 6}},
        {{1, 2, 3, 0, 0, 0}},
        {{4294967087u, 2, 3, 4, 5, 6}},
        {{1, UINT32_MAX, 3, 4, 5, 6}},
        {{1, 2, 4294967087u, 4, 5, 6}},
        {{1, 2, 3, 4294944443u, 5, 6}},
        {{1, 2, 3, 4, 4294944443u, 6}},
        {{1, 2, 3, 4, 5, 4294944443u}},
    };
    for (size_t i = 0; i < COUNT(bad); i++)
        for (size_t draws = 1; draws < 40; draws += 17) {
            a_bad_position_in_each_lane(bad[i], ALL_PATHS, draws);
            for (size_t n = 1; n <= 3; n++)
                a_bad_position_in_each_lane(bad[i], n, draws);
        }
    for (size_t i = 0; i < COUNT(bad); i++) {
        RngPosition position = bad[i];
        each_call_refuses(&position, "position->words[");
        CHECK(SAME(position, bad[i]));
    }
    each_call_refuses(NULL, "position is NULL");
}

static void refusals(void)
{
    RngPosition two[2] = {{{1, 2, 3, 4, 5, 6}}, {{6, 5, 4, 3, 2, 1}}}, before[2];
    memcpy(before, two, sizeof two);
    out[0] = 2;
    CHECK(RngPosition_Init(two, 2, SEED(1, 2, 3, 4, 5, 4294944443), 0, 0) == -1 && SAYS("RngPosition_Init: seed[5] = 4294944443"));
    CHECK(RngPosition_Init(two, 2, NULL, 0, SUBSTREAMS) == -1 && SAYS("substream = 2251799813685248"));
    CHECK(RngPosition_Init(two, 2, NULL, STREAMS - 1, 0) == -1 && SAYS("n = 2") && SAYS("18446446923712103913"));
    CHECK(RngPosition_Init(two, 2, NULL, UINT64_MAX, 0) == -1 && SAYS("stream = 18446744073709551615"));
    CHECK(RngPosition_Init(two, SIZE_MAX / 24, NULL, 0, 0) == -1 && SAYS("an array has at most"));
    CHECK(RngPosition_Init(NULL, 1, NULL, 0, 0) == -1 && SAYS("positions is NULL"));
    CHECK(RngPosition_FillU01(NULL, 1, out, 1) == -1 && SAYS("RngPosition_FillU01: positions is NULL"));
    CHECK(RngPosition_FillU01(two, 2, NULL, 1) == -1 && SAYS("out is NULL"));
    CHECK(RngPosition_FillU01(two, 2, out, SIZE_MAX / 2 + 1) == -1 && SAYS("n = 2 times draws"));
    CHECK(RngPosition_FillU01(two, 2, out, SIZE_MAX / 16 + 1) == -1 && SAYS("at most"));
    /* Each factor fits half a word, and so does not look large by itself. */
    const size_t half = (size_t)1 << (4 * sizeof half - 2);
    CHECK(RngPosition_FillU01(two, half, out, half) == -1 && SAYS("is too many"));
    CHECK(isnan(RngPosition_RandU01(NULL)) && SAYS("RngPosition_RandU01: position is NULL"));
    CHECK(RngPosition_Init(NULL, 0, NULL, STREAMS, 0) == 0);
    CHECK(RngPosition_FillU01(NULL, 0, NULL, SIZE_MAX) == 0 && RngPosition_FillU01(NULL, 2, NULL, 0) == 0);
    CHECK(SAME(two, before) && out[0] == 2);
}

int main(void)
{
    const int others[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    the_stored_bytes();
    the_edges_in_every_lane();
    for (size_t n = 0; n <= MOST; n++)
        for (size_t draws = 0; draws <= (n < 4 ? 200 : 35); draws++) {
            one_shape(n, draws, FE_TONEAREST);
            one_shape(n, draws, others[(n + draws) % 3]);
        }
    jumps();
    bad_positions();
    refusals();
    return 0;
}
