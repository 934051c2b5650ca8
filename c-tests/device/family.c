/* device_position.h against the library: on the host, under OpenMP or OpenACC, or with -DOPENCL on
 * a device. The arguments are edges.trace and, for OpenCL, the include folder. */
#include "../support/check.h"
#include <RngPosition.h>
#include <limits.h>

/* These are taken before the inline forms take the names. */
static const struct {
    double (*u01)(RngPosition *);
    float (*single)(RngPosition *);
    uint32_t (*raw)(RngPosition *);
    int (*whole)(RngPosition *, int, int);
    RngPosition (*spawn)(RngPosition *), (*derive)(const RngPosition *, uint64_t);
} library = {RngPosition_RandU01, RngPosition_RandU01Float, RngPosition_RandRaw, RngPosition_RandInt, RngPosition_Spawn, RngPosition_Derive};

#include "family.h"
#ifdef OPENCL
#include "../../examples/opencl/opencl.h"
#endif
#ifdef RNGDEVICE_JUMPS
#error "the jump table must stay out"
#endif

enum { PARENTS = 4096 };
static Parent parents[PARENTS];
static Family families[PARENTS], expected[PARENTS];
static size_t count;

static void add(RngPosition start)
{
    const int bounds[] = {INT_MIN, -1, 1, 6, INT_MAX};
    CHECK(count < PARENTS);
    parents[count] = (Parent){count * UINT64_C(0x9e3779b97f4a7c15), start, bounds[count % 5], bounds[count / 5 % 5]};
    count++;
}

/* Each seed of the trace, and the states just before its rare residues and outputs. */
static void add_edges(const char *path)
{
    char line[256];
    RngPosition p;
    uint32_t *const w = p.words;
    FILE *trace = fopen(path, "r");
    while (trace && fgets(line, sizeof line, trace)) {
        if (sscanf(line, "seed %*d %u %u %u %u %u %u", w, w + 1, w + 2, w + 3, w + 4, w + 5) != 6)
            continue;
        for (int step = 0; step < 16384; step++) {
            const RngPosition before = p;
            const uint32_t z = library.raw(&p);
            if (step == 0 || z <= 1 || z >= 4294967086u || w[2] <= 1 || w[5] <= 1 || w[2] == 4294967086u || w[5] == 4294944442u)
                add(before);
        }
    }
    CHECK(count > 100);
}

static Family through_the_library(Parent parent)
{
    RngPosition p[4] = {parent.start, parent.start, parent.start, parent.start};
    Family f = {.derived = library.derive(p, parent.key), .end = parent.start};
    f.raw = library.raw(&p[0]), f.single = library.single(&p[1]);
    f.whole = library.whole(&p[2], parent.i, parent.j), f.spawned = library.spawn(&p[3]);
    for (int k = 0; k < 4; k++)
        f.uniforms[k] = library.u01(&f.end);
    f.shifted = f.uniforms[1] - 0.5;
    library.raw(&f.end);
    return f;
}

int main(int argc, char **argv)
{
    CHECK(argc >= 2);
    add_edges(argv[1]);
    add((RngPosition){{0, 0, 0, 4, 5, 6}});
    add((RngPosition){{1, 2, 3, 0, 0, 0}});
    for (int i = 0; i < 6; i++) {
        RngPosition bad = {{1, 2, 3, 4, 5, 6}};
        bad.words[i] = i < 3 ? 4294967087u : 4294944443u;
        add(bad);
    }
    for (RngPosition root = {{1, 2, 3, 4, 5, 6}}; count < PARENTS;)
        add(library.spawn(&root));
    for (size_t i = 0; i < PARENTS; i++)
        expected[i] = through_the_library(parents[i]);
    RngPosition_Advance(NULL, 0);
#ifdef OPENCL
    run_kernel(build_kernel("family.h", "run", argv[2]), PARENTS, 0, parents, sizeof parents, families, sizeof families);
#else
#if defined(_OPENACC)
#pragma acc parallel loop copyin(parents) copyout(families)
#elif defined(_OPENMP)
#pragma omp target teams distribute parallel for map(to : parents) map(from : families)
#endif
    for (size_t i = 0; i < PARENTS; i++)
        families[i] = raise_family(parents[i]);
#endif
    /* Had a call reached the library, an invalid state would have set the last error. */
    CHECK(SAME(families, expected) && SAYS("RngPosition_Advance"));
    return 0;
}
