/* The host's handlers run on its own threads, and its signal mask stays as it was. */
#include "../support/state.h"
#include <pthread.h>
#include <signal.h>
#include <sys/time.h>

static double values[8000000];
static pthread_t host;
static volatile sig_atomic_t at_home, elsewhere;

static void on_signal(int number)
{
    (void)number;
    ++*(pthread_equal(pthread_self(), host) ? &at_home : &elsewhere);
}

int main(void)
{
    const struct itimerval often = {{0, 1000}, {0, 1000}};
    const struct sigaction action = {.sa_handler = on_signal};
    sigset_t mask;
    RngStream g = RngStream_CreateStream("");
    host = pthread_self();
    sigemptyset(&mask);
    sigaddset(&mask, SIGUSR1);
    CHECK(pthread_sigmask(SIG_SETMASK, &mask, NULL) == 0);
    CHECK(sigaction(SIGPROF, &action, NULL) == 0 && setitimer(ITIMER_PROF, &often, NULL) == 0);
    for (int fills = 0; at_home + elsewhere < 100; fills++)
        CHECK(fills < 10000 && RngStream_FillU01Parallel(g, values, COUNT(values), 4) == 0);
    CHECK(elsewhere == 0);
    CHECK(pthread_sigmask(SIG_SETMASK, NULL, &mask) == 0 && sigismember(&mask, SIGUSR1) && !sigismember(&mask, SIGINT));
    return 0;
}
