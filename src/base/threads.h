/* The process's share of the cores, and the clock that times its work. */
#ifndef BASE_THREADS_H
#define BASE_THREADS_H

#include "base/failure.h"

/* The most threads that a limit on address space, as from ulimit -v, has room for: at least 1. It
 * needs no library to be ready. */
int threads_affordable(void);

/* `wanted`, or for 0 as many as this process may run at once; but no more than are affordable. */
int threads_available(int wanted);

/* OpenBLAS retries for ever when it cannot map a thread's buffer. Under a limit on address space
 * this maps the buffers for so many threads now, or says that they do not fit. */
bool threads_reserve_buffers(int count, Failure *failure);

/* OpenBLAS has one pool for the whole process. Where our own threads fill the cores, 1 keeps it
 * asleep. OPENBLAS_NUM_THREADS is an upper limit. */
void threads_for_matrices(int count);

/* Seconds since some fixed moment. */
double seconds_now(void);

#endif
