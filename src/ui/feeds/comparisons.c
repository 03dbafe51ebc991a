#include "ui/feeds/comparisons.h"

#include "results/needs.h"

static const double STAND_IN_SECONDS = 0.1;

static terrace_status run(void *context, trc_progress progress) {
    ComparisonFeed *feed = context;
    const terrace_status status = job_run(&feed->job, &feed->simulator, progress);
    simulator_rest(&feed->simulator);
    return status;
}

bool comparisons_start(ComparisonFeed *feed, EngineOptions options, void (*wake)(void)) {
    feed->simulator.options = options;
    feed->worker = worker_start(run, feed, wake);
    return feed->worker;
}

void comparisons_stop(ComparisonFeed *feed) {
    worker_stop(feed->worker);
    job_release(&feed->job);
    simulator_release(&feed->simulator);
}

bool comparisons_collect(ComparisonFeed *feed, Store *store) {
    terrace_status status = TERRACE_OK;
    if (!worker_collect(feed->worker, &status))
        return false;
    return store_keep(store, &feed->job) && status != TERRACE_CANCELLED;
}

/* A history goes on while any curve on screen is of its model, even if another has become more
 * urgent. */
static bool is_still_wanted(const Job *running, const Job *next, const Session *session) {
    if (running->kind != JOB_HISTORY || next->kind != JOB_HISTORY)
        return running->kind == next->kind && running->index == next->index &&
               trc_model_equal(&running->model, &next->model);
    const terrace_model other = trc_model_other_mode(&session->model);
    const bool drawn = trc_model_equal(&running->model, &other) ||
                       view_find_pin(&session->view, &running->model) >= 0;
    return drawn && running->t / 16 <= session->t + 1000;
}

void comparisons_follow(ComparisonFeed *feed, Store *store, const Session *session, bool playing,
                        int threads) {
    Job job;
    const bool wanted =
        session &&
        next_comparison_job(store, session, playing ? SHOWN_PLAYING : SHOWN_PAUSED, &job);
    if (worker_is_busy(feed->worker)) {
        if (!wanted || !is_still_wanted(&feed->job, &job, session))
            worker_supersede(feed->worker);
    } else if (wanted) {
        feed->job = job;
        feed->simulator.options.threads = playing ? 1 : threads;
        worker_submit(feed->worker);
    }
}

void comparisons_fill_gaps(ComparisonFeed *feed, Store *store, Results *results) {
    const terrace_model other = trc_model_other_mode(&results->model);
    const bool soon =
        worker_is_busy(feed->worker) && worker_seconds(feed->worker) < STAND_IN_SECONDS;
    if (results->other_mode.when) {
        feed->last_other_mode = other;
    } else if (results->snapshot && soon && feed->last_other_mode.mode == other.mode) {
        const Stored *stored = store_find(store, &feed->last_other_mode);
        results->other_mode.when = stored ? stored->when : NULL;
    }
    if (results->explorer.chosen) {
        feed->last_chosen = results->explorer.chosen->model;
    } else if (results->explorer.curve_count > 0) {
        const Stored *stored = store_find(store, &feed->last_chosen);
        results->explorer.chosen = stored ? stored->limit : NULL;
    }
}
