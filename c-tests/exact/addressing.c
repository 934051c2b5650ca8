/* Direct addressing, and R's seeds; see vectors/README.md. */
#include "../support/state.h"

static double draw_at(const unsigned long *seed, uint64_t stream, uint64_t substream)
{
    struct RngStream_InfoState g;
    CHECK(RngStream_InitStreamAt(&g, seed, stream) == 0 && g.name == NULL);
    CHECK(RngStream_ResetSubstreamAt(&g, substream) == 0);
    return RngStream_RandU01(&g);
}

static void indices(void)
{
    const uint64_t streams = UINT64_C(18446446923712103913), substreams = UINT64_C(1) << 51;
    unsigned long package_seed[6];
    RngStream_SetPackageSeed(SEED(1, 2, 3, 4, 5, 6));
    RngStream g = RngStream_CreateStreamAt("far", NULL, 1000000);
    CHECK(has_state(g, MILLIONTH_STREAM) && !strcmp(g->name, "far"));
    RngStream_GetPackageSeed(package_seed);
    CHECK(same_seed(package_seed, SEED(1, 2, 3, 4, 5, 6)));

    /* After a stream's last substream comes the next stream. Ig and the flags stay. */
    RngStream_SetAntithetic(g, 1);
    CHECK(RngStream_ResetSubstreamAt(g, substreams - 1) == 0 && g->Anti);
    RngStream_ResetNextSubstream(g);
    CHECK(RngStream_RandU01(g) == 1 - draw_at(NULL, 1000001, 0));
    RngStream_ResetStartStream(g);
    CHECK(draw_at(NULL, streams - 1, substreams - 1) > 0);

    CHECK(RngStream_ResetSubstreamAt(g, substreams) == -1 && SAYS("below 2251799813685248"));
    CHECK(RngStream_InitStreamAt(g, NULL, streams) == -1 && SAYS("below 18446446923712103913"));
    CHECK(RngStream_CreateStreamAt("", NULL, UINT64_MAX) == NULL && SAYS("stream = 18446744073709551615"));
    CHECK(RngStream_InitStreamAt(g, SEED(0, 0, 0, 1, 1, 1), 0) == -1 && SAYS("all 0"));
    CHECK(has_state(g, MILLIONTH_STREAM) && g->Anti && !strcmp(g->name, "far"));
    RngStream_DeleteStream(&g);
}

static void r_language(void)
{
    const struct { int32_t n, words[6]; } seeds[] = {
        {0, {-835792825, 1280795612, -169270483, -442010614, -603558397, -222347416}},
        {2147483647, {-804897614, 583378059, -2044014000, 1867020817, 1162714270, 213414023}},
        {-2147483647, {-866688036, 1978213165, 1705473034, 1543925251, 1925136232, -658108855}},
        /* Here one step lands on m2 or above, and is taken again. */
        {2071, {1752218282, 376052771, 1921601288, -1389599210, 1406328223, -1296331948}},
        {1, {1280795612, -169270483, -442010614, -603558397, -222347416, 1489374793}},
    };
    unsigned long seed[6], from_r[6];
    RngStream_SeedFromInteger(-5, seed);
    CHECK(same_seed(seed, SEED(1466166878, 4236158791, 1194430172, 365728301, 1785353994, 4103943427)));
    for (size_t i = 0; i < COUNT(seeds); i++) {
        CHECK(RngStream_SeedFromInteger(seeds[i].n, seed) == 0);
        CHECK(RngStream_SeedFromR(seeds[i].words, from_r) == 0 && same_seed(seed, from_r));
    }
    CHECK(same_seed(seed, SEED(1280795612, 4125696813, 3852956682, 3691408899, 4072619880, 1489374793)));
    CHECK(draw_at(seed, 0, 0) == 0.6775328286287442);
    CHECK(draw_at(seed, 1, 0) == 0.31369782407981056);
    CHECK(draw_at(seed, 2, 0) == 0.031474124767495774);
    CHECK(draw_at(seed, 2, 1) == 0.44582729151753636);

    CHECK(RngStream_SeedFromR((const int32_t[6]){1, 1, 1, -1, 1, 1}, from_r) == -1);
    CHECK(SAYS("words[3] = 4294967295") && same_seed(seed, from_r));
}

int main(void)
{
    indices();
    r_language();
    return 0;
}
