/* Two plugins, each with the static library in it, pass streams between them. With PLUGIN this
 * file is one of them; without, it loads ./a.so and ./b.so. */
#ifdef PLUGIN
#include <RngStream.h>
#include <math.h>

/* Gives whether the stream has a block then. */
int draw(RngStream g)
{
    for (int i = 0; i < 1000; i++)
        RngStream_AheadU01(g);
    return isnan(g->Cg[0]);
}
RngStream create(void) { return RngStream_CreateAheadAt("", NULL, 0); }
void discard(RngStream g) { RngStream_DeleteStream(&g); }
double release_and_draw(RngStream g) { return RngStream_Release(g), RngStream_RandU01(g); }

#else
#include <assert.h>
#include <dlfcn.h>
#define IN(plugin, Result, function) ((Result(*)(void *))dlsym(plugin, function))

int main(void)
{
    void *const a = dlopen("./a.so", RTLD_NOW), *const b = dlopen("./b.so", RTLD_NOW), *streams[3];
    for (int i = 0; i < 3; i++) {
        void *const maker = i < 2 ? a : b;
        streams[i] = ((void *(*)(void))dlsym(maker, "create"))();
        assert(IN(maker, int, "draw")(streams[i]));
        if (i == 0)
            IN(b, void, "discard")(streams[0]);
    }
    dlclose(a);
    assert(IN(b, double, "release_and_draw")(streams[1]) == 0.90141580125654275);
    return 0;
}
#endif
