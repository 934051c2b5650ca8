/* Streams created from many threads at once, and the last error kept per thread. */
#include "../support/state.h"
#include <pthread.h>

enum { THREADS = 8, EACH = 20000, TOTAL = THREADS * EACH };
typedef unsigned long Seed[6];
static Seed at_once[TOTAL], in_turn[TOTAL];
static pthread_mutex_t start = PTHREAD_MUTEX_INITIALIZER;

static void create(Seed *seeds, int n)
{
    for (int i = 0; i < n; i++) {
        RngStream g = RngStream_CreateStream("worker");
        RngStream_GetState(g, seeds[i]);
        RngStream_DeleteStream(&g);
    }
}

static void *work(void *seeds)
{
    pthread_mutex_lock(&start);
    pthread_mutex_unlock(&start);
    create(seeds, EACH);
    CHECK(*RngStream_LastError() == '\0');
    CHECK(RngStream_RandRaw(NULL) == 0 && SAYS("RandRaw"));
    return NULL;
}

static int compare(const void *a, const void *b) { return memcmp(a, b, sizeof(Seed)); }

int main(void)
{
    pthread_t threads[THREADS];
    CHECK(RngStream_CopyStream(NULL) == NULL);
    pthread_mutex_lock(&start);
    for (int t = 0; t < THREADS; t++)
        CHECK(pthread_create(&threads[t], NULL, work, at_once + t * EACH) == 0);
    pthread_mutex_unlock(&start);
    for (int t = 0; t < THREADS; t++)
        pthread_join(threads[t], NULL);
    CHECK(SAYS("CopyStream"));

    RngStream_SetPackageSeed(DEFAULT_SEED);
    create(in_turn, TOTAL);
    qsort(at_once, TOTAL, sizeof(Seed), compare);
    qsort(in_turn, TOTAL, sizeof(Seed), compare);
    CHECK(SAME(at_once, in_turn));
    for (int i = 1; i < TOTAL; i++)
        CHECK(compare(at_once[i - 1], at_once[i]) != 0);
    return 0;
}
