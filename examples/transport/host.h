/* What both host programs do before and after the transport. */
#include "particle.h"
#include <RngPosition.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Tally tallies[SOURCES];

/* `order` says which waiting particle goes next. */
static Job job_for(const char *order)
{
    Job job = {.oldest_first = !strcmp(order, "oldest")};
    if (!job.oldest_first && strcmp(order, "newest") != 0) {
        fprintf(stderr, "The order is \"%s\"; it must be \"oldest\" or \"newest\".\n", order);
        exit(2);
    }
    RngPosition_Init(&job.root, 1, NULL, 0, 0);
    return job;
}

/* Prints the sums, and gives the program's exit status. */
static int report(void)
{
    const char *const names[] = {"collisions", "births", "absorbed", "reflected", "transmitted"};
    long sums[TALLIES] = {0};
    for (int source = 0; source < SOURCES; source++)
        for (int k = 0; k < TALLIES; k++)
            sums[k] += tallies[source].counts[k];
    if (sums[NO_ROOM] > 0) {
        fprintf(stderr, "The bank was full %ld times; raise BANK_SIZE.\n", sums[NO_ROOM]);
        return 1;
    }
    for (int k = 0; k < NO_ROOM; k++)
        printf("%s %ld\n", names[k], sums[k]);
    return 0;
}
