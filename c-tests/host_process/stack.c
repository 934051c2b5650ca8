/* The most stack that any call needs, found by painting it first. */
#include "every_export.h"

enum { PAINTED = 128 * 1024, PAINT = 0xa5, LIMIT = 28000 };
static uintptr_t bottom;
static size_t most;
static const char *deepest;

__attribute__((noinline)) static void before(void)
{
    volatile unsigned char area[PAINTED];
    for (size_t i = 0; i < PAINTED; i++)
        area[i] = PAINT;
    bottom = (uintptr_t)area;
}

__attribute__((noinline)) static void after(const char *call)
{
    size_t used = PAINTED;
    while (used > 0 && *(volatile unsigned char *)(bottom + PAINTED - used) == PAINT)
        used--;
    if (used > most)
        most = used, deepest = call;
}

int main(void)
{
    call_every_export();
    CALL(RngInvert_Normal(-1e-300, 0, 1));
    CALL(RandomStream_Load("The RandomStream mt19937, format 1:\nAnti = false\nIg = {1}\nBg = {1}\nCg = {1}", NULL));
    fprintf(stderr, "%zu bytes, in %s\n", most, deepest);
    /* A fill's buffer alone has 7,680 bytes; less would mean that the measuring failed. */
    CHECK(most > 7680 && most < LIMIT);
    return 0;
}
