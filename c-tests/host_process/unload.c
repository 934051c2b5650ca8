/* The library is loaded and unloaded more often than there are thread keys. A thread that was
 * refused outlives it, and so does a fork. The argument is the library's path. */
#include <dlfcn.h>
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#define RngStream_LastError() "not loaded"
#include "../support/check.h"

static void *refuse_and_unload(void *path)
{
    unsigned (*raw)(void *);
    const char *(*last_error)(void);
    void *library = dlopen(path, RTLD_NOW);
    CHECK(library != NULL);
    *(void **)&raw = dlsym(library, "RngStream_RandRaw");
    *(void **)&last_error = dlsym(library, "RngStream_LastError");
    CHECK(*last_error() == '\0' && raw(NULL) == 0 && strstr(last_error(), "g is NULL"));
    CHECK(dlclose(library) == 0 && dlopen(path, RTLD_NOW | RTLD_NOLOAD) == NULL);
    return NULL;
}

int main(int argc, char **argv)
{
    int status;
    CHECK(argc == 2);
    for (int i = 0; i < 1100; i++) {
        pthread_t thread;
        CHECK(pthread_create(&thread, NULL, refuse_and_unload, argv[1]) == 0 && pthread_join(thread, NULL) == 0);
    }
    const pid_t child = fork();
    if (child == 0)
        _exit(0);
    CHECK(waitpid(child, &status, 0) == child && status == 0);
    return 0;
}
