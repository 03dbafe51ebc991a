#include "base/threads.h"

#include <time.h>
#include <unistd.h>

#ifdef _OPENMP
#include <omp.h>
#endif

#ifdef HAVE_OPENBLAS
/* OpenBLAS's header cannot be included beside GSL's. */
void openblas_set_num_threads(int count);
#endif

int threads_available(int wanted) {
    if (wanted > 0)
        return wanted;
#ifdef _OPENMP
    return omp_get_max_threads();
#else
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores > 0 ? (int)cores : 1;
#endif
}

void threads_for_matrices(int count) {
#ifdef HAVE_OPENBLAS
    openblas_set_num_threads(count);
#else
    (void)count;
#endif
}

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
