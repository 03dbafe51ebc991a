/* A thread that does one job at a time, so that computing never holds up a key. It rings the event
 * loop after each.
 *
 * A job belongs to the thread from worker_submit until worker_collect returns it, and to the event
 * loop otherwise. That is all the locking its users need. */
#ifndef UI_WORKER_H
#define UI_WORKER_H

#include <pthread.h>
#include <stdatomic.h>

#include "results/job.h"

/* All zero until it is started, and it must not move afterwards. */
typedef struct {
    Job *job; /* in hand, or NULL */
    double submitted;
    Engine engine;

    bool started;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    atomic_bool working; /* it changes under the lock */
    atomic_bool cancelled;
    atomic_int thousandths;
} Worker;

bool worker_start(Worker *worker, EngineOptions options, Failure *failure);

/* Cancels the job in hand, waits for the thread if there is one, and returns that job or NULL. */
Job *worker_stop(Worker *worker);

/* For a worker that has no job. The job may use this many threads. */
void worker_submit(Worker *worker, Job *job, int threads);

/* The job, once it has ended; otherwise NULL. */
Job *worker_collect(Worker *worker);
void worker_wait(Worker *worker);

void worker_cancel(Worker *worker);

/* For a job that is no longer wanted. One that is about to end may do so: otherwise a key held
 * down would cancel every frame. */
void worker_supersede(Worker *worker);

/* Of the job in hand. */
double worker_fraction(const Worker *worker);
double worker_seconds(const Worker *worker);

#endif
