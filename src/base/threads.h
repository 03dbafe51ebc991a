/* The process's share of the cores, and the clock that times its work. */
#ifndef BASE_THREADS_H
#define BASE_THREADS_H

/* `wanted`, or for 0 as many as this process may run at once. */
int threads_available(int wanted);

/* OpenBLAS has one pool for the whole process. Where our own threads fill the cores, 1 keeps it
 * asleep. */
void threads_for_matrices(int count);

/* Seconds since some fixed moment. */
double seconds_now(void);

#endif
