/* device.h against the library: on the host, under OpenMP or OpenACC, or with -DOPENCL on a
 * device. The arguments are edges.trace and, for OpenCL, the include folder. */
#include "../support/state.h"
#include "exercise.h"
#include <math.h>
#include <rngstreams/transfer.h>
#ifdef OPENCL
#include "../../examples/opencl/opencl.h"
#endif

_Static_assert(sizeof(RngDevice_Stream) == 80 && sizeof RngDevice_Jumps <= 16384, "the promised sizes");

enum { TASKS = 4096 };
static Task tasks[TASKS];
static Outcome outcomes[TASKS], expected[TASKS];
static size_t count;

static void add(RngStream g, int addressed, uint64_t stream, uint64_t substream, int steps)
{
    for (int mode = 0; mode < 4; mode++) {
        CHECK(count < TASKS);
        Task *task = &tasks[count++];
        *task = (Task){.stream = stream, .substream = substream, .addressed = addressed, .steps = steps};
        CHECK(RngDevice_FromStream(&task->g, g) == 0);
        task->g.Anti = -(mode & 1);
        task->g.IncPrec = mode & 2;
    }
}

/* Each seed of the trace, and the places just before its rare residues and draws of 0 or 1. */
static void add_edges(const char *path)
{
    char line[256];
    unsigned long s[6];
    int rare = 0;
    RngStream g = RngStream_CreateStream("");
    FILE *trace = fopen(path, "r");
    CHECK(trace != NULL);
    while (fgets(line, sizeof line, trace)) {
        if (sscanf(line, "seed %*d %lu %lu %lu %lu %lu %lu", s, s + 1, s + 2, s + 3, s + 4, s + 5) != 6)
            continue;
        CHECK(RngStream_SetSeed(g, s) == 0);
        add(g, 0, 0, 0, 8192);
        for (int step = 0; step < 16384; step++) {
            const uint32_t z = RngStream_RandRaw(g);
            if (z <= 1 || z >= 4294967086u || g->Cg[2] <= 1 || g->Cg[5] <= 1 || g->Cg[2] == 4294967086 || g->Cg[5] == 4294944442) {
                struct RngStream_InfoState before = *g;
                RngStream_AdvanceState(&before, 0, -2);
                add(&before, 0, 0, 0, 0);
                rare++;
            }
        }
    }
    CHECK(rare > 50);
    CHECK(RngStream_SetSeed(g, SEED(2313096369, 241891026, 3194427534, 2478859726, 1103296842, 416073385)) == 0);
    add(g, 0, 0, 0, 0);
}

static void add_indices(void)
{
    const uint64_t streams = UINT64_C(18446446923712103913), substreams = UINT64_C(1) << 51;
    RngStream g = RngStream_CreateStreamAt("", SEED(4294967086, 0, 4294967086, 4294944442, 4294944442, 1), 0);
    for (int bit = 0; bit < 64; bit++)
        add(g, 1 + bit % 2, UINT64_C(1) << bit, UINT64_C(1) << bit % 51, 0);
    add(g, 1, streams - 1, substreams - 1, 100);
    add(g, 2, streams - 1, substreams - 1, 100);
    RngStream_ResetNextSubstream(g);
    RngStream_RandU01(g);
    add(g, 1, streams, substreams, 0);
    add(g, 2, UINT64_MAX, UINT64_MAX, 0);
}

static Outcome through_the_library(Task task)
{
    Outcome o = {.checksum = 0};
    struct RngStream_InfoState g, copy;
    unsigned long seed[6];
    CHECK(RngDevice_ToStream(&g, &task.g) == 0);
    if (task.addressed) {
        for (int i = 0; i < 6; i++)
            seed[i] = task.g.Ig[i];
        o.statuses[0] = RngStream_InitStreamAt(&g, task.addressed == 1 ? seed : NULL, task.stream);
        o.statuses[1] = RngStream_ResetSubstreamAt(&g, task.substream);
        g.Anti = task.g.Anti, g.IncPrec = task.g.IncPrec;
    }
    static double values[8192];
    copy = g, RngStream_FillU01(&copy, values, (size_t)task.steps);
    o.checksum = checksum(values, (size_t)task.steps);
    for (int i = 0; i < DRAWS; i++) {
        copy = g, o.raw[i] = RngStream_RandRaw(&copy);
        copy = g, RngStream_FillU01Float(&copy, &o.floats[i], 1);
        copy = g, o.ints[i] = RngStream_RandInt(&copy, LOWER(i), UPPER(i));
        o.uniforms[i] = RngStream_RandU01(&g);
        o.shifted[i] = o.uniforms[i] - 0.5;
        if (i == 5 || i == 7 || i == 9)
            (i == 5 ? RngStream_ResetStartSubstream : i == 7 ? RngStream_ResetStartStream : RngStream_ResetNextSubstream)(&g);
    }
    CHECK(RngDevice_FromStream(&o.g, &g) == 0);
    return o;
}

static void refusals(void)
{
    const uint32_t bad[][6] = {{0, 0, 0, 1, 1, 1}, {1, 1, 1, 0, 0, 0}, {1, 4294967087u, 1, 1, 1, 1}, {1, 1, 1, 1, 1, 4294944443u}};
    const double junk[] = {NAN, -1, 0.5, 4294967296.0};
    RngDevice_Stream d = tasks[5].g, corrupt = d;
    struct RngStream_InfoState g, before;
    CHECK(RngDevice_ToStream(&g, &d) == 0);
    before = g;
    for (size_t i = 0; i < COUNT(bad); i++) {
        struct RngStream_InfoState wrong = g;
        wrong.Bg[i] = junk[i];
        memcpy(corrupt.Ig, bad[i], sizeof bad[i]);
        CHECK(RngDevice_InitStreamAt(&d, bad[i], 0) == -1 && RngDevice_FromStream(&d, &wrong) == -1);
        CHECK(RngDevice_ToStream(&g, &corrupt) == -1 && SAYS("RngDevice_ToStream: from is corrupt"));
    }
    CHECK(RngDevice_InitStreamAt(NULL, NULL, 0) == -1 && RngDevice_ResetSubstreamAt(NULL, 0) == -1);
    CHECK(RngDevice_FromStream(&d, NULL) == -1 && RngDevice_ToStream(NULL, &d) == -1 && SAYS("NULL"));
    CHECK(SAME(d, tasks[5].g) && same_fields(&g, &before));
}

int main(int argc, char **argv)
{
    CHECK(argc >= 2);
    add_edges(argv[1]);
    add_indices();
    refusals();
    while (count < TASKS)
        add(RngStream_CreateStream(""), 0, 0, 0, 50);
    for (size_t i = 0; i < TASKS; i++)
        expected[i] = through_the_library(tasks[i]);
#ifdef OPENCL
    const Kernel kernel = build_kernel("exercise.h", "run", argv[2]);
    for (size_t group = 1; group <= 64; group *= 8) {
        memset(outcomes, 0, sizeof outcomes);
        run_kernel(kernel, TASKS, group, tasks, sizeof tasks, outcomes, sizeof outcomes);
        CHECK(SAME(outcomes, expected));
    }
#else
#if defined(_OPENACC)
#pragma acc parallel loop copyin(tasks) copyout(outcomes)
#elif defined(_OPENMP)
#pragma omp target teams distribute parallel for map(to : tasks) map(from : outcomes)
#endif
    for (size_t i = 0; i < TASKS; i++)
        outcomes[i] = exercise(tasks[i]);
    CHECK(SAME(outcomes, expected));
#endif
    return 0;
}
