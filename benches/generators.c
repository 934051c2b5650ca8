/* The rows of RandomStream.h and rngs.h. */
#include "case.h"
#include <RandomStream.h>
#include <rngstreams/rngs/rngs.h>

static CASE(draw, struct RandomStream_State, KEEP(RandomStream_RandU01(context)))
static CASE(fill, struct RandomStream_State, RandomStream_FillU01(context, out, n))
static CASE(next_substream, struct RandomStream_State, RandomStream_ResetNextSubstream(context))
/* The index with the most work. */
static CASE(last_stream, char, RandomStream_Delete(RandomStream_Create(context, NULL, 0, UINT64_MAX)))
static CASE(rngs_draw, void, KEEP(Random()))

void add_generators(Case *baseline)
{
    const char *names[] = {"mrg32k3a", "mrg31k3p", "lfsr113", "lfsr258", "philox4x32", "mlcg1986", "mt19937", "well512"};
    for (int i = 0; i < 8; i++) {
        RandomStream g = RandomStream_Create(names[i], NULL, 0, 0);
        add_row(add_case(titled("RandomStream_RandU01, ", names[i]), "", draw, 1, g), baseline);
        Case *intel = mkl_case("vdRngUniform", names[i], 4096);
        add_row(add_case(titled("RandomStream_FillU01, ", names[i]), "", fill, 4096, g), intel ? intel : baseline);
        if (i >= 6) {
            add_row(add_case(titled("RandomStream_ResetNextSubstream, ", names[i]), "", next_substream, 1, g),
                    mkl_case("vslSkipAheadStream(2^63 - 1)", names[i], 1));
            add_row(add_case(titled("RandomStream_Create, stream 2^64 - 1, ", names[i]), "", last_stream, 1, names[i]), NULL);
        }
    }
    add_row(add_case("Random, of rngs.h", "", rngs_draw, 1, NULL), baseline);
}
