/* The inline draw, and what a block must not show. tests/properties/ahead.rs mixes all the calls. */
#include "../support/state.h"
#include <RandomStream.h>
#include <RngInvert.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>

enum { DRAWS = 4000 };
static double expected[DRAWS];

/* A program may declare the function itself. */
double RandomStream_RandU01(RandomStream g);

/* Stream 0. A fill never looks ahead. */
static RandomStream start(const char *generator)
{
    RandomStream g = RandomStream_Create(generator, NULL, 0, 0);
    RandomStream_FillU01(g, expected, DRAWS);
    RandomStream_ResetStartStream(g);
    return g;
}

static void inline_and_exported_draws_take_turns(const char *generator)
{
    double (*volatile exported)(RandomStream) = RandomStream_RandU01;
    RandomStream g = start(generator);
    int evaluated = 0;
    for (int i = 0; i < DRAWS; i += 2)
        CHECK(RandomStream_RandU01((evaluated++, g)) == expected[i] && exported(g) == expected[i + 1]);
    CHECK(evaluated == DRAWS / 2);
    RandomStream_Delete(g);
}

/* Bad arguments come in the middle of a block too, and draw nothing. */
static void inline_variates_and_whole_numbers(const char *generator)
{
    static const int bounds[][2] = {{1, 6}, {6, 1}, {-7, -7}, {INT_MIN, INT_MAX}, {INT_MAX, INT_MIN}};
    static const double wrong[] = {-1, INFINITY, NAN};
    RandomStream g = start(generator);
    for (int i = 0; i + 3 <= DRAWS; i += 3) {
        const int low = bounds[i % 5][0], high = bounds[i % 5][1];
        const double scale = i % 7 * 0.3, mean = i % 11 - 4.1;
        CHECK(RandomStream_RandInt(g, low, high) == low + (int64_t)(((double)high - low + 1) * expected[i]));
        CHECK(bits_of(RandomStream_Exponential(g, scale)) == bits_of(RngInvert_Exponential(expected[i + 1], scale)));
        CHECK(bits_of(RandomStream_Normal(g, mean, scale)) == bits_of(RngInvert_Normal(expected[i + 2], mean, scale)));
        if (i % 100 == 0) {
            const double bad = wrong[i / 300 % 3];
            CHECK(isnan(RandomStream_Exponential(g, bad)) && SAYS("RandomStream_Exponential: mean"));
            CHECK(isnan(RandomStream_Normal(g, 0, bad)) && SAYS("RandomStream_Normal: sd"));
            CHECK(isnan(RandomStream_Normal(g, bad * INFINITY, 1)) && SAYS("RandomStream_Normal: mean"));
        }
    }
    RandomStream_Delete(g);
}

static void *save_and_copy(void *g)
{
    char text[512];
    for (int i = 0; i < 200; i++) {
        CHECK(RandomStream_Save(g, text, sizeof text) > 0);
        RandomStream copies[2] = {RandomStream_Load(text, NULL), RandomStream_Copy(g)};
        for (int k = 0; k < 2; k++) {
            CHECK(RandomStream_RandU01(copies[k]) == expected[1500]);
            RandomStream_Delete(copies[k]);
        }
    }
    return NULL;
}

static void threads_read_one_stream(void)
{
    pthread_t threads[4];
    RandomStream g = start("mrg32k3a");
    for (int i = 0; i < 1500; i++)
        RandomStream_RandU01(g);
    for (size_t i = 0; i < COUNT(threads); i++)
        CHECK(pthread_create(&threads[i], NULL, save_and_copy, g) == 0);
    for (size_t i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], NULL);
    CHECK(RandomStream_RandU01(g) == expected[1500]);
    RandomStream_Delete(g);
}

static void stream_k_is_the_kth_created(void)
{
    for (uint64_t k = 0; k < 3; k++) {
        RngStream classic = RngStream_CreateStream("");
        RandomStream g = RandomStream_Create("mrg32k3a", NULL, 0, k);
        for (int i = 0; i < DRAWS; i++)
            CHECK(RandomStream_RandU01(g) == RngStream_RandU01(classic));
        RngStream_DeleteStream(&classic);
        RandomStream_Delete(g);
    }
}

int main(void)
{
    for (size_t i = 0; i < COUNT(GENERATORS); i++) {
        inline_and_exported_draws_take_turns(GENERATORS[i]);
        inline_variates_and_whole_numbers(GENERATORS[i]);
    }
    threads_read_one_stream();
    stream_k_is_the_kth_created();
    CHECK(isnan(RandomStream_RandU01(NULL)) && SAYS("RandomStream_RandU01: g is NULL"));
    CHECK(RandomStream_RandInt(NULL, 3, 9) == 3 && SAYS("RandomStream_RandInt: g is NULL"));
    CHECK(isnan(RandomStream_Exponential(NULL, 1)) && SAYS("RandomStream_Exponential: g is NULL"));
    CHECK(isnan(RandomStream_Normal(NULL, 0, 1)) && SAYS("RandomStream_Normal: g is NULL"));
    return 0;
}
