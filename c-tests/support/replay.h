/* Replays a trace (see vectors/README.md). The includer defines how each call is made, so that
 * the C functions and the C++ class face the same lines. */
#include "check.h"
#include <fenv.h>

static int call_package(const unsigned long seed[6]);
static int call_seed(int slot, const unsigned long seed[6]);
static void call_state(int slot, unsigned long seed[6]);
static double call_u01(int slot);
static int call_int(int slot, int i, int j);
static void call_fill(int slot, double *out, size_t n);
/* The calls without a result. Gives 0 for an unknown one. */
static int call_other(const char *call, int slot, long a, long b);

static char *cursor;

static unsigned long next_unsigned(void) { return strtoul(cursor, &cursor, 10); }

static long next_signed(void) { return strtol(cursor, &cursor, 10); }

static void next_seed(unsigned long seed[6])
{
    for (int i = 0; i < 6; i++)
        seed[i] = next_unsigned();
}

static int draws_match(int slot, size_t n, int by_fill, uint64_t expected)
{
    double *values = (double *)malloc((n + 1) * sizeof *values);
    CHECK(values != NULL);
    if (by_fill)
        call_fill(slot, values, n);
    else
        for (size_t i = 0; i < n; i++)
            values[i] = call_u01(slot);
    const uint64_t sum = checksum(values, n);
    free(values);
    return sum == expected;
}

static int line_matches(char *line, int by_fill)
{
    char call[16];
    unsigned long seed[6], state[6];
    CHECK(sscanf(line, "%15s", call) == 1);
    cursor = line + strlen(call);
    char *result = strchr(line, '=') ? strchr(line, '=') + 1 : NULL;

    if (!strcmp(call, "package")) {
        next_seed(seed);
        return call_package(seed) == atoi(result);
    }
    const int slot = (int)next_signed();
    CHECK(slot >= 0 && slot < 4);
    if (!strcmp(call, "seed")) {
        next_seed(seed);
        return call_seed(slot, seed) == atoi(result);
    }
    if (!strcmp(call, "state")) {
        cursor = result;
        next_seed(seed);
        call_state(slot, state);
        return SAME(seed, state);
    }
    const long a = next_signed(), b = next_signed();
    if (!strcmp(call, "u01"))
        return bits_of(call_u01(slot)) == strtoull(result, NULL, 16);
    if (!strcmp(call, "int"))
        return call_int(slot, (int)a, (int)b) == atoi(result);
    if (!strcmp(call, "draws"))
        return draws_match(slot, (size_t)a, by_fill, strtoull(result, NULL, 16));
    return call_other(call, slot, a, b);
}

/* Arguments: the trace, then "calls" or "fill". Prints the number of lines and the back end. */
static int replay(int argc, char **argv)
{
    char line[256];
    int lines = 0;
    CHECK(argc == 3);
    START_REPLAY();
    FILE *trace = fopen(argv[1], "r");
    CHECK(trace != NULL);
    while (fgets(line, sizeof line, trace)) {
        lines++;
        if (!line_matches(line, !strcmp(argv[2], "fill"))) {
            fprintf(stderr, "%s:%d: mismatch: %s", argv[1], lines, line);
            return 1;
        }
    }
    fclose(trace);
    printf("%d %s\n", lines, RngStream_Backend());
    return 0;
}
