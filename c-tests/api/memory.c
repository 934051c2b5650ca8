/* Counts the library's allocations, and makes them fail. Linked statically, with --wrap. */
#include "../support/state.h"
#include <RandomStream.h>
#include <RngInvert.h>

static size_t blocks, bytes;
static int until_failure = -1, is_exhausted;

static int grant(size_t size)
{
    if (is_exhausted || (until_failure >= 0 && until_failure-- == 0))
        return 0;
    blocks++;
    bytes += size;
    return 1;
}

void *__real_malloc(size_t), *__real_calloc(size_t, size_t), *__real_realloc(void *, size_t);
void *__wrap_malloc(size_t size) { return grant(size) ? __real_malloc(size) : NULL; }
void *__wrap_calloc(size_t n, size_t size) { return grant(n * size) ? __real_calloc(n, size) : NULL; }
void *__wrap_realloc(void *old, size_t size) { return grant(size) ? __real_realloc(old, size) : NULL; }

/* Fails the first allocation of `call`, then the second and so on, until it needs no more. */
#define SURVIVES_FAILURES(call)                                                                    \
    for (int failed = 0;; failed++) {                                                              \
        until_failure = failed;                                                                    \
        if ((call) != NULL) {                                                                      \
            CHECK(failed > 0 && until_failure >= 0);                                               \
            until_failure = -1;                                                                    \
            break;                                                                                 \
        }                                                                                          \
        CHECK(SAYS(": out of memory"));                                                            \
    }

/* Whichever of a block's allocations fails, the numbers stay, and no call is refused. */
static void draws_without_memory(const char *generator)
{
    static double expected[3000];
    uint32_t before, after;
    RandomStream start = RandomStream_Create(generator, NULL, 0, 0), filled = RandomStream_Copy(start);
    RandomStream_FillU01(filled, expected, COUNT(expected));
    RngStream_CountRefusals(&before);
    for (int failed = -1; failed < 6; failed++) {
        RandomStream g = RandomStream_Copy(start);
        until_failure = failed, is_exhausted = failed < 0, blocks = 0;
        for (size_t i = 0; i < COUNT(expected); i += 3) {
            CHECK(RandomStream_RandU01(g) == expected[i]);
            CHECK(RandomStream_Exponential(g, 2) == RngInvert_Exponential(expected[i + 1], 2));
            CHECK(RandomStream_Normal(g, 1, 2) == RngInvert_Normal(expected[i + 2], 1, 2));
        }
        CHECK(is_exhausted ? blocks == 0 : blocks >= 3);
        until_failure = -1, is_exhausted = 0;
        RandomStream_Delete(g);
    }
    RngStream_CountRefusals(&after);
    CHECK(after == before);
    RandomStream_Delete(start);
    RandomStream_Delete(filled);
}

/* Whether a new stream gets memory for its uniforms and for its normals, within so many draws. */
static int gets_both_arrays(int draws)
{
    RandomStream g = RandomStream_Create("mrg32k3a", NULL, 0, 0);
    blocks = 0;
    while (draws-- > 0)
        RandomStream_Normal(g, 0, 1);
    RandomStream_Delete(g);
    return blocks == 2;
}

static void idle_streams_starve_no_busy_one(const char *generator, size_t count)
{
    static RandomStream idle[100000];
    for (size_t i = 0; i < count; i++)
        idle[i] = RandomStream_Create(generator, NULL, 0, 0);
    bytes = 0;
    for (size_t i = 0; i < count; i++)
        for (int k = 0; k < 300; k++)
            RandomStream_RandU01(idle[i]);
    CHECK(bytes > 9000000 && bytes < 12000000);
    CHECK(!gets_both_arrays(300) && gets_both_arrays(2000));
    for (size_t i = 0; i < count; i++)
        RandomStream_Delete(idle[i]);
}

