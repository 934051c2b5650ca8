/* What the benchmark times.
 *
 *     bench BASELINE.so [OTHER.so ...]
 *
 * ONLY=text in the environment keeps the rows whose work holds that text. */
#define _GNU_SOURCE
#include "timing.h"
#include <RandomStream.h>
#include <RngInvert.h>
#include <RngStream.h>
#include <dlfcn.h>
#include <pthread.h>
#include <rngstreams/rngs/rngs.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef WITH_MKL
#include <mkl.h>
#endif

enum { LONGEST = 10000000, IN_TURN = 1000 };

/* The draws of any library with the classic ABI. All are called through such pointers. */
typedef struct {
    const char *name;
    double (*u01)(RngStream);
    int (*whole)(RngStream, int, int);
    RngStream plain, precise, many[IN_TURN];
} Library;

static double *out;
static RngStream ours;

/* Defines a case. Draws go to a small ring: a running sum would add a delay of its own. */
#define CASE(name, Context, ...)                                                                   \
    static void name(const Case *self, size_t repeats)                                             \
    {                                                                                              \
        Context *context = (Context *)self->context;                                               \
        const size_t n = self->n;                                                                  \
        double *const ring = out;                                                                  \
        (void)context, (void)n, (void)ring;                                                        \
        for (size_t r = 0; r < repeats; r++) {                                                     \
            __VA_ARGS__;                                                                           \
        }                                                                                          \
    }
#define KEEP(value) ring[r % 256] = (value)

CASE(draw, Library, KEEP(context->u01(context->plain)))
CASE(draw_int, Library, ((int *)ring)[r % 256] = context->whole(context->plain, 1, 1000))
CASE(draw_precise, Library, KEEP(context->u01(context->precise)))
CASE(draw_in_turn, Library, for (size_t i = 0; i < n; i++) out[i] = context->u01(context->many[i]))
CASE(call_loop, struct RngStream_InfoState, for (size_t i = 0; i < n; i++) out[i] = RngStream_RandU01(context))
CASE(fill, struct RngStream_InfoState, RngStream_FillU01(context, out, n))
CASE(fill_floats, void, RngStream_FillU01Float(ours, (float *)out, n))
CASE(fill_ints, void, RngStream_FillInt(ours, (int *)out, n, 1, 1000))
CASE(fill_on_two, void, RngStream_FillU01Parallel(ours, out, n, 2))
CASE(normals, void, RngStream_FillU01(ours, out, n), RngInvert_NormalArray(out, n, 0, 1))
CASE(exponentials, void, RngStream_FillU01(ours, out, n), RngInvert_ExponentialArray(out, n, 1))
CASE(discrete, struct RngDiscrete_Table, RngStream_FillU01(ours, out, n);
     for (size_t i = 0; i < n; i++) out[i] = (double)RngDiscrete_Invert(context, out[i]))
CASE(advance, void, RngStream_AdvanceState(ours, 0, 1000000007))
CASE(next_substream, void, RngStream_ResetNextSubstream(ours))
CASE(substream_at, void, RngStream_ResetSubstreamAt(ours, r * 0x9e3779b97f4a7c15u >> 13))
CASE(create, void, RngStream g = RngStream_CreateStream("name"); RngStream_DeleteStream(&g))
CASE(create_at, void, RngStream g = RngStream_CreateStreamAt("name", NULL, r * 0x9e3779b97f4a7c15u >> 1);
     RngStream_DeleteStream(&g))
CASE(generic_draw, struct RandomStream_State, KEEP(RandomStream_RandU01(context)))
CASE(generic_fill, struct RandomStream_State, RandomStream_FillU01(context, out, n))
CASE(rngs_draw, void, KEEP(Random()))
CASE(program, char, if (system(context) != 0) exit(1))

/* The memory's limit: 32-byte stores where the CPU has them. */
#ifdef __x86_64__
__attribute__((target_clones("avx2", "default")))
#endif
static void store_all(size_t n, double value)
{
    typedef double Quad __attribute__((vector_size(32)));
    volatile Quad *quads = (Quad *)out;
    for (size_t i = 0; i < n / 4; i++)
        quads[i] = (Quad){value, value, value, value};
}
CASE(stores, void, store_all(n, (double)r))

/* The second core's limit: work that shares nothing and touches no memory. */
static void *count_to(void *n)
{
    for (size_t i = 0, x = 1; i < *(size_t *)n; i++, x *= x)
        __asm__ volatile("" : "+r"(x));
    return NULL;
}
CASE(count_on_one, void, size_t all = n; count_to(&all))
CASE(count_on_two, void, size_t half = n / 2; pthread_t other; if (pthread_create(&other, NULL, count_to, &half)) exit(1);
     count_to(&half); pthread_join(other, NULL))

