/* Treats the struct as real clients do. Meant for valgrind, which sees a read of an
 * uninitialised field or past the struct's end, and any block that is not malloc's. */
#include "../support/state.h"

static void only_what_a_draw_reads(void)
{
    double values[300];
    RngStream g = malloc(sizeof *g);
    for (int i = 0; i < 6; i++)
        g->Cg[i] = 12345;
    g->Anti = g->IncPrec = 0;
    CHECK(RngStream_RandU01(g) == FIRST_DRAW);
    RngStream_AdvanceState(g, 0, -1);
    CHECK(RngStream_FillU01(g, values, COUNT(values)) == 0 && values[0] == FIRST_DRAW);
    CHECK(RngStream_RandInt(g, 5, 5) == 5);

    CHECK(RngStream_SetSeed(g, DEFAULT_SEED) == 0 && g->Ig[5] == 12345 && g->Bg[0] == 12345);
    g->name = NULL;
    RngStream_DeleteStream(&g);
}

static void embedded_and_copied(void)
{
    struct {
        char before;
        struct RngStream_InfoState stream;
    } *owner = malloc(sizeof *owner);
    RngStream g = RngStream_CreateStream("original");
    RngStream_SetAntithetic(g, -7);
    RngStream_IncreasedPrecis(g, 256);
    CHECK(g->Anti == -7 && g->IncPrec == 256);

    memcpy(&owner->stream, g, sizeof *g);
    RngStream copy = RngStream_CopyStream(g);
    CHECK(same_fields(copy, g) && copy->name != g->name);
    const double drawn = RngStream_RandU01(g);
    free(g->name);
    g->name = strcpy(malloc(8), "renamed");
    RngStream_DeleteStream(&g);

    CHECK(RngStream_RandU01(&owner->stream) == drawn && !strcmp(copy->name, "original"));
    copy->Anti = copy->IncPrec = 1;
    CHECK(RngStream_RandU01(copy) == drawn);
    RngStream_DeleteStream(&copy);
    free(owner);
}

static void null_name(void)
{
    RngStream g = RngStream_CreateStream(NULL), copy = RngStream_CopyStream(g);
    CHECK(g->name == NULL && copy->name == NULL);
    RngStream_DeleteStream(&g);
    RngStream_DeleteStream(&copy);
}

int main(void)
{
    only_what_a_draw_reads();
    embedded_and_copied();
    null_name();
    return 0;
}
