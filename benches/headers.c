/* The classic calls of an old program. This one source is built for each way to link it, with WAY
 * as the name of its table; and as C++, for the class. */
#include HEADER

#ifdef __cplusplus
#include <algorithm>
#include <vector>

namespace {
struct Agent {
    RngStream g;
    double key;
    Agent() : g("agent"), key(0) {}
    bool operator<(const Agent &other) const { return key < other.key; }
};
} // namespace

extern "C" {
#define CREATE() new RngStream("name")
#define DELETE(g) delete g
#define CALL(f, g, ...) (g)->f(__VA_ARGS__)
typedef RngStream Stream;
#else
#define CREATE() RngStream_CreateStream("name")
#define DELETE(g) RngStream_DeleteStream(&g)
#define CALL(f, ...) RngStream_##f(__VA_ARGS__)
typedef struct RngStream_InfoState Stream;
#endif
#include "case.h"

#define RUN(g) for (size_t i = 0; i < n; i++) ring[i] = CALL(RandU01, g)

#define WHOLE(i, j) CALL(RandInt, context, i, j)

static CASE(u01, Stream, RUN(context))
WHOLE_CASES(whole, Stream)
static CASE(substream, Stream, CALL(ResetNextSubstream, context); RUN(context))
static CASE(get_state, Stream, KEEP(CALL(RandU01, context)); CALL(GetState, context, (unsigned long *)(ring + 256)))
static CASE(toggle, Stream, KEEP(CALL(RandU01, context)); CALL(SetAntithetic, context, r & 1))
static CASE(new_stream, void, Stream *g = CREATE(); RUN(g); DELETE(g))
#ifdef __cplusplus
static CASE(copy, Stream, KEEP(context->RandU01()); RngStream other = *context; __asm__ volatile("" : : "r"(&other) : "memory"))
static CASE(sort, void, static std::vector<Agent> all(n); for (Agent &a : all) a.key = a.g.RandU01(); std::sort(all.begin(), all.end()))
#else
#define copy NULL
#define sort NULL
#endif

static void *create(int precise)
{
    Stream *g = CREATE();
    CALL(IncreasedPrecis, g, precise);
    return g;
}

extern const Way WAY;
const Way WAY = {create, u01, substream, get_state, toggle, new_stream, copy, sort, WHOLE_RUNS(whole)};
#ifdef __cplusplus
}
#endif
