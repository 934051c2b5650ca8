/* A stream for each agent: RngPosition.h against an array of the classic struct, and against peers. */
#include "model.h"
#include "peers.h"
#include <RngPosition.h>
#include <RngStream.h>
#include <stdlib.h>

typedef struct RngStream_InfoState Classic;
typedef struct {
    RngPosition *positions;
    size_t n, draws;
} Shape;

static CASE(fill, Shape, RngPosition_FillU01(context->positions, context->n, out, context->draws))
static CASE(singles, Shape, const Shape shape = *context; double *u = out;
            for (size_t j = 0; j < shape.draws; j++) for (size_t i = 0; i < shape.n; i++) *u++ = RngPosition_RandU01(&shape.positions[i]))
static CASE(classic_singles, Classic, for (size_t j = 0; j < n; j += BATCH) for (size_t i = 0; i < BATCH; i++) ring[j + i] = RngStream_RandU01(&context[i]))
static CASE(single, RngPosition, KEEP(RngPosition_RandU01(context)))
static CASE(classic_single, Classic, KEEP(RngStream_RandU01(context)))
static CASE(start, RngPosition, RngPosition_Init(context, n, NULL, 0, 0))
static CASE(classic_start, Classic, for (size_t i = 0; i < n; i++) RngStream_InitStreamAt(&context[i], NULL, i))
static CASE(jump, RngPosition, RngPosition_Init(context, 1, NULL, r % AGENTS, 7))
static CASE(classic_jump, Classic, RngStream_InitStreamAt(context, NULL, r % AGENTS), RngStream_ResetSubstreamAt(context, 7))

#define BY_CALLS(draw) MODEL(, draw, draw, draw)

static CASE(model, RngPosition, MODEL(RngPosition_FillU01(context + base, BATCH, u[0], DRAWS), u[0][i], u[1][i], u[2][i]))
static CASE(classic_model, Classic, BY_CALLS(RngStream_RandU01(&context[base + i])))
static CASE(xoshiro_model, uint64_t, BY_CALLS(xoshiro(&context[4 * (base + i)])))
static CASE(philox_model, void, uint32_t words[4];
            MODEL(, (philox(words, (uint32_t)(base + i), (uint32_t)r), words[0] * 0x1p-32), words[1] * 0x1p-32, words[2] * 0x1p-32))

static Case *shaped(const char *work, const char *by, Run *run, RngPosition *positions, size_t n, size_t draws)
{
    Shape *shape = malloc(sizeof *shape);
    *shape = (Shape){positions, n, draws};
    return add_case(work, by, run, n * draws, shape);
}

void add_positions(void)
{
    RngPosition *positions = malloc(AGENTS * sizeof *positions);
    Classic *classic = malloc(AGENTS * sizeof *classic);
    uint64_t *states = malloc(4 * AGENTS * sizeof *states), seeder[4] = {1, 2, 3, 4};
    RngPosition_Init(positions, AGENTS, NULL, 0, 0);
    for (size_t i = 0; i < AGENTS; i++)
        RngStream_InitStreamAt(&classic[i], NULL, i);
    for (size_t i = 0; i < 4 * AGENTS; i++)
        states[i] = xoshiro_word(seeder);
    check_philox();

    const char *by = "classic structs";
    Case *in_turn = add_case("", by, classic_singles, BATCH, classic);
    add_row(shaped("Positions: one draw from each of 256", "", fill, positions, BATCH, 1), in_turn);
    add_row(shaped("Positions: four draws from each of 256", "", fill, positions, BATCH, 4), add_case("", by, classic_singles, 4 * BATCH, classic));
    Case *agents = add_case("Positions: a draw in the model of 2^20 agents", "", model, DRAWS * AGENTS, positions);
    add_row(agents, add_case("", by, classic_model, DRAWS * AGENTS, classic));
    add_row(agents, add_case("", "xoshiro256++, inlined", xoshiro_model, DRAWS * AGENTS, states));
    add_row(agents, add_case("", "Philox4x32-10, inlined", philox_model, DRAWS * AGENTS, NULL));
    add_row(add_case("Positions: Init", "", start, AGENTS, positions), add_case("", "InitStreamAt", classic_start, AGENTS, classic));
    add_row(add_case("Positions: Init", "", jump, 1, positions), add_case("", "InitStreamAt, ResetSubstreamAt", classic_jump, 1, classic));
    add_row(shaped("Positions: RandU01, 256 in turn", "", singles, positions, BATCH, 1), in_turn);
    add_row(add_case("Positions: RandU01, on one", "", single, 1, positions), add_case("", by, classic_single, 1, classic));

    const struct { const char *name; size_t n, draws; } shapes[] = {
        {"1 by 1", 1, 1}, {"1 by 3", 1, 3}, {"1 by 4096", 1, 4096}, {"2 by 1", 2, 1}, {"3 by 1", 3, 1}, {"3 by 1024", 3, 1024},
        {"4 by 1", 4, 1}, {"7 by 1", 7, 1}, {"4096 by 1024", 4096, 1024}, {"2^20 by 1", AGENTS, 1}};
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++)
        add_row(shaped(titled("Positions by draws: ", shapes[i].name), "", fill, positions, shapes[i].n, shapes[i].draws),
                shaped("", "own call loop", singles, positions, shapes[i].n, shapes[i].draws));
}
