/* Park and Geyer's rngs, quirks included. With an argument, it seeds from standard input. */
#include <rngstreams/rngs/rngs.h>

#include "../support/state.h"
#include <time.h>

static long state(void)
{
    long x;
    GetSeed(&x);
    return x;
}

static void streams(void)
{
    const long m = 2147483647;
    CHECK(state() == 123456789);
    PutSeed(1);
    SelectStream(256);
    CHECK(Random() == 48271.0 / m);
    for (int i = 1; i < 10000; i++)
        Random();
    CHECK(state() == 399268537);

    /* The first other stream plants the default, over stream 0 too. */
    SelectStream(1);
    CHECK(state() == INT64_C(123456789) * 22925 % m);
    SelectStream(0);
    CHECK(state() == 123456789);

    SelectStream(-254);
    PlantSeeds(1);
    CHECK(state() == 22925L * 22925);
    PutSeed(7);
    SelectStream(1);
    SelectStream(2);
    CHECK(state() == 7);
    if (sizeof(long) > 4) {
        PutSeed((long)(INT64_C(3) * m + 5));
        CHECK(state() == 5);
    }

    /* The coarse clock behind time() can lag by a tick. */
    const int64_t before = time(NULL);
    PutSeed(-1);
    CHECK(state() >= before % m && state() <= (time(NULL) + INT64_C(1)) % m);
    GetSeed(NULL);
    CHECK(SAYS("Rngs_GetSeed: x is NULL"));
}

int main(int argc, char **argv)
{
    if (argc == 1) {
        streams();
        TestRandom();
        CHECK(state() == 22925);
    } else {
        (strcmp(argv[1], "plant") ? PutSeed : PlantSeeds)(atol(argv[2]));
        printf("[%ld, then %d]", state(), getchar());
    }
    return 0;
}
