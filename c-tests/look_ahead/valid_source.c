/* Source that compiles with the original's header, as C99 or C++11, and so must with ours. */
#include <RandomStream.h>
#include <RngStream.h>

#ifdef __cplusplus
#include <map>
#include <utility>
static std::map<std::pair<int, int>, RngStream> cell;
#else
static RngStream cell[2];
#endif

inline int roll(RngStream g, RandomStream any)
{
    RngStream copy = RngStream_CopyStream(g), other = RngStream_CreateStream("other");
    const int sum = RngStream_RandInt(g, 1, 6) + (RngStream_RandU01(copy) < 0.2) + (int)RngStream_RandIntAsLong(other, 7, 7);
    RngStream_DeleteStream(&copy), RngStream_DeleteStream(&other);
    return sum + RandomStream_RandInt(any, 1, 6) + (RandomStream_RandU01(any) < 0.4) +
           (RandomStream_Normal(any, 0, 1) < 0) + (RandomStream_Exponential(any, 1) > 1);
}
#ifndef __cplusplus
extern int roll(RngStream g, RandomStream any);
#endif

/* gcc inlines nothing into this. It is never run. */
#ifdef __x86_64__
__attribute__((target("arch=haswell")))
#endif
double tuned(RandomStream any)
{
    RngStream g = RngStream_CreateStream("tuned");
    return RngStream_RandU01(g) + RngStream_RandInt(g, 1, 6) + RandomStream_Normal(any, 0, 1);
}

/* The default seed's first draws are 0.127, 0.319, 0.309 and 0.826. */
int main(void)
{
    RngStream g = RngStream_CreateStream("first");
    int wrong = roll(g, RandomStream_Create("mrg32k3a", NULL, 0, 0)) != 1 + 1 + 7 + 1 + 1 + 1 + 1;
#ifdef __cplusplus
    cell[{1, 2}] = g;
    wrong += RngStream_RandInt(cell[{1, 2}], 0, 9) != 3 || RngStream_RandU01(cell[{1, 2}]) > 0.31;
    RngStream_DeleteStream(&cell[{1, 2}]);
#else
    cell[1] = g;
    wrong += RngStream_RandInt(g, 0, (int[]){3, 9}[1]) != 3 || RngStream_RandU01(cell[(int[]){0, 1}[1]]) > 0.31;
#endif
    return wrong;
}
