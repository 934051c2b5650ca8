/* HEADER is the old header or the library's, and may differ between objects. */
#include HEADER

struct Model {
    RngStream g;
    double x;
};

void draw(Model &model);
unsigned long first_word_of_a_new_stream();