static void blocks_take_little(void)
{
    static RandomStream busy[20000];
    for (int round = 0; round < 2; round++) {
        bytes = 0;
        for (size_t i = 0; i < COUNT(busy); i++) {
            busy[i] = RandomStream_Create("mrg32k3a", NULL, 0, 0);
            for (int k = 0; k < 270; k++)
                k < 260 ? RandomStream_RandU01(busy[i]) : RandomStream_Normal(busy[i], 0, 1);
        }
        /* The second round finds what the first gave back. */
        CHECK(bytes > 10000000 + COUNT(busy) * 200 && bytes < 13000000 + COUNT(busy) * 200);
        for (size_t i = 0; i < COUNT(busy); i++)
            RandomStream_Delete(busy[i]);
    }
    /* Short substreams ask for nothing. */
    RandomStream g = RandomStream_Create("mrg32k3a", NULL, 0, 0);
    blocks = 0;
    for (int i = 0; i < 10000; i++)
        i % 16 ? (void)RandomStream_RandU01(g) : RandomStream_ResetNextSubstream(g);
    CHECK(blocks == 0);
    RandomStream_Delete(g);
}

int main(void)
{
    static double doubles[10000];
    static float floats[10000];
    static int ints[10000];
    static char text[32768];
    RngDiscrete d;
    RngStream g;
    RandomStream any;

    /* A thread's first refusal needs memory too. */
    uint32_t refusals;
    until_failure = 0;
    CHECK(RngStream_RandRaw(NULL) == 0 && SAYS("out of memory"));
    CHECK(RngStream_RandRaw(NULL) == 0 && SAYS("g is NULL"));
    RngStream_CountRefusals(&refusals);
    CHECK(refusals == 2);

    /* The refused calls must not have used up a stream. */
    SURVIVES_FAILURES(g = RngStream_CreateStream("name"));
    CHECK(has_state(g, DEFAULT_SEED));
    SURVIVES_FAILURES(RngStream_CopyStream(g));
    SURVIVES_FAILURES(RngStream_CreateStreamAt("name", NULL, 5));
    RngStream_Save(g, text, sizeof text);
    SURVIVES_FAILURES(RngStream_Load(text, NULL));
    for (size_t i = 0; i < COUNT(GENERATORS); i++) {
        SURVIVES_FAILURES(any = RandomStream_Create(GENERATORS[i], NULL, 0, 5));
        SURVIVES_FAILURES(RandomStream_Copy(any));
        RandomStream_Save(any, text, sizeof text);
        SURVIVES_FAILURES(RandomStream_Load(text, NULL));
        draws_without_memory(GENERATORS[i]);
    }
    SURVIVES_FAILURES(RngDiscrete_Create((const double[]){1, 2}, 2));
    SURVIVES_FAILURES(d = RngDiscrete_CreatePoisson(100));
    SURVIVES_FAILURES(RngDiscrete_Copy(d));

    blocks_take_little();
    idle_streams_starve_no_busy_one("mrg32k3a", 100000);
    idle_streams_starve_no_busy_one("mt19937", 2000);

    /* The large generators cost the others nothing. */
    blocks = bytes = 0;
    CHECK(RandomStream_Create("lfsr113", NULL, 0, 0) != NULL && blocks == 1 && bytes <= 184);

    blocks = bytes = 0;
    CHECK(RngStream_CreateStream("name") != NULL);
    CHECK(blocks == 2 && bytes == sizeof *g + sizeof "name");
    for (int mode = 0; mode < 4; mode++) {
        g->Anti = mode & 1;
        g->IncPrec = mode & 2;
        RngStream_RandU01(g);
        RngStream_RandInt(g, 0, 9);
        RngStream_RandLong(g, 0, 9);
        RngStream_RandRaw(g);
        RngStream_FillU01(g, doubles, COUNT(doubles));
        RngStream_FillU01Float(g, floats, COUNT(floats));
        RngStream_FillInt(g, ints, COUNT(ints), 0, 9);
        RandomStream_FillU01(any, doubles, COUNT(doubles));
        RngInvert_NormalArray(doubles, COUNT(doubles), 0, 1);
        RngStream_AdvanceState(g, 1000, -5);
        RngStream_ResetNextSubstream(g);
    }
    CHECK(blocks == 2);
    return 0;
}
