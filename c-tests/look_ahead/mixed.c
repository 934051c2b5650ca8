/* A stream that looks ahead, against a plain struct. Seeded calls come from this object, which has
 * the opaque handle, and from a stale one. With FAILING, and --wrap, blocks get no memory at times. */
#define RNGSTREAM_LOOK_AHEAD
#include "../support/state.h"
#include "stale.h"

#include "calls.h"
#include <math.h>

/* A program may declare the functions itself. */
double RngStream_RandU01(RngStream g);
RngStream RngStream_CreateStream(const char *name);

static uint32_t dice = 1;

static unsigned roll(unsigned sides) { return ((dice = dice * 1664525 + 1013904223) >> 8) % sides; }

#ifdef FAILING
static unsigned long refusals;
void *__real_malloc(size_t), *__real_calloc(size_t, size_t);
/* The sizes between those of a struct and of a block are those of a struct with a tail. */
static int is_refused(size_t size) { return size > 160 && roll(2) && ++refusals; }
void *__wrap_malloc(size_t size) { return is_refused(size) ? NULL : __real_malloc(size); }
void *__wrap_calloc(size_t n, size_t size) { return is_refused(n * size) ? NULL : __real_calloc(n, size); }
#endif

static unsigned any_length(void)
{
    static const unsigned block_ends[] = {15, 16, 17, 128, 200, 256, 480, 960};
    return roll(3) ? roll(roll(2) ? MOST_VALUES : 40) : block_ends[roll(COUNT(block_ends))];
}

/* Gives how often a block was open. */
static int mix(RngStream g, RngStream plain)
{
    static Outcome found, expected;
    unsigned long truth[6];
    int open = 0;
    for (int step = 0; step < 150; step++) {
        const unsigned call = roll(2) ? roll(DRAWING_CALLS) : roll(CALLS), n = any_length();
        memset(&found, 0, sizeof found), expected = found;
        (roll(5) ? make_call : stale_call)(&g, call, n, &found);
        stale_call(&plain, call, n, &expected);
        CHECK(SAME(found, expected));

        RngStream_GetState(plain, truth);
        open += stale_finds_nan(g, truth);
        CHECK(!stale_finds_nan(plain, truth));
        switch (roll(40)) {
        case 0: stale_set_flags(g, n & 1, n & 2), stale_set_flags(plain, n & 1, n & 2); break;
        case 1: stale_set_position(g, MILLIONTH_STREAM), stale_set_position(plain, MILLIONTH_STREAM); break;
        case 2: CHECK(stale_draw_from_words(g) == stale_draw_from_words(plain)); break;
        /* The plain stream visits this object, and stays plain. */
        case 3: make_call(&plain, 0, n, &expected), stale_call(&g, 0, n, &found); break;
        }
    }
    CHECK(!strcmp(stale_name(g), stale_name(plain)));
    stale_delete(g, roll(2));
    RngStream_DeleteStream(plain);
    return open;
}

static RngStream in_a_block(RngStream g)
{
    unsigned long state[6];
    do
        RngStream_RandU01(g), RngStream_GetState(g, state);
    while (!stale_finds_nan(g, state));
    return g;
}

#ifndef FAILING
static void every_new_stream_looks_ahead(void)
{
    char text[512];
    RngStream g[4] = {RngStream_CreateStream("a name of more than a few bytes"), RngStream_CreateStreamAt(NULL, NULL, 3)};
    RngStream_Save(in_a_block(g[0]), text, sizeof text);
    g[2] = RngStream_Load(text, NULL), g[3] = RngStream_CopyStream(g[0]);
    for (size_t i = 0; i < COUNT(g); i++) {
        CHECK(RngStream_InitStreamAt(in_a_block(g[i]), NULL, UINT64_MAX) == -1);
        CHECK(!strcmp(stale_name(g[i]), i == 1 ? "" : "a name of more than a few bytes"));
        CHECK(RngStream_InitStreamAt(g[i], NULL, 0) == 0 && *stale_name(g[i]) == '\0');
        CHECK(RngStream_RandU01(g[i]) == FIRST_DRAW);
        stale_delete(in_a_block(g[i]), i % 2);
    }
}

/* An increased-precision draw of exactly 1 must not pass j. This seed, of edges.trace, gives one. */
static void the_largest_draw_stays_within_bounds(void)
{
    RngStream g = in_a_block(RngStream_CreateStream(""));
    CHECK(RngStream_SetSeed(g, SEED(2313096369, 241891026, 3194427534, 2478859726, 1103296842, 416073385)) == 0);
    RngStream_SetAntithetic(g, 1), RngStream_IncreasedPrecis(g, 1);
    RngStream_AdvanceState(g, 0, -2 * 100);
    for (int i = 0; i < 100; i++)
        RngStream_RandU01(g);
    RngStream copy = RngStream_CopyStream(g);
    CHECK(RngStream_RandU01(copy) == 1 && RngStream_RandInt(g, 1, 6) == 6);
    RngStream_DeleteStream(&copy), RngStream_DeleteStream(&g);
}

/* They hold no position. No call may read past them, or give a number. */
static void copied_bytes_are_refused(void)
{
    double value;
    RngDevice_Stream device;
    RngStream g = in_a_block(RngStream_CreateStream("")), bytes = stale_copy_bytes(g);
    CHECK(isnan(RngStream_RandU01(bytes)) && SAYS("RngStream_RandU01: g has no position"));
    CHECK(isnan((RngStream_RandU01)(bytes)) && isnan(stale_draw_from_words(bytes)) && SAYS("Cg has no position"));
    CHECK(RngStream_RandInt(bytes, 3, 9) == 3 && SAYS("RngStream_RandInt: g has no position"));
    CHECK(RngStream_FillU01(bytes, &value, 1) == -1 && RngStream_CopyStream(bytes) == NULL);
    CHECK(RngStream_Save(bytes, NULL, 0) == 0 && RngDevice_FromStream(&device, bytes) == -1);
    CHECK(RngStream_Assign(g, bytes) == -1 && SAYS("RngStream_Assign: from has no position"));
    CHECK(RngStream_Assign(NULL, g) == -1 && SAYS("to is NULL") && RngStream_Embed(g, NULL) == -1 && SAYS("from is NULL"));
    CHECK(isnan(RngStream_RandU01(NULL)) && RngStream_RandInt(NULL, 3, 9) == 3 && SAYS("RngStream_RandInt: g is NULL"));
    CHECK(RngStream_InitStreamAt(NULL, NULL, 0) == -1 && RngStream_LookAhead(NULL) == NULL && RngStream_LookAhead(g) == g);
    RngStream_Release(NULL);
    free(bytes);
    RngStream_DeleteStream(&g);
}
#endif

int main(void)
{
    int open = 0;
    for (uint64_t k = 0; k < 40; k++)
        open += mix(RngStream_CreateStreamAt("name", NULL, k), stale_create("name", k));
    CHECK(open > 500);
#ifdef FAILING
    (void)in_a_block;
    CHECK(refusals > 50);
#else
    every_new_stream_looks_ahead();
    the_largest_draw_stays_within_bounds();
    copied_bytes_are_refused();
#endif
    return 0;
}
