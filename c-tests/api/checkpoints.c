/* Save's buffer, and how far Load reads. The text itself is tested in tests/properties. */
#define _DEFAULT_SOURCE
#include "../support/state.h"

/* `size` bytes, followed by `guard` that cannot be read. */
#ifdef _WIN32
#include <windows.h>
static char *guarded(size_t size, size_t guard)
{
    return VirtualAlloc(VirtualAlloc(NULL, size + guard, MEM_RESERVE, PAGE_NOACCESS), size, MEM_COMMIT, PAGE_READWRITE);
}
#else
#include <sys/mman.h>
static char *guarded(size_t size, size_t guard)
{
    char *text = mmap(NULL, size + guard, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return text != MAP_FAILED && mprotect(text + size, guard, PROT_NONE) == 0 ? text : NULL;
}
#endif

static void saves_as_snprintf_does(RngStream g, const char *whole)
{
    const size_t length = strlen(whole);
    CHECK(RngStream_Save(g, NULL, 0) == length);
    for (size_t size = 0; size < length + 3; size++) {
        char saved[512], expected[512];
        memset(saved, '#', sizeof saved);
        memset(expected, '#', sizeof expected);
        CHECK(snprintf(expected, size, "%s", whole) == (int)RngStream_Save(g, saved, size));
        CHECK(SAME(saved, expected));
    }
}

/* The text runs into unreadable memory, with no NUL. A Load that looked at all that is left,
 * and so took quadratic time over many records, would crash. */
static void reads_one_record_at_a_time(const char *record, size_t records)
{
    const size_t length = strlen(record), guard = 1 << 16;
    const size_t size = (records + 2) * length / guard * guard + guard;
    char *text = guarded(size, guard);
    CHECK(text != NULL);
    for (size_t i = 0; i < size; i++)
        text[i] = record[i % length];
    const char *rest = text;
    for (size_t i = 1; i <= records; i++) {
        RngStream g = RngStream_Load(rest, &rest);
        CHECK(g != NULL && rest == text + i * length && has_state(g, DEFAULT_SEED));
        RngStream_DeleteStream(&g);
    }

    /* A record that never ends is refused at the limit. */
    const size_t heading = strcspn(record, "\n");
    memset(text, '\n', size);
    memcpy(text, record, heading);
    CHECK(size > 2 << 20 && RngStream_Load(text, NULL) == NULL && SAYS("1 MiB"));
}

int main(int argc, char **argv)
{
    const char *record = "The RngStream a b:\n   Anti = false\n   IncPrec = false\n"
                         "   Ig = { 12345, 12345, 12345, 12345, 12345, 12345 }\n"
                         "   Bg = { 12345, 12345, 12345, 12345, 12345, 12345 }\n"
                         "   Cg = { 12345, 12345, 12345, 12345, 12345, 12345 }\n\n";
    unsigned long before[6], after[6];
    RngStream g = RngStream_CreateStream("a\nb");
    saves_as_snprintf_does(g, record);
    RngStream_GetPackageSeed(before);
    reads_one_record_at_a_time(record, argc > 1 ? strtoul(argv[1], NULL, 10) : 12000);
    RngStream_GetPackageSeed(after);
    CHECK(same_seed(before, after));

    g->Bg[4] = 0.5;
    CHECK(RngStream_Save(g, NULL, 0) == 0 && SAYS("g->Bg"));
    RngStream_DeleteStream(&g);
    return 0;
}
