/* What the benchmark times.
 *
 *     bench BASELINE.so [OTHER.so ...]
 *
 * ONLY=text in the environment keeps the rows whose work holds that text. */
#define _GNU_SOURCE
#include "case.h"
#include <RngInvert.h>
#include <RngStream.h>
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST = 10000000, IN_TURN = 1000 };

/* The draws of any library with the classic ABI. All are called through such pointers. */
typedef struct {
    const char *name;
    double (*u01)(RngStream);
    int (*whole)(RngStream, int, int);
    RngStream plain, precise, many[IN_TURN];
} Library;

double *out;
static RngStream ours;

static CASE(draw, Library, KEEP(context->u01(context->plain)))
static CASE(draw_int, Library, ((int *)ring)[r % 256] = context->whole(context->plain, 1, 1000))
static CASE(draw_precise, Library, KEEP(context->u01(context->precise)))
static CASE(draw_in_turn, Library, for (size_t i = 0; i < n; i++) out[i] = context->u01(context->many[i]))
static CASE(call_loop, struct RngStream_InfoState, for (size_t i = 0; i < n; i++) out[i] = RngStream_RandU01(context))
static CASE(fill, struct RngStream_InfoState, RngStream_FillU01(context, out, n))
static CASE(fill_floats, void, RngStream_FillU01Float(ours, (float *)out, n))
static CASE(fill_ints, void, RngStream_FillInt(ours, (int *)out, n, 1, 1000))
static CASE(fill_on_two, void, RngStream_FillU01Parallel(ours, out, n, 2))
static CASE(normals, void, RngStream_FillU01(ours, out, n), RngInvert_NormalArray(out, n, 0, 1))
static CASE(exponentials, void, RngStream_FillU01(ours, out, n), RngInvert_ExponentialArray(out, n, 1))
static CASE(discrete, struct RngDiscrete_Table, RngStream_FillU01(ours, out, n);
     for (size_t i = 0; i < n; i++) out[i] = (double)RngDiscrete_Invert(context, out[i]))
static CASE(advance, void, RngStream_AdvanceState(ours, 0, 1000000007))
static CASE(next_substream, void, ((void (*)(RngStream))context)(ours))
static CASE(init_at, void, ((int (*)(RngStream, const unsigned long *, uint64_t))context)(ours, NULL, r * 0x9e3779b97f4a7c15u >> 44))
static CASE(shuffle, void, ((int (*)(RngStream, void *, size_t, size_t))context)(ours, out, n, sizeof(int)))
static CASE(substream_at, void, RngStream_ResetSubstreamAt(ours, r * 0x9e3779b97f4a7c15u >> 13))
static CASE(create, void, RngStream g = RngStream_CreateStream("name"); RngStream_DeleteStream(&g))
static CASE(create_at, void, RngStream g = RngStream_CreateStreamAt("name", NULL, r * 0x9e3779b97f4a7c15u >> 1);
     RngStream_DeleteStream(&g))
static CASE(exponential, void, KEEP(RngInvert_Exponential(RngStream_RandU01(ours), 2)))
static CASE(exponential_by_libm, void, KEEP(-2 * log(1 - RngStream_RandU01(ours))))
/* Each call waits for the one before it. With this mean they stay near 0.5, and every 16th starts anew. */
static CASE(exponential_chain, double, *context = RngInvert_Exponential(r % 16 ? *context : 0.5, 0.72134752044448170))
static CASE(libm_chain, double, *context = -0.72134752044448170 * log(1 - (r % 16 ? *context : 0.5)))
static CASE(normal, void, KEEP(RngInvert_Normal(RngStream_RandU01(ours), 0, 1)))
static CASE(program, char, if (system(context) != 0) exit(1))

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
static CASE(stores, void, store_all(n, (double)r))

const char *titled(const char *first, const char *second)
{
    char *title;
    if (asprintf(&title, "%s%s", first, second) < 0)
        exit(1);
    return title;
}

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
static Case *add_draws(const Library *mine, const Library *other)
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
    }
    return theirs[0];
}

static void add_fills(Case *baseline)
{
    const size_t sizes[] = {4, 6, 8, 16, 64, 256, 4096, 1000000, LONGEST};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        const size_t n = sizes[i];
        Case *subject = add_case("FillU01", "FillU01", fill, n, ours);
        Case *intel = mkl_case("vdRngUniform", "mrg32k3a", n);
        if (intel)
            add_row(subject, intel);
        if (n <= 4096)
            add_row(subject, add_case("", "own call loop", call_loop, n, ours));
        if (n >= 4096)
            add_row(subject, add_case("", "plain stores", stores, n, NULL));
        if (n == 4096)
            add_row(subject, baseline);
        if (n == LONGEST)
            add_row(add_case("FillU01Parallel, 2 threads", "", fill_on_two, n, NULL), subject);
    }
    const char *modes[] = {"FillU01, antithetic", "FillU01, increased precision"};
    for (int mode = 0; mode < 2; mode++) {
        RngStream g = RngStream_CreateStream("");
        (mode ? RngStream_IncreasedPrecis : RngStream_SetAntithetic)(g, 1);
        add_row(add_case(modes[mode], "", fill, 4096, g), add_case("", "own call loop", call_loop, 4096, g));
    }
    add_row(add_case("FillU01Float", "", fill_floats, 4096, NULL), NULL);
    add_row(add_case("FillInt", "", fill_ints, 4096, NULL), NULL);
}

