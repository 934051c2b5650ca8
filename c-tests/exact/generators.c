/* Every line of generators.txt, by calls and by fills; and the streams in saved.txt. */
#include "../support/state.h"
#include <RandomStream.h>
#include <fenv.h>
#include <inttypes.h>

typedef struct {
    char generator[16];
    uint64_t stream, substream, bits[3];
    int skipped;
} Line;

static Line parse(const char *text)
{
    Line line;
    CHECK(sscanf(text, "%15s %" SCNu64 " %" SCNu64 " %d = %" SCNx64 " %" SCNx64 " %" SCNx64, line.generator,
                 &line.stream, &line.substream, &line.skipped, line.bits, line.bits + 1, line.bits + 2) == 7);
    return line;
}

static void check_line(Line line)
{
    double filled[1003];
    RandomStream stepped = RandomStream_Create(line.generator, NULL, 0, line.stream);
    RandomStream jumped = RandomStream_Copy(stepped);
    /* Under an emulator, a thousand jumps of mt19937 would take minutes. */
    const uint64_t leap = line.substream > 100 && !strcmp(line.generator, "mt19937") ? line.substream - 3 : 0;
    CHECK(RandomStream_ResetSubstreamAt(stepped, leap) == 0);
    for (uint64_t i = leap; i < line.substream; i++)
        RandomStream_ResetNextSubstream(stepped);
    for (int i = 0; i < line.skipped; i++)
        RandomStream_RandU01(stepped);
    CHECK(RandomStream_ResetSubstreamAt(jumped, line.substream) == 0);
    CHECK(RandomStream_FillU01(jumped, filled, COUNT(filled)) == 0);
    CHECK(RandomStream_Advance(jumped, line.skipped - (int)COUNT(filled)) == 0);
    for (int i = 0; i < 3; i++) {
        CHECK(bits_of(RandomStream_RandU01(stepped)) == line.bits[i]);
        CHECK(bits_of(RandomStream_RandU01(jumped)) == line.bits[i]);
        CHECK(bits_of(filled[line.skipped + i]) == line.bits[i]);
    }
    RandomStream_Delete(stepped);
    RandomStream_Delete(jumped);
}

static void recorded_lines(void)
{
    char text[256];
    int lines = 0;
    FILE *file = fopen("generators.txt", "r");
    CHECK(file != NULL);
    for (; fgets(text, sizeof text, file); lines++)
        check_line(parse(text));
    CHECK(lines == 140);
    fclose(file);
}

static void check_draws(RandomStream g, Line line, int antithetic)
{
    for (int i = 0; i < 3; i++) {
        double u;
        memcpy(&u, &line.bits[i], sizeof u);
        CHECK(bits_of(RandomStream_RandU01(g)) == bits_of(antithetic ? 1 - u : u));
    }
}

/* Each record is followed by the line of generators.txt that it was saved at. */
static void saved_streams(void)
{
    static char text[32768], again[32768];
    const char *rest;
    FILE *file = fopen("saved.txt", "r");
    CHECK(file != NULL && fread(text, 1, sizeof text - 1, file) > 0);
    fclose(file);

    RngStream classic = RngStream_Load(text, &rest);
    CHECK(classic != NULL && !strcmp(classic->name, "caf\xc3\xa9: first") && classic->Anti && classic->IncPrec);
    Line line = parse(rest);
    classic->Anti = classic->IncPrec = 0;
    for (int i = 0; i < 3; i++)
        CHECK(bits_of(RngStream_RandU01(classic)) == line.bits[i]);
    RngStream_ResetStartSubstream(classic);
    RngStream_AdvanceState(classic, 0, line.skipped);
    CHECK(bits_of(RngStream_RandU01(classic)) == line.bits[0]);
    RngStream_ResetSubstreamAt(classic, line.substream);
    RngStream_AdvanceState(classic, 0, line.skipped);
    CHECK(bits_of(RngStream_RandU01(classic)) == line.bits[0]);
    RngStream_DeleteStream(&classic);

    for (int record = 0; record < 8; record++) {
        RandomStream g = RandomStream_Load(rest, &rest);
        CHECK(g != NULL);
        line = parse(rest);
        check_draws(g, line, 1);
        RandomStream_SetAntithetic(g, 0);
        RandomStream_ResetStartSubstream(g);
        RandomStream_Advance(g, line.skipped);
        check_draws(g, line, 0);
        RandomStream_ResetSubstreamAt(g, line.substream);
        RandomStream_Advance(g, line.skipped);
        check_draws(g, line, 0);

        /* Three draws meet few of a large state's words, so the whole text is made anew too. */
        RandomStream fresh = RandomStream_Create(line.generator, NULL, 0, line.stream);
        RandomStream_ResetSubstreamAt(fresh, line.substream);
        RandomStream_Advance(fresh, line.skipped);
        RandomStream_SetAntithetic(fresh, 1);
        CHECK(RandomStream_Save(fresh, again, sizeof again) > 0 && strstr(text, again) != NULL);
        RandomStream_Delete(fresh);
        RandomStream_Delete(g);
    }
}

static void philox_check_value(void)
{
    RandomStream g = RandomStream_Create("Philox4x32", (const uint64_t[]){20111115, 0}, 2, 0);
    RandomStream_Advance(g, 9999);
    CHECK(RandomStream_RandU01(g) == (1955073260 + 0.5) / 4294967296.0);
    RandomStream_Delete(g);
}

int main(void)
{
    START_REPLAY();
    recorded_lines();
    saved_streams();
    philox_check_value();
    CHECK(RAISED_NO_TRAP());
    return 0;
}
