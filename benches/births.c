/* Agents that are born during a run, noise from a key, and draws that depend on the agent. */
#include "model.h"
#include "peers.h"
#include <RngPosition.h>
#include <stdlib.h>

enum { SOURCES = 4096, BANK = 4096 };

static CASE(spawn, RngPosition, context[1 + r % BATCH] = RngPosition_Spawn(context))
static CASE(descend, RngPosition, *context = RngPosition_Spawn(context))
static CASE(derive, RngPosition, context[1 + r % BATCH] = RngPosition_Derive(context, r))
static CASE(far_stream, RngPosition, RngPosition_Init(&context[1 + r % BATCH], 1, NULL, r * 0x9e3779b97f4a7c15u >> 1, 0))

static uint64_t keys[AGENTS];
static CASE(derive_array, RngPosition, RngPosition_DeriveArray(context + 1, n, context, keys))
static CASE(derive_loop, RngPosition, for (size_t i = 0; i < n; i++) context[1 + i] = RngPosition_Derive(context, keys[i]))

/* Each generator has a state, three uniforms for a collision, and a way to make a child. */
static inline void ours_three(RngPosition *state, double u[3])
{
    u[0] = RngPosition_RandU01(state), u[1] = RngPosition_RandU01(state), u[2] = RngPosition_RandU01(state);
}
#define ours_child RngPosition_Spawn

typedef struct { uint64_t words[4]; } Xoshiro;
static inline void xoshiro_three(Xoshiro *state, double u[3])
{
    u[0] = xoshiro(state->words), u[1] = xoshiro(state->words), u[2] = xoshiro(state->words);
}

/* Its authors advise SplitMix64 for seeding. */
static inline Xoshiro xoshiro_child(Xoshiro *parent)
{
    Xoshiro child;
    uint64_t counter = xoshiro_word(parent->words);
    for (int i = 0; i < 4; i++) {
        uint64_t z = counter += 0x9e3779b97f4a7c15u;
        z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
        z = (z ^ z >> 27) * 0x94d049bb133111ebu;
        child.words[i] = z ^ z >> 31;
    }
    return child;
}

/* One block serves a collision, and one a birth. */
typedef struct { uint32_t key, counter; } Philox;
static inline void philox_three(Philox *state, double u[3])
{
    uint32_t words[4];
    philox(words, state->key, state->counter++);
    u[0] = words[0] * 0x1p-32, u[1] = words[1] * 0x1p-32, u[2] = words[2] * 0x1p-32;
}

static inline Philox philox_child(Philox *parent)
{
    uint32_t words[4];
    philox(words, parent->key, parent->counter++);
    return (Philox){words[0], words[1]};
}

/* The slab of examples/transport: a collision takes three draws and a logarithm. A tenth of them end
 * the particle with two births, and a fifth with none. */