static void add_variates(void)
{
    add_row(add_case("FillU01, NormalArray", "", normals, 4096, NULL), mkl_case("vdRngGaussian, ICDF", "mrg32k3a", 4096));
    add_row(add_case("FillU01, ExponentialArray", "", exponentials, 4096, NULL), mkl_case("vdRngExponential", "mrg32k3a", 4096));
    static double chained;
    add_row(add_case("RandU01, Exponential", "", exponential, 1, NULL), add_case("", "RandU01, -mean * log(1 - u)", exponential_by_libm, 1, NULL));
    add_row(add_case("Exponential, chained", "", exponential_chain, 1, &chained), add_case("", "-mean * log(1 - u)", libm_chain, 1, &chained));
    add_row(add_case("RandU01, Normal", "", normal, 1, NULL), NULL);
    add_row(add_case("FillU01, Invert on Poisson(100)", "", discrete, 4096, RngDiscrete_CreatePoisson(100)), NULL);
    add_row(add_case("FillU01, Invert on Poisson(10^9)", "", discrete, 4096, RngDiscrete_CreatePoisson(1e9)), NULL);
}

/* Against each other library that has the function. */
static void add_shared_calls(int libraries, char **paths)
{
    const struct { const char *work, *function; void (*run)(const Case *, size_t); size_t n; } calls[] = {
        {"ResetNextSubstream", "RngStream_ResetNextSubstream", next_substream, 1},
        {"InitStreamAt, below 2^20", "RngStream_InitStreamAt", init_at, 1},
        {"Shuffle of ints", "RngStream_Shuffle", shuffle, 10},
        {"Shuffle of ints", "RngStream_Shuffle", shuffle, 16384},
    };
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        Case *subject = add_case(calls[i].work, "", calls[i].run, calls[i].n, symbol(RTLD_DEFAULT, calls[i].function));
        add_row(subject, NULL);
        for (int k = 0; k < libraries; k++) {
            const void *theirs = dlsym(open_library(paths[k]), calls[i].function);
            if (theirs)
                add_row(subject, add_case("", paths[k], calls[i].run, calls[i].n, theirs));
        }
    }
}

static void add_jumps(void)
{
    add_row(add_case("AdvanceState(0, 10^9 + 7)", "", advance, 1, NULL), mkl_case("vslSkipAheadStream", "mrg32k3a", 1));
    add_row(add_case("ResetSubstreamAt", "", substream_at, 1, NULL), NULL);
    add_row(add_case("CreateStream, DeleteStream", "", create, 1, NULL), NULL);
    add_row(add_case("CreateStreamAt, DeleteStream", "", create_at, 1, NULL), NULL);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fprintf(stderr, "usage: %s BASELINE.so [OTHER.so ...]\n", argv[0]);
        return 2;
    }
    out = aligned_alloc(64, LONGEST * sizeof *out);
    ours = RngStream_CreateStream("");
    start_mkl();
    printf("rngstreams %s, back end %s\n\n", RngStream_Version(), RngStream_Backend());

    void *yardstick = open_library(argv[1]);
    const Library *mine = draws_of("", RTLD_DEFAULT);
    Case *baseline = add_draws(mine, draws_of("baseline", yardstick));
    for (int i = 2; i < argc; i++)
        add_draws(mine, draws_of(argv[i], open_library(argv[i])));
    add_singles(baseline);
    add_ways();
    add_fills(baseline);
    add_short_arrays();
    add_positions();
    add_births();
    add_variates();
    add_jumps();
    add_shared_calls(argc - 2, argv + 2);
    add_generators(baseline);
    add_devices(baseline);
    /* The example simulates 8 million days, with either library's streams and our table. */
    Case *header = add_case("Inventory example, per day, header too", "", program, 8000000, "./inventory-ahead >/dev/null");
    Case *swap = add_case("Inventory example, per day", "the plain swap", program, 8000000, "./inventory >/dev/null");
    Case *original = add_case("", "baseline", program, 8000000, "./inventory-baseline >/dev/null");
    add_row(swap, original);
    add_row(header, original);
    add_row(header, swap);

    report(getenv("ONLY") ? getenv("ONLY") : "");
    return 0;
}