#ifdef WITH_MKL
static VSLStreamStatePtr mkl;
#define MKL_CASE(name, call) CASE(name, void, if (call != VSL_STATUS_OK) exit(1))
MKL_CASE(mkl_fill, vdRngUniform(VSL_RNG_METHOD_UNIFORM_STD, mkl, (MKL_INT)n, out, 0, 1))
MKL_CASE(mkl_normals, vdRngGaussian(VSL_RNG_METHOD_GAUSSIAN_ICDF, mkl, (MKL_INT)n, out, 0, 1))
MKL_CASE(mkl_exponentials, vdRngExponential(VSL_RNG_METHOD_EXPONENTIAL_ICDF, mkl, (MKL_INT)n, out, 0, 1))
MKL_CASE(mkl_advance, vslSkipAheadStream(mkl, 1000000007))
#define MKL(by, run, n) add_case("", by, run, n, NULL)
#else
#define MKL(by, run, n) NULL
#endif

static void *symbol(void *library, const char *name)
{
    void *address = dlsym(library, name);
    if (!address) {
        fprintf(stderr, "%s\n", dlerror());
        exit(1);
    }
    return address;
}

static void *open_library(const char *path)
{
    /* Without DEEPBIND, a library's calls to its own functions would reach ours. */
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    if (!library) {
        fprintf(stderr, "%s\n", dlerror());
        exit(1);
    }
    return library;
}

static Library *draws_of(const char *name, void *handle)
{
    RngStream (*create_stream)(const char *) = symbol(handle, "RngStream_CreateStream");
    void (*increase_precision)(RngStream, int) = symbol(handle, "RngStream_IncreasedPrecis");
    Library *library = malloc(sizeof *library);
    library->name = name;
    library->u01 = symbol(handle, "RngStream_RandU01");
    library->whole = symbol(handle, "RngStream_RandInt");
    library->plain = create_stream("");
    library->precise = create_stream("");
    increase_precision(library->precise, 1);
    for (int i = 0; i < IN_TURN; i++)
        library->many[i] = create_stream("");
    return library;
}

/* A comparison of different numbers would mean nothing. */
static void check_same_numbers(const Library *library)
{
    RngStream g = RngStream_CreateStreamAt(NULL, NULL, 0);
    for (int i = 0; i < 100000; i++)
        if (library->u01(library->plain) != RngStream_RandU01(g)) {
            fprintf(stderr, "%s gives other numbers, from draw %d on\n", library->name, i);
            exit(1);
        }
    RngStream_DeleteStream(&g);
}

/* Gives the other library's RandU01 case. */
static Case *add_draws(const Library *mine, const Library *other, const Library *empty)
{
    const struct { const char *work; void (*run)(const Case *, size_t); size_t n; } draws[] = {
        {"RandU01", draw, 1},
        {"RandInt", draw_int, 1},
        {"RandU01, increased precision", draw_precise, 1},
        {"RandU01, streams in turn", draw_in_turn, IN_TURN},
    };
    Case *theirs[4];
    check_same_numbers(other);
    for (int i = 0; i < 4; i++) {
        Case *subject = add_case(draws[i].work, "", draws[i].run, draws[i].n, mine);
        add_row(subject, theirs[i] = add_case("", other->name, draws[i].run, draws[i].n, other));
        if (i == 0 && empty)
            add_row(subject, add_case("", "empty call", draw, 1, empty));
    }
    return theirs[0];
}

static void add_fills(Case *baseline)
{
    const size_t sizes[] = {4, 6, 8, 16, 64, 256, 4096, 1000000, LONGEST};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        const size_t n = sizes[i];
        Case *subject = add_case("FillU01", "FillU01", fill, n, ours);
        Case *intel = MKL("vdRngUniform", mkl_fill, n);
        if (intel)
            add_row(subject, intel);
        if (n <= 4096)
            add_row(subject, add_case("", "own call loop", call_loop, n, ours));
        if (n >= 4096)
            add_row(subject, add_case("", "plain stores", stores, n, NULL));
        if (n == 4096)
            add_row(subject, baseline);
        if (n == LONGEST) {
            add_row(add_case("FillU01Parallel, 2 threads", "", fill_on_two, n, NULL), subject);
            add_row(add_case("Plain arithmetic, 2 threads", "", count_on_two, n, NULL), add_case("", "1 thread", count_on_one, n, NULL));
        }
    }
    const char *modes[] = {"FillU01, antithetic", "FillU01, increased precision"};
    for (int mode = 0; mode < 2; mode++) {
        RngStream g = RngStream_CreateStream("");
        (mode ? RngStream_IncreasedPrecis : RngStream_SetAntithetic)(g, 1);
        for (size_t n = 4; n <= 4096; n *= 1024)
            add_row(add_case(modes[mode], "", fill, n, g), add_case("", "own call loop", call_loop, n, g));
    }
    add_row(add_case("FillU01Float", "", fill_floats, 4096, NULL), NULL);
    add_row(add_case("FillInt", "", fill_ints, 4096, NULL), NULL);
}

