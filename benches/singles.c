/* One value at a time: RandomStream against the classic API, and against the fastest peers. */
#include "case.h"
#include "peers.h"
#include <RandomStream.h>
#include <RngStream.h>
#include <math.h>
#ifdef WITH_GSL
#include <gsl/gsl_randist.h>
#endif

typedef struct {
    RandomStream ours[8];
    RngStream classic[8];
} Streams;

/* A fork that keeps its own code, and takes only our step. Its callers are in other files. */
typedef struct {
    double position[6];
    char is_antithetic;
} Fork;

__attribute__((noinline)) double fork_step(Fork *fork) { return RngStream_RandU01Of(fork->position, fork->is_antithetic, 0); }

#define OURS(k) context->ours[k]
#define CLASSIC(k) context->classic[k]
#define BY_LIBM(u, mean) (-(mean) * log(1 - (u)))

static CASE(uniform, struct RandomStream_State, KEEP(RandomStream_RandU01(context)))
#define WHOLE(i, j) RandomStream_RandInt(context, i, j)
WHOLE_CASES(whole, struct RandomStream_State)
#undef WHOLE
#define WHOLE(i, j) RngStream_RandInt(context, i, j)
WHOLE_CASES(classic, struct RngStream_InfoState)
static CASE(exponential, struct RandomStream_State, KEEP(RandomStream_Exponential(context, 2)))
static CASE(normal, struct RandomStream_State, KEEP(RandomStream_Normal(context, 0, 1)))
static CASE(classic_uniform, struct RngStream_InfoState, KEEP(RngStream_RandU01(context)))
static CASE(fork_uniform, Fork, KEEP(fork_step(context)))
static CASE(in_turn, Streams, KEEP(RandomStream_RandU01(OURS(r % 8))))
static CASE(classic_in_turn, Streams, KEEP(RngStream_RandU01(CLASSIC(r % 8))))
static CASE(xoshiro_uniform, uint64_t, KEEP(xoshiro(context)))
static CASE(xoshiro_exponential, uint64_t, KEEP(BY_LIBM(xoshiro(context), 2)))
static CASE(layered_exponential, Ziggurat, KEEP(2 * layered(context, 0)))
static CASE(layered_normal, Ziggurat, KEEP(layered(context, 1)))
#ifdef WITH_GSL
static CASE(ziggurat, gsl_rng, KEEP(gsl_ran_gaussian_ziggurat(context, 1)))
#endif

/* Lindley's recursion for the waits in an M/M/1 queue, n customers at a time. */
#define QUEUE(service, gap)                                                                        \
    double wait = 0, total = 0;                                                                    \
    for (size_t i = 0; i < n; i++) {                                                               \
        wait += service;                                                                           \
        wait -= gap;                                                                               \
        total += wait = wait > 0 ? wait : 0;                                                       \
    }                                                                                              \
    KEEP(total)
static CASE(queue, Streams, QUEUE(RandomStream_Exponential(OURS(0), 0.8), RandomStream_Exponential(OURS(1), 1)))
static CASE(classic_queue, Streams, QUEUE(BY_LIBM(RngStream_RandU01(CLASSIC(0)), 0.8), BY_LIBM(RngStream_RandU01(CLASSIC(1)), 1)))

static CASE(substream, struct RandomStream_State, RandomStream_ResetNextSubstream(context);
            for (size_t i = 0; i < n; i++) ring[i] = RandomStream_RandU01(context))
static CASE(classic_substream, struct RngStream_InfoState, RngStream_ResetNextSubstream(context);
            for (size_t i = 0; i < n; i++) ring[i] = RngStream_RandU01(context))

static RandomStream new_stream(void) { return RandomStream_Create("mrg32k3a", NULL, 0, 0); }

static Streams *new_streams(Streams *streams)
{
    for (int k = 0; k < 8; k++) {
        streams->ours[k] = RandomStream_Create("mrg32k3a", NULL, 0, (uint64_t)k);
        streams->classic[k] = RngStream_CreateStreamAt("", NULL, (uint64_t)k);
    }
    return streams;
}

void add_singles(Case *baseline)
{
    static uint64_t xoshiro_state[4] = {1, 2, 3, 4};
    static Fork fork = {{12345, 12345, 12345, 12345, 12345, 12345}, 0};
    static Streams eight, two;
    static Ziggurat ziggurats[2];
    RngStream classic = RngStream_CreateStream("");

    Case *one = add_case("Single RandomStream_RandU01", "", uniform, 1, new_stream());
    Case *classic_one = add_case("", "RngStream_RandU01", classic_uniform, 1, classic);
    add_row(add_case("Single draw of a fork that takes our step", "", fork_uniform, 1, &fork), classic_one);
    add_row(one, baseline);
    add_row(one, classic_one);
    add_row(one, add_case("", "xoshiro256++, inlined", xoshiro_uniform, 1, xoshiro_state));
    const struct { const char *work; Run *run; } waiting[] = {
        {"Single RandomStream_RandU01", uniform}, {"Single RandomStream_Exponential", exponential}, {"Single RandomStream_Normal", normal}};
    Case *classic_waiting = add_case("", "RngStream_RandU01", classic_uniform, 1, classic);
    for (int i = 0; i < 3; i++) {
        Case *subject = add_case(titled(waiting[i].work, ", where loads wait"), "", waiting[i].run, 1, new_stream());
        subject->loads_wait = classic_waiting->loads_wait = 1;
        add_row(subject, classic_waiting);
    }
    Case *turns = add_case("Single RandomStream_RandU01, eight streams in turn", "", in_turn, 1, new_streams(&eight));
    add_row(turns, add_case("", "RngStream_RandU01, in turn too", classic_in_turn, 1, &eight));
    Run *const wholes[2][WHOLES] = {WHOLE_RUNS(whole), WHOLE_RUNS(classic)};
    for (int i = 0; i < WHOLES; i++)
        add_row(add_case(titled("Single RandomStream_", WHOLE_NAMES[i]), "", wholes[0][i], 256, new_stream()),
                add_case("", "RngStream_RandInt", wholes[1][i], 256, classic));
    Case *exponentials = add_case("Single RandomStream_Exponential", "", exponential, 1, new_stream());
    add_row(exponentials, add_case("", "xoshiro256++, -mean * log(1 - u)", xoshiro_exponential, 1, xoshiro_state));
    add_row(exponentials, add_case("", "a ziggurat on xoshiro256++", layered_exponential, 1, new_ziggurat(&ziggurats[0], 0)));
    Case *gsl = NULL;
#ifdef WITH_GSL
    gsl = add_case("", "GSL's ziggurat on taus2", ziggurat, 1, gsl_rng_alloc(gsl_rng_taus2));
#endif
    Case *normals = add_case("Single RandomStream_Normal", "", normal, 1, new_stream());
    add_row(normals, gsl);
    add_row(normals, add_case("", "a ziggurat on xoshiro256++", layered_normal, 1, new_ziggurat(&ziggurats[1], 1)));
    add_row(add_case("Single M/M/1 customer", "", queue, 1000, new_streams(&two)), add_case("", "classic API and libm", classic_queue, 1000, &two));
    const size_t lengths[] = {4, 32, 512};
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)
        add_row(add_case("Single draws in a new substream", "", substream, lengths[i], new_stream()),
                add_case("", "classic API", classic_substream, lengths[i], classic));
}
