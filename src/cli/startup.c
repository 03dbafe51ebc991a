#include "cli/startup.h"

#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/threads.h"

#ifdef __GLIBC__

static cpu_set_t first_cores;

#ifdef HAVE_OPENBLAS
/* OpenBLAS starts its threads as it loads, and each retries for ever if its buffer does not fit.
 * Only the environment can ask for fewer, and it is too early to change that, so the program
 * starts again. */
static void restart_with_fewer_threads(char **words, char **environment) {
    static const char key[] = "OPENBLAS_NUM_THREADS=";
    const int affordable = threads_affordable();
    long asked = 0;
    size_t count = 0;
    for (; environment[count]; count++)
        if (!asked && strncmp(environment[count], key, strlen(key)) == 0)
            asked = strtol(environment[count] + strlen(key), NULL, 10);
    if (CPU_COUNT(&first_cores) <= affordable || (asked > 0 && asked <= affordable))
        return;
    char setting[sizeof key + 16];
    char **changed = calloc(count + 2, sizeof *changed);
    if (!changed)
        return;
    snprintf(setting, sizeof setting, "%s%d", key, affordable);
    changed[0] = setting; /* of two settings, getenv finds the first */
    memcpy(changed + 1, environment, count * sizeof *changed);
    execve("/proc/self/exe", words, changed);
    free(changed);
}
#endif

static void before_libraries(int count, char **words, char **environment) {
    (void)count;
    sched_getaffinity(0, sizeof first_cores, &first_cores);
#ifdef HAVE_OPENBLAS
    restart_with_fewer_threads(words, environment);
#else
    (void)words;
    (void)environment;
#endif
}

/* The loader calls the functions of this section before any library's constructor. */
__attribute__((used, section(".preinit_array"))) static void (*const BEFORE_LIBRARIES)(
    int, char **, char **) = before_libraries;

void startup_restore_cores(void) {
    if (CPU_COUNT(&first_cores) > 0)
        sched_setaffinity(0, sizeof first_cores, &first_cores);
}

#else

void startup_restore_cores(void) {
}

#endif
