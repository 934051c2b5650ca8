/* The children against those made with Random123's Threefry, which its authors wrote. With the
 * argument "print", this writes vectors/children.txt from Random123 alone. */
#include "../support/check.h"
#include <Random123/threefry.h>
#include <RngPosition.h>
#include <inttypes.h>

static const uint32_t MODULI[] = {4294967087u, 4294944443u};

static RngPosition child_of(RngPosition parent, uint64_t key, uint64_t kind)
{
    threefry4x64_key_t k = {{0}};
    for (int i = 0; i < 6; i++)
        k.v[i / 2] += (uint64_t)parent.words[i] << i % 2 * 32;
    const threefry4x64_ctr_t block = threefry4x64_R(20, (threefry4x64_ctr_t){{key, kind, 0, 0}}, k);
    for (int i = 0; i < 6; i++)
        parent.words[i] = 1 + (uint32_t)((block.v[i / 2] >> i % 2 * 32 & UINT32_MAX) * (MODULI[i / 3] - 1) >> 32);
    return parent;
}

static void print_words(RngPosition position, const char *end)
{
    for (int i = 0; i < 6; i++)
        printf("%" PRIu32 "%s", position.words[i], i < 5 ? " " : end);
}

static void print_vectors(void)
{
    const uint32_t x = MODULI[0] - 1, y = MODULI[1] - 1;
    const RngPosition parents[] = {{{12345, 12345, 12345, 12345, 12345, 12345}}, {{x, x, x, y, y, y}}, {{0, 0, 1, 1, 0, 0}}, {{1, 2, 3, 4, 5, 6}}};
    /* As a double, the fifth would be a signalling NaN. */
    const uint64_t keys[] = {0, 1, UINT64_C(1) << 32, UINT64_C(1) << 63, UINT64_C(0x7ff0000000000001), UINT64_MAX};
    for (size_t p = 0; p < COUNT(parents); p++)
        for (size_t k = 0; k <= COUNT(keys); k++) {
            const int is_spawned = k == COUNT(keys);
            print_words(parents[p], is_spawned ? " spawn = " : " ");
            if (!is_spawned)
                printf("%" PRIu64 " = ", keys[k]);
            print_words(child_of(parents[p], is_spawned ? 0 : keys[k], is_spawned), "\n");
        }
}

int main(int argc, char **argv)
{
    if (argc == 2 && !strcmp(argv[1], "print")) {
        print_vectors();
        return 0;
    }
    RngPosition parent = {{1, 2, 3, 4, 5, 6}}, children[64];
    uint64_t keys[COUNT(children)], key = 0;
    for (size_t round = 0; round < 30000; round++) {
        const size_t n = round % COUNT(children);
        for (size_t i = 0; i < n; i++)
            keys[i] = key = key * 6364136223846793005u + 1442695040888963407u;
        CHECK(RngPosition_DeriveArray(children, n, &parent, keys) == 0);
        for (size_t i = 0; i < n; i++) {
            const RngPosition expected = child_of(parent, keys[i], 0), single = RngPosition_Derive(&parent, keys[i]);
            CHECK(SAME(children[i], expected) && SAME(single, expected));
        }
        const RngPosition expected = child_of(parent, 0, 1);
        parent = RngPosition_Spawn(&parent);
        CHECK(SAME(parent, expected));
    }
    return 0;
}
