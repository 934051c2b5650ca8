/* A call that prints, reads or waits runs to its end; the thread is cancelled after it. */
#include "../support/state.h"
#include <pthread.h>
#include <rngstreams/rngs/rngs.h>

enum { LENGTH = 4000000, CALLS = 5 };
static double values[LENGTH];
static RngStream g;
static int finished;

static void *call_when_cancelled(void *which)
{
    pthread_cancel(pthread_self());
    switch (*(int *)which) {
    case 0: RngStream_WriteState(g); break;
    case 1: RngStream_WriteStateFull(g); break;
    case 2: RngStream_SetSeed(g, SEED(0)); break;
    case 3: PutSeed(0); break;
    default: RngStream_FillU01Parallel(g, values, LENGTH, 8);
    }
    finished++;
    pthread_testcancel();
    return NULL;
}

int main(void)
{
    g = RngStream_CreateStream("cancelled");
    CHECK(setvbuf(stdout, NULL, _IONBF, 0) == 0 && freopen("/dev/null", "r", stdin));
    for (int which = 0; which < CALLS; which++) {
        pthread_t thread;
        void *result;
        CHECK(pthread_create(&thread, NULL, call_when_cancelled, &which) == 0);
        CHECK(pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED && finished == which + 1);
        FILE *const files[] = {stdin, stdout, stderr};
        for (size_t i = 0; i < COUNT(files); i++) {
            CHECK(ftrylockfile(files[i]) == 0);
            funlockfile(files[i]);
        }
    }
    for (int i = 0; i < LENGTH; i++)
        CHECK(values[i] > 0);
    return 0;
}
