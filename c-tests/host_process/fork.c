/* A child finds a whole package seed, whatever other threads were doing with it. The program's own
 * fork handlers, registered before anything of the library's has run, may use it too. */
#include "../support/state.h"
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

static pthread_mutex_t guard = PTHREAD_MUTEX_INITIALIZER;
static unsigned long found_by_child[6];

static void before_fork(void)
{
    pthread_mutex_lock(&guard);
    RngStream_GetPackageSeed(found_by_child);
}

static void in_parent(void) { pthread_mutex_unlock(&guard); }

static void in_child(void)
{
    alarm(20);
    RngStream_GetPackageSeed(found_by_child);
    RngStream_SetPackageSeed(MILLIONTH_STREAM);
}

__attribute__((constructor(101))) static void register_handlers(void) { pthread_atfork(before_fork, in_parent, in_child); }

/* Under the guard, so that no fork sees the seed between the two calls. */
static void *create_for_ever(void *unused)
{
    for (;; usleep(1)) {
        pthread_mutex_lock(&guard);
        RngStream g = RngStream_CreateStream(NULL);
        RngStream_SetPackageSeed(DEFAULT_SEED);
        pthread_mutex_unlock(&guard);
        RngStream_DeleteStream(&g);
    }
    return unused;
}

static void *seed_for_ever(void *unused)
{
    for (unsigned long word = 1;; word = word % 1000000 + 1)
        RngStream_SetPackageSeed(SEED(word, word, word, word, word, word));
    return unused;
}

static int child_is_sound(void)
{
    const unsigned long word = found_by_child[0];
    return same_seed(found_by_child, SEED(word, word, word, word, word, word)) &&
           has_state(RngStream_CreateStream(NULL), MILLIONTH_STREAM) && RngStream_RandRaw(NULL) == 0 && SAYS("g is NULL");
}

int main(void)
{
    pthread_t others[2];
    alarm(60);
    CHECK(pthread_create(&others[0], NULL, create_for_ever, NULL) == 0 && pthread_create(&others[1], NULL, seed_for_ever, NULL) == 0);
    for (int i = 0; i < 300; i++) {
        int status;
        const pid_t child = fork();
        if (child == 0)
            _exit(!child_is_sound());
        CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    }
    return 0;
}
