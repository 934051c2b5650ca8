/* The fastest peers, written from their definitions, to be inlined into a loop. */
#include <assert.h>
#include <math.h>
#include <stdint.h>

static inline uint64_t turned(uint64_t word, int by) { return word << by | word >> (64 - by); }

/* Blackman and Vigna's xoshiro256++. */
static inline uint64_t xoshiro_word(uint64_t s[4])
{
    const uint64_t word = turned(s[0] + s[3], 23) + s[0], a = s[0] ^ s[2], b = s[1] ^ s[3];
    s[0] ^= b, s[2] = a ^ s[1] << 17, s[1] ^= a, s[3] = turned(b, 45);
    return word;
}

static inline double xoshiro(uint64_t s[4]) { return (double)(xoshiro_word(s) >> 11) * 0x1p-53; }

/* Salmon, Moraes, Dror and Shaw's Philox4x32-10, as a model would use it, without any state: the
 * agent is the key, and the step is the counter. */
static inline void philox(uint32_t words[4], uint32_t agent, uint32_t step)
{
    uint32_t a = step, b = 0, c = 0, d = 0;
#pragma GCC unroll 10
    for (uint32_t round = 0; round < 10; round++) {
        const uint64_t p = a * UINT64_C(0xd2511f53), q = c * UINT64_C(0xcd9e8d57);
        a = (uint32_t)(q >> 32) ^ b ^ (agent + round * 0x9e3779b9), b = (uint32_t)q;
        c = (uint32_t)(p >> 32) ^ d ^ round * 0xbb67ae85, d = (uint32_t)p;
    }
    words[0] = a, words[1] = b, words[2] = c, words[3] = d;
}

/* Its authors' known answer for a key and a counter of 0. */
static inline void check_philox(void)
{
    uint32_t words[4];
    philox(words, 0, 0);
    assert(words[0] == 0x6627e8d5 && words[3] == 0x9b00dbd8);
}

/* Marsaglia and Tsang's ziggurat of 256 layers of equal area. Layer i reaches from height[i] to
 * height[i + 1], and is width[i] wide; the lowest stands for the tail too. */
typedef struct {
    uint64_t state[4];
    double width[257], height[257];
} Ziggurat;

static inline double density(int is_normal, double x) { return exp(is_normal ? -x * x / 2 : -x); }

static __attribute__((noinline, unused)) double beyond(Ziggurat *z, int is_normal)
{
    const double edge = z->width[1];
    for (;;) {
        const double excess = -log(1 - xoshiro(z->state));
        if (!is_normal)
            return edge + excess;
        if (-2 * log(1 - xoshiro(z->state)) > excess * excess / (edge * edge))
            return edge + excess / edge;
    }
}

/* One word gives the layer, and a place in it with or without a sign. */
static inline double layered(Ziggurat *z, int is_normal)
{
    for (;;) {
        const uint64_t word = xoshiro_word(z->state), i = word & 255;
        const double x = (is_normal ? (double)((int64_t)word >> 10) : (double)(word >> 11)) * 0x1p-53 * z->width[i];
        if (__builtin_expect((is_normal ? fabs(x) : x) < z->width[i + 1], 1))
            return x;
        if (i == 0)
            return copysign(beyond(z, is_normal), x);
        if (z->height[i] + xoshiro(z->state) * (z->height[i + 1] - z->height[i]) < density(is_normal, x))
            return x;
    }
}

/* Each distribution's edge is the paper's. The mean square shows that the peer is a right one. */
static inline Ziggurat *new_ziggurat(Ziggurat *z, int is_normal)
{
    const double edge = is_normal ? 3.6541528853610088 : 7.69711747013104972, floor = density(is_normal, edge);
    const double area = edge * floor + (is_normal ? sqrt(M_PI / 2) * erfc(edge / sqrt(2)) : floor);
    *z = (Ziggurat){{1, 2, 3, 4}, {area / floor, edge}, {0, floor, [256] = 1}};
    for (int i = 2; i < 256; i++) {
        z->height[i] = z->height[i - 1] + area / z->width[i - 1];
        z->width[i] = is_normal ? sqrt(-2 * log(z->height[i])) : -log(z->height[i]);
    }
    double squares = 0;
    for (int i = 0; i < 4000000; i++)
        squares += pow(layered(z, is_normal), 2) / 4000000;
    assert(fabs(squares / (is_normal ? 1 : 2) - 1) < 0.005);
    return z;
}
