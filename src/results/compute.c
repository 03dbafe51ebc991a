#include "results/compute.h"

#include <math.h>
#include <stdlib.h>

#include "results/needs.h"
#include "results/tally.h"

/* About a second of random walks. */
static const int64_t MOST_TALLY_STEPS = 100000000;

struct Computation {
    Simulator *simulator;
    Simulator own_simulator;
    Store store;
    Job job;
    GrowingTally tally;
    Sample sample;
    Results results;

    trc_snapshot *frame_snapshot;
    Sample frame_sample;
    Results frame;
};

Computation *computation_borrowing(Simulator *simulator) {
    Computation *computation = calloc(1, sizeof *computation);
    if (computation)
        computation->simulator = simulator ? simulator : &computation->own_simulator;
    return computation;
}

Computation *computation_new(EngineOptions options) {
    Computation *computation = computation_borrowing(NULL);
    if (computation)
        computation->own_simulator.options = options;
    return computation;
}

void computation_free(Computation *computation) {
    if (!computation)
        return;
    simulator_release(&computation->own_simulator);
    store_release(&computation->store);
    tally_release(&computation->tally);
    sample_release(&computation->sample);
    sample_release(&computation->frame_sample);
    trc_snapshot_free(computation->frame_snapshot);
    free(computation);
}

static bool next_job(Store *store, const Session *session, Wanted wanted, Job *job) {
    switch (wanted) {
    case WANT_SNAPSHOT:
        next_frame_job(store, session, job);
        job->solve = false;
        return job->simulate;
    case WANT_FRAME:
        return next_frame_job(store, session, job);
    case WANT_LIMIT:
        return next_limit_job(store, session, job);
    default:
        return (!session->view.explorer && next_frame_job(store, session, job)) ||
               next_comparison_job(store, session, SHOWN_IN_FILE, job);
    }
}

/* The jobs are not known beforehand, so the progress is an estimate that stops short of its end. */
static double share_of(const Job *job, const Session *session, Wanted wanted) {
    const View *view = &session->view;
    if (wanted == WANT_SNAPSHOT || wanted == WANT_FRAME)
        return 1;
    if (wanted == WANT_LIMIT)
        return 1.0 / (1 + view->pin_count);
    if (view->explorer)
        return 1.0 / (30 * (1 + view->pin_count));
    const bool shows_histories = !view->zoom || view->panel == PANEL_WHEN;
    if (job->kind == JOB_LIMIT)
        return 0.02;
    return 0.84 / (shows_histories ? 2 + view->pin_count : 1);
}

/* A pin whose field does not fit, or a point that the solver refuses, is left out of the picture.
 */
static bool run_jobs(Computation *computation, const Session *session, Wanted wanted,
                     trc_progress progress, Failure *failure) {
    Job *job = &computation->job;
    double done = 0;
    while (next_job(&computation->store, session, wanted, job)) {
        const double reached = fmin(done + share_of(job, session, wanted), 1);
        const terrace_status status =
            job_run(job, computation->simulator, trc_progress_part(progress, done, reached));
        done = reached;
        if (wanted == WANT_SNAPSHOT && job->no_field) {
            *failure = job->why_no_field;
            return false;
        }
        if (!store_keep(&computation->store, job))
            return fail_memory(failure);
        const bool dispensable = job->kind == JOB_HISTORY || job->kind == JOB_EXPLORER_POINT;
        if ((!dispensable || status == TERRACE_CANCELLED) && !succeeded(status, failure))
            return false;
    }
    return true;
}

static bool add_tally(Computation *computation, const Session *session, trc_progress progress,
                      Failure *failure) {
    Results *results = &computation->results;
    if (!results->limit || !walks_end_soon(&results->model, results->limit))
        return true;
    results->tally = &computation->tally.tally;
    return succeeded(tally_grow(&computation->tally, &results->model, (uint32_t)session->view.seed,
                                MOST_WALKS, MOST_TALLY_STEPS, progress),
                     failure);
}

static void add_sample(Sample *sample, const Session *session, Results *results) {
    if (shows_sample(session, results))
        sample_follow(sample, &results->model, (uint32_t)session->view.seed,
                      session->t - session->view.walker_from);
    results->sample = shows_sample(session, results) && sample->walker ? sample : NULL;
}

const Results *computation_run(Computation *computation, const Session *session, Wanted wanted,
                               trc_progress progress, Failure *failure) {
    const bool explores = wanted == WANT_VIEW && session->view.explorer;
    const bool tallies = wanted == WANT_VIEW && session->view.histogram;
    const double split = tallies ? 0.5 : 1;
    Results *results = &computation->results;
    if (!run_jobs(computation, session, wanted, trc_progress_part(progress, 0, split), failure))
        return NULL;
    gather_results(&computation->store, session, explores ? NULL : &session->model, results);
    if (wanted == WANT_FRAME || wanted == WANT_VIEW)
        add_sample(&computation->sample, session, results);
    if (tallies && !add_tally(computation, session, trc_progress_part(progress, split, 1), failure))
        return NULL;
    return results;
}

const Results *computation_earlier_frame(Computation *computation, const Session *session,
                                         trc_progress progress, Failure *failure) {
    Results *frame = &computation->frame;
    *frame = computation->results;
    frame->last_frame = &computation->results;
    frame->t = session->t;
    if (frame->snapshot) {
        trc_snapshot_free(computation->frame_snapshot);
        computation->frame_snapshot = NULL;
        if (!simulator_choose(computation->simulator, &session->model, failure) ||
            !succeeded(simulator_snapshot(computation->simulator, session->t, &session->view.cursor,
                                          progress, &computation->frame_snapshot),
                       failure))
            return NULL;
        frame->snapshot = computation->frame_snapshot;
    }
    add_sample(&computation->frame_sample, session, frame);
    return frame;
}
