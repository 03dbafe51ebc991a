#include "ui/worker.h"

#include "base/threads.h"
#include "ui/terminal/wakeup.h"

static const double SHORT_SECONDS = 0.1;

static bool note_progress(double fraction, void *context) {
    Worker *worker = context;
    worker->thousandths = fraction > 0 && fraction <= 1 ? (int)(1000 * fraction) : 0;
    return !worker->cancelled;
}

static void set_working(Worker *worker, bool working) {
    pthread_mutex_lock(&worker->lock);
    worker->working = working;
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
}

static void await_working(Worker *worker, bool working) {
    pthread_mutex_lock(&worker->lock);
    while (worker->working != working)
        pthread_cond_wait(&worker->changed, &worker->lock);
    pthread_mutex_unlock(&worker->lock);
}

/* The thread ends when it is set to work without a job. */
static void *work(void *context) {
    Worker *worker = context;
    threads_take_share(1);
    for (await_working(worker, true); worker->job; await_working(worker, true)) {
        job_run(worker->job, &worker->engine, trc_progress_whole(note_progress, worker));
        set_working(worker, false);
        wakeup_ring();
    }
    return NULL;
}

bool worker_start(Worker *worker, EngineOptions options, Failure *failure) {
    *worker = (Worker){.engine = {.options = options},
                       .lock = PTHREAD_MUTEX_INITIALIZER,
                       .changed = PTHREAD_COND_INITIALIZER};
    worker->started = pthread_create(&worker->thread, NULL, work, worker) == 0;
    return worker->started || fail_system(failure, "cannot start a thread");
}

Job *worker_stop(Worker *worker) {
    if (!worker->started)
        return NULL;
    worker_cancel(worker);
    worker_wait(worker);
    Job *job = worker_collect(worker);
    set_working(worker, true);
    pthread_join(worker->thread, NULL);
    engine_release(&worker->engine);
    return job;
}

void worker_submit(Worker *worker, Job *job, int threads) {
    worker->job = job;
    worker->engine.options.threads = threads;
    worker->submitted = seconds_now();
    worker->cancelled = false;
    worker->thousandths = 0;
    set_working(worker, true);
}

Job *worker_collect(Worker *worker) {
    if (worker->working)
        return NULL;
    Job *job = worker->job;
    worker->job = NULL;
    return job;
}

void worker_wait(Worker *worker) {
    await_working(worker, false);
}

void worker_cancel(Worker *worker) {
    worker->cancelled = true;
}

void worker_supersede(Worker *worker) {
    const double seconds = worker_seconds(worker);
    const double fraction = worker_fraction(worker);
    if (seconds > SHORT_SECONDS / 2 && seconds * (1 - fraction) > SHORT_SECONDS * fraction)
        worker_cancel(worker);
}

double worker_fraction(const Worker *worker) {
    return worker->thousandths / 1000.0;
}

double worker_seconds(const Worker *worker) {
    return worker->job ? seconds_now() - worker->submitted : 0;
}
