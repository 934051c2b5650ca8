/* The recipes of docs/other-software.md; see vectors/README.md for where each value is from. */
#include "../support/state.h"
#include <RandomStream.h>
#include <RngInvert.h>
#include <math.h>

static struct RngStream_InfoState g;

static RngStream at(const unsigned long *seed, uint64_t stream, uint64_t substream)
{
    CHECK(RngStream_InitStreamAt(&g, seed, stream) == 0 && RngStream_ResetSubstreamAt(&g, substream) == 0);
    return &g;
}

static void r_normals(void)
{
    const double rnorm[2] = {-0.93907707864928736, -0.041679428023489604};
    unsigned long seed[6];
    RngStream_SeedFromInteger(42, seed);
    at(seed, 0, 0);
    for (int i = 0; i < 2; i++) {
        const double high = floor(0x1p27 * RngStream_RandU01(&g));
        CHECK(fabs(RngInvert_Normal((high + RngStream_RandU01(&g)) / 0x1p27, 0, 1) / rnorm[i] - 1) < 1e-15);
    }
}

static void ssj(void)
{
    const int shuffled[10] = {5, 1, 4, 7, 8, 10, 6, 9, 3, 2};
    int items[10];
    char wide[10][13];
    RandomStream any = RandomStream_Create("mrg32k3a", NULL, 0, 0);
    for (int i = 0; i < 10; i++)
        memset(wide[i], items[i] = i + 1, sizeof wide[i]);
    CHECK(RngStream_Shuffle(at(NULL, 0, 0), items, 10, sizeof *items) == 0 && SAME(items, shuffled));
    CHECK(RandomStream_Shuffle(any, wide, 10, sizeof *wide) == 0);
    for (int i = 0; i < 10; i++)
        CHECK(wide[i][0] == shuffled[i] && wide[i][12] == shuffled[i]);
    CHECK(RngStream_Shuffle(&g, NULL, 0, 1) == 0 && RngStream_Shuffle(&g, items, 1, 1) == 0);
    CHECK(RngStream_RandU01(&g) == 0.7558522371615436 && RandomStream_RandU01(any) == 0.7558522371615436);
    RandomStream_Delete(any);

    RngStream_IncreasedPrecis(at(NULL, 0, 0), 1);
    CHECK(RngStream_RandU01(&g) + 0x1p-54 == 0.12701114103229957);
}

static void curand(void)
{
    const double scale = 2.3283065498378288e-10;
    CHECK(RngStream_RandRaw(at(NULL, 0, 0)) * scale == 0.12701112207614923);
    CHECK(RngStream_RandRaw(at(NULL, 0, 1)) * scale == 0.07939898981582115);

    const uint64_t theirs = 1234, a = (theirs & 0xffffffff) ^ 0x55555555, b = theirs >> 32 ^ 0xaaaaaaaa;
    const uint64_t m1 = 4294967087, m2 = 4294944443;
    at(SEED(12345 * a % m1, 12345 * b % m1, 12345 * a % m1, 12345 * b % m2, 12345 * a % m2, 12345 * b % m2), 0, 5);
    RngStream_AdvanceState(&g, 0, 7);
    CHECK(RngStream_RandRaw(&g) * scale == 0.48168783860112502);

    RandomStream philox = RandomStream_Create("philox4x32", (const uint64_t[]){theirs & 0xffffffff, theirs >> 32}, 2, 0);
    CHECK(RandomStream_ResetSubstreamAt(philox, 5) == 0 && RandomStream_Advance(philox, 7) == 0);
    CHECK(floor(0x1p32 * RandomStream_RandU01(philox)) == 0x72c26332);
    RandomStream_Delete(philox);
}

static void numpy_and_gsl(void)
{
    RandomStream twister = RandomStream_Create("mt19937", (const uint64_t[]){1}, 1, 0);
    const double u = RandomStream_RandU01(twister);
    const uint32_t a = (uint32_t)(0x1p32 * u), b = (uint32_t)(0x1p32 * RandomStream_RandU01(twister));
    CHECK(((a >> 5) * 0x1p26 + (b >> 6)) / 0x1p53 == 0.417022004702574);
    CHECK(u - 0x1p-33 == 0.41702199843712151);
    RandomStream_Delete(twister);

    /* GSL's first value from its seed 0. */
    twister = RandomStream_Create("mt19937", (const uint64_t[]){4357}, 1, 0);
    CHECK(RandomStream_RandU01(twister) - 0x1p-33 == 0.999741748906672);
    RandomStream_Delete(twister);
}