#define SLAB(name, State)                                                                          \
    static double name##_history(State source)                                                     \
    {                                                                                              \
        static struct { State state; double x, mu; } bank[BANK];                                   \
        double leaked = 0, u[3];                                                                   \
        bank[0].state = source, bank[0].x = 0, bank[0].mu = 1;                                     \
        for (int waiting = 1; waiting > 0;) {                                                      \
            State state = bank[--waiting].state;                                                   \
            double x = bank[waiting].x, mu = bank[waiting].mu;                                     \
            do {                                                                                   \
                name##_three(&state, u);                                                           \
                x -= mu * log(1 - u[0]), mu = 2 * u[1] - 1;                                        \
            } while (x >= 0 && x <= 10 && u[2] >= 0.3);                                            \
            if (x < 0 || x > 10)                                                                   \
                leaked++;                                                                          \
            else if (u[2] < 0.1)                                                                   \
                for (int i = 0; i < 2; i++, waiting++, mu = -mu)                                   \
                    bank[waiting].state = name##_child(&state), bank[waiting].x = x, bank[waiting].mu = mu; \
        }                                                                                          \
        return leaked;                                                                             \
    }                                                                                              \
    static CASE(name##_slab, State, for (size_t i = 0; i < n; i++) ring[i] = name##_history(name##_child(context)))
SLAB(ours, RngPosition)
SLAB(xoshiro, Xoshiro)
SLAB(philox, Philox)

/* The model takes its draws from each (id, step). No state is stored. */
static CASE(ours_keyed, RngPosition, const RngPosition step = RngPosition_Derive(context, r);
            MODEL((RngPosition_DeriveArray(context + 1, BATCH, &step, keys + base), RngPosition_FillU01(context + 1, BATCH, u[0], DRAWS)),
                  u[0][i], u[1][i], u[2][i]))
static CASE(philox_keyed, void, uint32_t w[4];
            MODEL(, (philox(w, (uint32_t)keys[base + i], (uint32_t)r), w[0] * 0x1p-32), w[1] * 0x1p-32, w[2] * 0x1p-32))

/* A healthy agent takes one draw, and an ill one three. About a fifth are ill. */
#define EPIDEMIC(prepare, first, next)                                                             \
    for (size_t base = 0; base < AGENTS; base += BATCH) {                                          \
        prepare;                                                                                   \
        for (size_t i = base; i < base + BATCH; i++) {                                             \
            const double u = first;                                                                \
            if (is_ill[i]) {                                                                       \
                ring[i % BATCH] += next;                                                           \
                is_ill[i] = u * next > 0.05;                                                       \
            } else {                                                                               \
                is_ill[i] = u < 0.05;                                                              \
            }                                                                                      \
        }                                                                                          \
    }
static unsigned char is_ill[AGENTS];
static CASE(ours_epidemic, RngPosition, EPIDEMIC(, RngPosition_RandU01(&context[i]), RngPosition_RandU01(&context[i])))
static CASE(filled_epidemic, RngPosition, double firsts[BATCH];
            EPIDEMIC(RngPosition_FillU01(context + base, BATCH, firsts, 1), firsts[i - base], RngPosition_RandU01(&context[i])))
static CASE(xoshiro_epidemic, Xoshiro, EPIDEMIC(, xoshiro(context[i].words), xoshiro(context[i].words)))

void add_births(void)
{
    static Philox counted;
    RngPosition *ours = malloc(AGENTS * sizeof *ours);
    Xoshiro *theirs = malloc(AGENTS * sizeof *theirs), seeder = {{1, 2, 3, 4}};
    RngPosition_Init(ours, AGENTS, NULL, 0, 0);
    for (size_t i = 0; i < AGENTS; i++)
        theirs[i] = xoshiro_child(&seeder), keys[i] = i;

    const char *by_xoshiro = "xoshiro256++, inlined", *by_philox = "Philox4x32-10, inlined";
    Case *by_index = add_case("", "Init at a 63-bit index", far_stream, 1, ours);
    add_row(add_case("Births: Spawn", "", spawn, 1, ours), by_index);
    add_row(add_case("Births: Spawn, in a line of descent", "", descend, 1, ours), by_index);
    add_row(add_case("Births: Derive", "", derive, 1, ours), by_index);
    const size_t lengths[] = {1, 3, 4, 16, BATCH, AGENTS - 1};
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)
        add_row(add_case("Births: DeriveArray", "", derive_array, lengths[i], ours), add_case("", "own call loop", derive_loop, lengths[i], ours));

    Case *slab = add_case("Births: slab transport, per source particle", "", ours_slab, SOURCES, ours);
    add_row(slab, add_case("", by_philox, philox_slab, SOURCES, &counted));
    add_row(slab, add_case("", by_xoshiro, xoshiro_slab, SOURCES, theirs));
    add_row(add_case("Births: three draws for each (id, step)", "", ours_keyed, AGENTS, ours), add_case("", by_philox, philox_keyed, AGENTS, NULL));
    Case *epidemic = add_case("", by_xoshiro, xoshiro_epidemic, AGENTS, theirs);
    add_row(add_case("Positions: an epidemic, by single draws", "", ours_epidemic, AGENTS, ours), epidemic);
    add_row(add_case("Positions: an epidemic, first draws by a fill", "", filled_epidemic, AGENTS, ours), epidemic);
}
