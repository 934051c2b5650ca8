/* What runs on the small stack of a coroutine, under which lies a page that no one may touch. */
#define _DEFAULT_SOURCE
#define RNGSTREAM_LOOK_AHEAD
#include "../support/state.h"
#include <RandomStream.h>
#include <sys/mman.h>
#include <ucontext.h>

enum { GUARD = 65536, PAINT = 0xa5 };
static RngStream classic;
static RandomStream any;

/* Gives how much of the stack was used. */
static size_t run_on(size_t size, void (*work)(void))
{
    static ucontext_t caller, coroutine;
    unsigned char *const stack = (unsigned char *)mmap(NULL, GUARD + size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) + GUARD;
    CHECK(mprotect(stack - GUARD, GUARD, PROT_NONE) == 0 && getcontext(&coroutine) == 0);
    coroutine.uc_stack = (stack_t){.ss_sp = memset(stack, PAINT, size), .ss_size = size};
    coroutine.uc_link = &caller;
    makecontext(&coroutine, work, 0);
    CHECK(swapcontext(&caller, &coroutine) == 0);
    size_t unused = 0;
    while (stack[unused] == PAINT)
        unused++;
    return size - unused;
}

static void classic_draws(void)
{
    unsigned long state[6];
    for (int mode = 0; mode < 4; mode++) {
        RngStream_SetAntithetic(classic, mode & 1), RngStream_IncreasedPrecis(classic, mode & 2);
        for (int i = 0; i < 4000; i++)
            RngStream_RandU01(classic), RngStream_RandInt(classic, 1, 6), RngStream_RandLong(classic, 1, 6);
        RngStream_GetState(classic, state), RngStream_RandRaw(classic);
        RngStream_ResetNextSubstream(classic), RngStream_ResetStartSubstream(classic);
        RngStream_ResetSubstreamAt(classic, 12345), RngStream_ResetStartStream(classic);
    }
}

static void draws(void)
{
    for (int round = 0; round < 6; round++) {
        for (int i = 0; i < 1500; i++)
            RandomStream_RandU01(any), RandomStream_RandInt(any, 1, 6), RandomStream_RandLong(any, 1, 6);
        RandomStream_SetAntithetic(any, round % 2 == 0);
    }
    RandomStream_ResetStartSubstream(any), RandomStream_ResetStartStream(any);
}

static void next_substream(void) { RandomStream_ResetNextSubstream(any); }
static void far_substream(void) { CHECK(RandomStream_ResetSubstreamAt(any, 12345) == 0); }

static void exponentials(void)
{
    for (int i = 0; i < 5000; i++)
        RandomStream_Exponential(any, 2);
}

static void normals(void)
{
    for (int i = 0; i < 5000; i++)
        RandomStream_Normal(any, 0, 2);
}

int main(void)
{
    /* The process's first draw, which picks the back end, is among these. */
    classic = RngStream_CreateStream("");
    printf("classic %zu\n", run_on(4096, classic_draws));
    for (size_t i = 0; i < COUNT(GENERATORS); i++) {
        const int is_large = !strcmp(GENERATORS[i], "mt19937");
        any = RandomStream_Create(GENERATORS[i], NULL, 0, 1);
        printf("%s: draws %zu", GENERATORS[i], run_on(4096, draws));
        printf(", next substream %zu", run_on(is_large ? 6144 : 4096, next_substream));
        printf(", far one %zu", run_on(is_large ? 12288 : 4096, far_substream));
        printf(", exponentials %zu", run_on(is_large ? 6144 : 4096, exponentials));
        printf(", normals %zu\n", run_on(7168, normals));
    }
    return 0;
}
