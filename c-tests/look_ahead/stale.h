/* An object that was not compiled again: stale.c has the public struct. */
enum { MOST_VALUES = 1500 };

/* What a call gave. Zeros stand for the rest. */
typedef struct {
    double values[MOST_VALUES];
    unsigned long words[6];
    int64_t whole;
    char text[512];
} Outcome;

RngStream stale_create(const char *name, uint64_t stream);
/* The calls of calls.h. */
void stale_call(RngStream *g, unsigned call, unsigned n, Outcome *out);
/* Reads Cg[0], and tells whether it is NaN. Otherwise all of Cg must be `truth`. */
int stale_finds_nan(RngStream g, const unsigned long truth[6]);
void stale_set_flags(RngStream g, int anti, int incp);
void stale_set_position(RngStream g, const unsigned long words[6]);
const char *stale_name(RngStream g);
double stale_draw_from_words(RngStream g);
/* Copies the struct's bytes to a block of just that size. */
RngStream stale_copy_bytes(RngStream g);
void stale_delete(RngStream g, int by_value);
