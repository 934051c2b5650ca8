#include "model.h"
#include <cstdio>
#include <cstring>
#include <new>

int main()
{
    /* The padding after the flags holds junk. */
    void *junk = std::memset(operator new(sizeof(Model)), 0xff, sizeof(Model));
    Model *first = new (junk) Model, copy = *first;
    first->x = copy.x = 0;
    copy.g.SetAntithetic(true);
    draw(*first);
    draw(copy);
    std::printf("%f %f %lu\n", first->x, copy.x, first_word_of_a_new_stream());
    return 0;
}
