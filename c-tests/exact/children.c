/* Spawn, Derive and DeriveArray against the recorded children. */
#include "../support/state.h"
#include <RngPosition.h>
#include <math.h>

enum { MOST = 40 };
static const RngPosition ZEROS;

static RngPosition read_words(char **text)
{
    RngPosition position;
    for (int i = 0; i < 6; i++)
        position.words[i] = (uint32_t)strtoul(*text, text, 10);
    return position;
}

/* The recorded key goes through each lane of each width, and nothing is written beside the array. */
static void in_every_place(RngPosition parent, uint64_t key, RngPosition child)
{
    for (size_t n = 1; n <= MOST; n++)
        for (size_t place = 0; place < n; place++) {
            RngPosition room[MOST + 2] = {{{0}}}, *const children = room + 1;
            uint64_t keys[MOST];
            for (size_t i = 0; i < n; i++)
                keys[i] = key + (i - place) * UINT64_C(0x9e3779b97f4a7c15);
            children[place / 2] = parent;
            CHECK(RngPosition_DeriveArray(children, n, &children[place / 2], keys) == 0);
            CHECK(SAME(children[place], child) && SAME(room[0], ZEROS) && SAME(children[n], ZEROS));
            const RngPosition last = RngPosition_Derive(&parent, keys[n - 1]);
            CHECK(SAME(children[n - 1], last));
        }
}

static void the_recorded_children(void)
{
    FILE *file = fopen("children.txt", "r");
    char line[256], *rest;
    int lines = 0;
    for (; file && fgets(line, sizeof line, file); lines++) {
        rest = line;
        const RngPosition parent = read_words(&rest);
        const int is_spawned = !strncmp(rest, " spawn", 6);
        const uint64_t key = is_spawned ? 0 : strtoull(rest, NULL, 10);
        rest = strchr(rest, '=') + 1;
        RngPosition moved = parent, drawn = parent;
        const RngPosition expected = read_words(&rest), child = is_spawned ? RngPosition_Spawn(&moved) : RngPosition_Derive(&moved, key);
        if (is_spawned)
            RngPosition_RandU01(&drawn);
        else
            in_every_place(parent, key, expected);
        CHECK(SAME(child, expected) && SAME(moved, drawn));
    }
    CHECK(lines == 28 && fclose(file) == 0);
}

static void refusals(void)
{
    const RngPosition good = {{1, 2, 3, 4, 5, 6}}, bad = {{1, 2, 3, 4, 4294944443u, 6}};
    const uint64_t keys[2] = {0, 1};
    RngPosition parent = bad, two[2] = {good, good}, child = RngPosition_Spawn(&parent);
    CHECK(SAME(child, ZEROS) && SAYS("RngPosition_Spawn: parent->words[4] = 4294944443 is out of range; it must be below 4294944443"));
    child = RngPosition_Derive(&parent, 1);
    CHECK(SAME(child, ZEROS) && SAYS("RngPosition_Derive: parent->words[4]"));
    child = RngPosition_Spawn(NULL);
    CHECK(SAME(child, ZEROS) && SAYS("RngPosition_Spawn: parent is NULL"));
    child = RngPosition_Derive(NULL, 1);
    CHECK(SAME(child, ZEROS) && SAYS("RngPosition_Derive: parent is NULL"));
    child = RngPosition_Spawn(&child);
    CHECK(isnan(RngPosition_RandU01(&child)));
    CHECK(RngPosition_DeriveArray(two, 2, &parent, keys) == -1 && SAYS("RngPosition_DeriveArray: parent->words[4]"));
    CHECK(RngPosition_DeriveArray(two, 2, NULL, keys) == -1 && SAYS("parent is NULL"));
    CHECK(RngPosition_DeriveArray(NULL, 2, &good, keys) == -1 && SAYS("children is NULL"));
    CHECK(RngPosition_DeriveArray(two, 2, &good, NULL) == -1 && SAYS("keys is NULL"));
    CHECK(RngPosition_DeriveArray(two, SIZE_MAX / 24, &good, keys) == -1 && SAYS("an array has at most"));
    CHECK(RngPosition_DeriveArray(NULL, 0, &good, NULL) == 0);
    CHECK(SAME(parent, bad) && SAME(two[0], good) && SAME(two[1], good));
}

int main(void)
{
    the_recorded_children();
    refusals();
    return 0;
}
