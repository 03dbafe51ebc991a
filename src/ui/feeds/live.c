#include "ui/feeds/live.h"

#include <stdlib.h>
#include <string.h>

static Moment moment_of(const Session *session) {
    return (Moment){session->model, session->t, session->view.cursor};
}

static bool report_part(double fraction, void *context) {
    return trc_progress_report(*(const trc_progress *)context, fraction);
}

static terrace_status reach_goal(LiveJob *job, trc_progress progress) {
    if (!job->simulation || !trc_model_equal(&job->simulated, &job->goal.model)) {
        terrace_simulation_free(job->simulation);
        job->simulated = job->goal.model;
        const terrace_status status = terrace_simulation_alloc(&job->simulated, &job->simulation);
        if (status != TERRACE_OK)
            return status;
    }
    terrace_simulation_set_method(job->simulation, job->method);
    terrace_simulation_set_threads(job->simulation, job->threads);
    terrace_simulation_set_progress(job->simulation, report_part, &progress);
    const terrace_status status = terrace_simulation_seek(job->simulation, job->goal.t);
    terrace_simulation_set_progress(job->simulation, NULL, NULL);
    return status == TERRACE_OK ? trc_snapshot_take(job->simulation, &job->goal.cursor, &job->shot)
                                : status;
}

static bool write_export(LiveJob *job) {
    const Export *export = job->export;
    Output output;
    return output_open(&output, export->path, export->policy, &job->failure) &&
           output_close(
               &output,
               session_write(output.stream, &export->session, job->shot, job->field, &job->failure),
               &job->failure);
}

static terrace_status run(void *context, trc_progress progress) {
    LiveJob *job = context;
    const double solving = job->solve ? 0.02 : 0;
    terrace_status status = TERRACE_OK;
    if (job->solve)
        status = trc_solve(&job->goal.model, TRC_SOLVE_WHEN,
                           trc_progress_part(progress, 0, solving), &job->solution);
    if (status == TERRACE_OK)
        status = reach_goal(job, trc_progress_part(progress, solving, 1));
    job->written = status == TERRACE_OK && job->export && write_export(job);
    return status;
}

bool live_start(Live *live, terrace_method method, FieldChoice field, void (*wake)(void)) {
    *live = (Live){.job = {.method = method, .field = field}};
    live->worker = worker_start(run, &live->job, wake);
    return live->worker;
}

static void drop_export(Live *live) {
    Export *export = live->exports;
    live->exports = export->next;
    session_release(&export->session);
    free(export);
}

static void drop_results(LiveJob *job) {
    trc_snapshot_free(job->shot);
    terrace_solution_free(job->solution);
    job->shot = NULL;
    job->solution = NULL;
    job->export = NULL;
}

void live_stop(Live *live) {
    worker_stop(live->worker);
    while (live->exports)
        drop_export(live);
    drop_results(&live->job);
    terrace_simulation_free(live->job.simulation);
    trc_snapshot_free(live->shot);
    terrace_solution_free(live->solution);
}

static LiveNews collect_export(Live *live, terrace_status status, Failure *report) {
    const LiveJob *job = &live->job;
    if (job->written)
        failure_set(report, FAILURE_INPUT, "Saved %.900s", job->export->path);
    else if (status == TERRACE_CANCELLED)
        failure_set(report, FAILURE_INPUT, "Cancelled: %.900s was not written.", job->export->path);
    else if (status == TERRACE_OK)
        *report = job->failure;
    else
        failure_set(report, FAILURE_SYSTEM, "cannot write %.400s: %s", job->export->path,
                    terrace_status_text(status));
    drop_export(live);
    return job->written || status == TERRACE_CANCELLED ? LIVE_EXPORT_ENDED : LIVE_EXPORT_FAILED;
}

/* The job is left holding what was shown before, to be freed. */
static void show_results(Live *live) {
    LiveJob *job = &live->job;
    trc_snapshot *shot = live->shot;
    live->shot = job->shot;
    job->shot = shot;
    if (job->solve) {
        terrace_solution *solution = live->solution;
        live->solution = job->solution;
        job->solution = solution;
    }
}

LiveNews live_collect(Live *live, Failure *report) {
    terrace_status status = TERRACE_OK;
    if (!worker_collect(live->worker, &status))
        return LIVE_NOTHING;
    LiveNews news = LIVE_PICTURE;
    if (live->job.export)
        news = collect_export(live, status, report);
    else if (status == TERRACE_CANCELLED)
        news = LIVE_NOTHING;
    else if (succeeded(status, report))
        show_results(live);
    else
        news = LIVE_FAILED;
    drop_results(&live->job);
    return news;
}

bool live_shows_model(const Live *live, const terrace_model *model) {
    return live->shot && trc_model_equal(&live->shot->model, model);
}

/* In d=1 a snapshot holds the whole field, so the cursor makes no difference to it. */
bool live_shows(const Live *live, const Session *session) {
    const trc_snapshot *shot = live->shot;
    return live_shows_model(live, &session->model) && shot->t == session->t &&
           (shot->model.dim == 1 || trc_pair_equal(&shot->cursor, &session->view.cursor));
}

/* A job is on the way if it only has to be carried further. */
static bool is_on_the_way(const Live *live, const Session *session) {
    const Moment *goal = &live->job.goal;
    return session && !live_shows(live, session) && goal->t <= session->t &&
           trc_model_equal(&goal->model, &session->model);
}

void live_follow(Live *live, const Session *session, int threads) {
    LiveJob *job = &live->job;
    const Session *next = live->exports ? &live->exports->session : session;
    if (worker_is_busy(live->worker)) {
        if (!job->export && !is_on_the_way(live, next))
            worker_supersede(live->worker);
        return;
    }
    if (!next || (!live->exports && live_shows(live, next)))
        return;
    job->export = live->exports;
    job->goal = moment_of(next);
    job->threads = threads;
    const terrace_model other = trc_model_other_mode(&next->model);
    job->solve =
        !job->export && !live_shows_model(live, &next->model) && !live_shows_model(live, &other);
    worker_submit(live->worker);
}

bool live_queue_export(Live *live, const Session *session, const char *path, OutputPolicy policy,
                       Failure *failure) {
    Export *export = calloc(1, sizeof *export);
    if (!export || !session_copy(&export->session, session, failure)) {
        free(export);
        return fail_memory(failure);
    }
    snprintf(export->path, sizeof export->path, "%s", path);
    export->policy = policy;
    Export **last = &live->exports;
    while (*last)
        last = &(*last)->next;
    *last = export;
    return true;
}

bool live_is_exporting_to(const Live *live, const char *path) {
    for (const Export *export = live->exports; export; export = export->next)
        if (strcmp(export->path, path) == 0)
            return true;
    return false;
}

bool live_finish_exports(Live *live, int threads, Failure *failure) {
    bool written = true;
    while (live->exports) {
        Failure report;
        if (!live->job.export)
            worker_cancel(live->worker);
        live_follow(live, NULL, threads);
        worker_wait(live->worker);
        if (live_collect(live, &report) == LIVE_EXPORT_FAILED) {
            *failure = report;
            written = false;
        }
    }
    return written;
}
