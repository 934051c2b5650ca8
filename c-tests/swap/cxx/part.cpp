#include "model.h"

void draw(Model &model) { model.x = model.g.RandU01(); }

unsigned long first_word_of_a_new_stream()
{
    unsigned long state[6];
    RngStream("part").GetState(state);
    return state[0];
}