static void add_variates(void)
{
    add_row(add_case("FillU01, NormalArray", "", normals, 4096, NULL), MKL("vdRngGaussian, ICDF", mkl_normals, 4096));
    add_row(add_case("FillU01, ExponentialArray", "", exponentials, 4096, NULL), MKL("vdRngExponential", mkl_exponentials, 4096));
    add_row(add_case("FillU01, Invert on Poisson(100)", "", discrete, 4096, RngDiscrete_CreatePoisson(100)), NULL);
    add_row(add_case("FillU01, Invert on Poisson(10^9)", "", discrete, 4096, RngDiscrete_CreatePoisson(1e9)), NULL);
}

static void add_jumps(void)
{
    add_row(add_case("AdvanceState(0, 10^9 + 7)", "", advance, 1, NULL), MKL("vslSkipAheadStream", mkl_advance, 1));
    add_row(add_case("ResetNextSubstream", "", next_substream, 1, NULL), NULL);
    add_row(add_case("ResetSubstreamAt", "", substream_at, 1, NULL), NULL);
    add_row(add_case("CreateStream, DeleteStream", "", create, 1, NULL), NULL);
    add_row(add_case("CreateStreamAt, DeleteStream", "", create_at, 1, NULL), NULL);
}

static void add_generators(Case *baseline)
{
    const char *names[] = {"mrg32k3a", "mrg31k3p", "lfsr113", "lfsr258", "philox4x32", "mlcg1986"};
    static char works[6][2][64];
    for (int i = 0; i < 6; i++) {
        RandomStream g = RandomStream_Create(names[i], NULL, 0, 0);
        snprintf(works[i][0], sizeof works[i][0], "RandomStream_RandU01, %s", names[i]);
        snprintf(works[i][1], sizeof works[i][1], "RandomStream_FillU01, %s", names[i]);
        add_row(add_case(works[i][0], "", generic_draw, 1, g), baseline);
        add_row(add_case(works[i][1], "", generic_fill, 4096, g), baseline);
    }
    add_row(add_case("Random, of rngs.h", "", rngs_draw, 1, NULL), baseline);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fprintf(stderr, "usage: %s BASELINE.so [OTHER.so ...]\n", argv[0]);
        return 2;
    }
    out = aligned_alloc(64, LONGEST * sizeof *out);
    ours = RngStream_CreateStream("");
#ifdef WITH_MKL
    MKLVersion version;
    mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
    mkl_get_version(&version);
    printf("MKL %d.%d: %s\n", version.MajorVersion, version.UpdateVersion, version.Processor);
    vslNewStream(&mkl, VSL_BRNG_MRG32K3A, 12345);
#else
    fprintf(stderr, "No MKL rows. For them: pip install mkl mkl-include, and set MKLROOT to Python's prefix.\n");
#endif
    printf("rngstreams %s, back end %s\n\n", RngStream_Version(), RngStream_Backend());

    void *yardstick = open_library(argv[1]);
    const Library *mine = draws_of("", RTLD_DEFAULT);
    const Library empty = {.u01 = symbol(yardstick, "empty_call")};
    Case *baseline = add_draws(mine, draws_of("baseline", yardstick), &empty);
    for (int i = 2; i < argc; i++)
        add_draws(mine, draws_of(argv[i], open_library(argv[i])), NULL);
    add_fills(baseline);
    add_variates();
    add_jumps();
    add_generators(baseline);
    /* The example simulates 8 million days, with either library's streams and our table. */
    add_row(add_case("Inventory example, per day", "", program, 8000000, "./inventory >/dev/null"),
            add_case("", "baseline", program, 8000000, "./inventory-baseline >/dev/null"));

    report(getenv("ONLY") ? getenv("ONLY") : "");
    return 0;
}
