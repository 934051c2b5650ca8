/* A child that is forked while another thread holds the package seed can use it. */
#include "../support/state.h"
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

static void *create_for_ever(void *unused)
{
    for (;;) {
        RngStream g = RngStream_CreateStream(NULL);
        RngStream_DeleteStream(&g);
    }
    return unused;
}

int main(void)
{
    pthread_t other;
    CHECK(pthread_create(&other, NULL, create_for_ever, NULL) == 0);
    for (int i = 0; i < 300; i++) {
        int status;
        const pid_t child = fork();
        if (child == 0) {
            alarm(20);
            _exit(RngStream_CreateStream(NULL) == NULL || RngStream_RandRaw(NULL) != 0 || !SAYS("g is NULL"));
        }
        CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    }
    return 0;
}
