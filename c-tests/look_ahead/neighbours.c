/* A plain struct is never taken for a stream that looks ahead, whatever lies beside it or lay there
 * before. Link with -Wl,--wrap=free. */
#include "../support/state.h"
#include <math.h>
#include <rngstreams/look_ahead.h>

void __real_free(void *block);
static void *watched;
static double left_behind;

/* Not every malloc overwrites the start of a block that is freed. */
void __wrap_free(void *block)
{
    if (block && block == watched)
        memcpy(&left_behind, block, sizeof left_behind), watched = NULL;
    __real_free(block);
}

/* At one of these distances, the name lies where a tail would hold it. */
static void a_name_just_after_the_struct(void)
{
    for (size_t distance = 0; distance < 64; distance++) {
        struct { struct RngStream_InfoState stream; char after[128]; } own = {0}, before;
        struct RngStream_InfoState twin;
        RngStream_InitStreamAt(&own.stream, NULL, 0);
        twin = own.stream;
        own.stream.name = strcpy(own.after + distance, "mine");
        before = own;
        for (int i = 0; i < 3000; i++)
            CHECK(RngStream_AheadU01(&own.stream) == RngStream_RandU01(&twin));
        CHECK(same_fields(&own.stream, &twin) && SAME(own.after, before.after));
    }
}

static void a_deleted_stream_leaves_no_seal(void)
{
    RngStream g = RngStream_CreateAhead("busy");
    for (int i = 0; i < 3000; i++)
        RngStream_AheadU01(g);
    CHECK(isnan(g->Cg[0]));
    watched = g;
    RngStream_DeleteStream(&g);
    CHECK(watched == NULL && !isnan(left_behind));
}

int main(void)
{
    a_name_just_after_the_struct();
    a_deleted_stream_leaves_no_seal();
    return 0;
}
