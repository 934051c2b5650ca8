/* Prints every classic text between lines of its own; compare texts.stdout and texts.stderr. */
#include "../support/state.h"

int main(void)
{
    RngStream_SetPackageSeed(SEED(1, 2, 3, 4, 5, 4294944442));
    RngStream named = RngStream_CreateStream("caf\xe9 %s");
    RngStream empty = RngStream_CreateStream(""), unnamed = RngStream_CreateStream(NULL);
    RngStream_SetSeed(empty, SEED(0, 0, 1, 0, 1, 0));
    RngStream_SetSeed(unnamed, DEFAULT_SEED);
    RngStream_RandU01(unnamed);
    ((double *)(void *)unnamed)[6] = 7; /* Bg[0], even if the handle is opaque. */
    RngStream_IncreasedPrecis(named, -3);
    RngStream_SetAntithetic(unnamed, 2);

    printf("before ");
    RngStream_WriteState(named);
    printf("between\n");
    RngStream_WriteStateFull(named);
    RngStream_WriteState(empty);
    RngStream_WriteState(NULL);
    RngStream_WriteStateFull(NULL);
    RngStream_WriteStateFull(unnamed);
    printf("after\n");

    fprintf(stderr, "before\n");
    CHECK(RngStream_SetPackageSeed(SEED(1, 1, 4294967087, 4294944443, 1, 1)) == -1);
    CHECK(RngStream_SetSeed(named, SEED(0, 0, 0, 1, 4294944443, 1)) == -1);
    fprintf(stderr, "between\n");
    CHECK(RngStream_SetSeed(named, SEED(0, 0, 0, 0, 0, 0)) == -1);
    CHECK(RngStream_SetPackageSeed(SEED(1, 0, 0, 0, 0, 0)) == -1);
    RngStream_AdvanceState64(NULL, 0, 1); /* Not the original's, so it prints nothing. */
    RngStream_ResetStartStream(NULL);
    RngStream_RandU01(NULL);
    fprintf(stderr, "after\n");
    return 0;
}