static void simopt(void)
{
    at(NULL, 1 << 14, 2 << 18);
    for (int k = 0; k < 3; k++)
        RngStream_AdvanceState(&g, 47, 0);
    CHECK(RngStream_RandRaw(&g) / 4294967088.0 == 0.9861075871415386);
}

static void ns3_and_mkl(void)
{
    /* SetSeed(3) and SetRun(7): the first two automatic streams, and SetStream(5). */
    CHECK(RngStream_RandU01(at(SEED(3, 3, 3, 3, 3, 3), 0, 7)) == 0.98454966577383007);
    CHECK(RngStream_RandU01(at(SEED(3, 3, 3, 3, 3, 3), 1, 7)) == 0.98746423804959327);
    CHECK(RngStream_RandU01(at(SEED(3, 3, 3, 3, 3, 3), (UINT64_C(1) << 63) + 5, 7)) == 0.15666311573840866);
    CHECK(RngStream_RandRaw(at(NULL, 0, 0)) * (1 / 4294967087.0) == 0.12701112207614923);
}

/* The correlations that MathWorks' page for RandStream.create prints. */
static void matlab(void)
{
    enum { DRAWS = 100000 };
    static double u[3][DRAWS];
    const double printed[3] = {0.0016, -0.0012, -0.0019};
    double squares[3] = {0};
    for (int s = 0; s < 3; s++) {
        double sum = 0;
        RngStream_IncreasedPrecis(at(SEED(2637242579, 1747669293, 2112977067, 2633436652, 3518603782, 229738972), s, 0), 1);
        for (int i = 0; i < DRAWS; i++)
            sum += u[s][i] = RngStream_RandU01(&g);
        for (int i = 0; i < DRAWS; i++)
            u[s][i] -= sum / DRAWS, squares[s] += u[s][i] * u[s][i];
    }
    for (int s = 0; s < 3; s++) {
        double products = 0;
        for (int i = 0; i < DRAWS; i++)
            products += u[s][i] * u[(s + 1) % 3][i];
        CHECK(fabs(products / sqrt(squares[s] * squares[(s + 1) % 3]) - printed[s]) < 0.00005);
    }
}

static void saved_streams(void)
{
    const struct { const char *name; double next; } records[] = {
        {"demand", 0.4803395047575741}, {"b", 0.9799969927033817}, {"arrivals", 0.5510567702864783}};
    static char text[2048];
    size_t found = 0;
    FILE *file = fopen("saved-by-others.txt", "r");
    CHECK(file != NULL && fread(text, 1, sizeof text - 1, file) > 0);
    fclose(file);
    for (const char *rest = text; RngStream_HasRecord(rest) == 1; found++) {
        RngStream loaded = RngStream_Load(rest, &rest);
        CHECK(found < COUNT(records) && loaded != NULL && !strcmp(loaded->name, records[found].name));
        CHECK(RngStream_RandU01(loaded) == records[found].next);
        /* Each is in its stream's second substream. */
        const struct RngStream_InfoState before = *loaded;
        CHECK(RngStream_ResetSubstreamAt(loaded, 1) == 0 && SAME(loaded->Bg, before.Bg));
        RngStream_DeleteStream(&loaded);
    }
    CHECK(found == COUNT(records));
}

/* The lag-1 correlation of the first draws of 10,000 tasks, as docs/tutorial.md gives it. */
static double correlation(int by_seed)
{
    double products = 0, squares = 0, last = 0;
    for (int task = 1; task <= 10000; task++) {
        unsigned long seed[6];
        RngStream_SeedFromInteger(task, seed);
        const double u = RngStream_RandU01(by_seed ? at(seed, 0, 0) : at(NULL, (uint64_t)task, 0)) - 0.5;
        products += u * last, squares += u * u, last = u;
    }
    return products / squares;
}

int main(void)
{
    r_normals();
    ssj();
    curand();
    numpy_and_gsl();
    simopt();
    ns3_and_mkl();
    matlab();
    saved_streams();
    CHECK(fabs(correlation(1) + 0.37) < 0.005 && fabs(correlation(0)) < 0.03);
    return 0;
}
