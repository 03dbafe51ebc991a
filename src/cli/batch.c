#include "cli/batch.h"

#include <pthread.h>
#include <stdlib.h>

#include <gsl/gsl_math.h>

#include "base/memory.h"
#include "base/threads.h"
#include "cli/progress_bar.h"
#include "session/footprint.h"

typedef struct Pool Pool;

typedef struct {
    Pool *pool;
    double share, fraction; /* of the batch's work, and of that done */
    bool done;
    terrace_status status;
    terrace_solution scalars;
} Task;

/* The lock guards all that changes, in the tasks too. */
struct Pool {
    const Batch *batch;
    Task *tasks;
    size_t next;
    double progress;
    bool stopped;
    pthread_mutex_t lock;
    pthread_cond_t changed;
};

static bool note_progress(double fraction, void *context) {
    Task *task = context;
    Pool *pool = task->pool;
    pthread_mutex_lock(&pool->lock);
    pool->progress += (fraction - task->fraction) * task->share;
    task->fraction = fraction;
    const bool wanted = !pool->stopped;
    pthread_cond_signal(&pool->changed);
    pthread_mutex_unlock(&pool->lock);
    return wanted;
}

static void *work(void *context) {
    Pool *pool = context;
    pthread_mutex_lock(&pool->lock);
    while (!pool->stopped && pool->next < pool->batch->count) {
        const terrace_model *model = &pool->batch->models[pool->next];
        Task *task = &pool->tasks[pool->next++];
        pthread_mutex_unlock(&pool->lock);
        terrace_solution *solution = NULL;
        const terrace_status status = terrace_solve(model, note_progress, task, &solution);
        note_progress(1, task);
        pthread_mutex_lock(&pool->lock);
        if (solution)
            task->scalars = trc_solution_scalars(solution);
        terrace_solution_free(solution);
        task->status = status;
        task->done = true;
        pthread_cond_signal(&pool->changed);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

static bool hand_back(Pool *pool, Failure *failure) {
    ProgressBar bar = progress_bar("sweeping");
    bool going = true;
    for (size_t i = 0; going && i < pool->batch->count; i++) {
        const Task *task = &pool->tasks[i];
        pthread_mutex_lock(&pool->lock);
        while (!task->done) {
            progress_bar_report(pool->progress, &bar);
            pthread_cond_wait(&pool->changed, &pool->lock);
        }
        pthread_mutex_unlock(&pool->lock);
        if (pool->batch->prints)
            progress_bar_erase(&bar);
        going = succeeded(task->status, failure) &&
                pool->batch->receive(&task->scalars, pool->batch->context, failure);
    }
    progress_bar_erase(&bar);
    pthread_mutex_lock(&pool->lock);
    pool->stopped = true;
    pthread_mutex_unlock(&pool->lock);
    return going;
}

/* A solve's work grows as L^3. Returns the largest model. */
static const terrace_model *share_out(Pool *pool) {
    const Batch *batch = pool->batch;
    const terrace_model *largest = batch->models;
    double total = 0;
    for (size_t i = 0; i < batch->count; i++) {
        total += gsl_pow_3(batch->models[i].size);
        largest = batch->models[i].size > largest->size ? &batch->models[i] : largest;
    }
    for (size_t i = 0; i < batch->count; i++)
        pool->tasks[i] = (Task){.pool = pool, .share = gsl_pow_3(batch->models[i].size) / total};
    return largest;
}

static bool run_pool(Pool *pool, pthread_t *threads, Failure *failure) {
    const terrace_model *largest = share_out(pool);
    const uint64_t bytes = trc_solve_bytes(largest);
    if (!memory_check(largest, bytes, 0, failure))
        return false;
    const size_t wanted = GSL_MIN((size_t)pool->batch->threads, pool->batch->count);
    const size_t fitting = GSL_MIN(wanted, memory_available("") / bytes);
    threads_for_matrices(fitting > 1 ? 1 : pool->batch->threads);
    size_t started = 0;
    while (started < GSL_MAX(fitting, 1) &&
           pthread_create(&threads[started], NULL, work, pool) == 0)
        started++;
    const bool done =
        started ? hand_back(pool, failure) : fail_system(failure, "cannot start a thread");
    while (started > 0)
        pthread_join(threads[--started], NULL);
    return done;
}

bool batch_solve(const Batch *batch, Failure *failure) {
    Pool pool = {.batch = batch,
                 .tasks = calloc(batch->count, sizeof(Task)),
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .changed = PTHREAD_COND_INITIALIZER};
    pthread_t *threads = calloc((size_t)batch->threads, sizeof(pthread_t));
    const bool done =
        pool.tasks && threads ? run_pool(&pool, threads, failure) : fail_memory(failure);
    free(threads);
    free(pool.tasks);
    return done;
}
