/* Particles cross a slab, and some collisions give birth to two more. This file is the whole model.
 * openmp.c and kernel.cl both include it, and both programs print the same counts.
 *
 * Each particle has its own stream, so its fate does not depend on when or where it is followed. */
#include "rngstreams/device_invert.h"
#include "rngstreams/device_position.h"

/* Depths are integers. A sum of doubles could be rounded differently on a device. */
enum { SOURCES = 100000, MEAN_FREE_PATH = 1000000, THICKNESS = 10 * MEAN_FREE_PATH, BANK_SIZE = 128 };
enum { COLLISIONS, BIRTHS, ABSORBED, REFLECTED, TRANSMITTED, NO_ROOM, TALLIES };

typedef struct {
    RngPosition state;
    int depth;
} Particle;

typedef struct {
    RngPosition root;
    int oldest_first;
} Job;

typedef struct {
    int counts[TALLIES];
} Tally;

/* Follows one particle to its end, and gives the tally that counts that end. */
static inline int follow(Particle *p, double cosine, Tally *tally)
{
    for (;;) {
        p->depth += (int)(cosine * RngDevice_Exponential(RngPosition_RandU01(&p->state), MEAN_FREE_PATH));
        if (p->depth < 0 || p->depth > THICKNESS)
            return p->depth < 0 ? REFLECTED : TRANSMITTED;
        tally->counts[COLLISIONS]++;
        const double outcome = RngPosition_RandU01(&p->state);
        if (outcome < 0.3)
            return outcome < 0.1 ? BIRTHS : ABSORBED;
        cosine = 2 * RngPosition_RandU01(&p->state) - 1;
    }
}

/* Follows one source particle and all its descendants. The bank is a ring of those that wait. */
static inline Tally history(Job job, int source)
{
    Tally tally = {{0}};
    Particle bank[BANK_SIZE], p = {RngPosition_Derive(&job.root, (RngDevice_Wide)source), 0};
    int oldest = 0, end = 0;
    for (double cosine = 1;; cosine = 2 * RngPosition_RandU01(&p.state) - 1) {
        const int fate = follow(&p, cosine, &tally);
        if (fate != BIRTHS) {
            tally.counts[fate]++;
        } else if (end - oldest + 2 > BANK_SIZE) {
            tally.counts[NO_ROOM]++;
        } else {
            for (int i = 0; i < 2; i++) {
                const Particle child = {RngPosition_Spawn(&p.state), p.depth};
                bank[end++ % BANK_SIZE] = child;
                tally.counts[BIRTHS]++;
            }
        }
        if (oldest == end)
            return tally;
        p = bank[(job.oldest_first ? oldest++ : --end) % BANK_SIZE];
    }
}
