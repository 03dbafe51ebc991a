#include "ui/feeds/frames.h"

#include <string.h>

#include "results/needs.h"

static terrace_status run(void *context, trc_progress progress) {
    FrameFeed *feed = context;
    if (!feed->exporting)
        return job_run(&feed->job, &feed->simulator, progress);
    if (export_write(feed->exports, &feed->simulator, progress))
        return TERRACE_OK;
    return trc_progress_report(progress, 0) ? TERRACE_INVALID : TERRACE_CANCELLED;
}

bool frames_start(FrameFeed *feed, EngineOptions options, void (*wake)(void)) {
    feed->simulator.options = options;
    feed->worker = worker_start(run, feed, wake);
    return feed->worker;
}

void frames_stop(FrameFeed *feed) {
    worker_stop(feed->worker);
    while (feed->exports)
        feed->exports = export_free(feed->exports);
    job_release(&feed->job);
    simulator_release(&feed->simulator);
}

static void end_export(FrameFeed *feed, terrace_status status, Message *message) {
    const Export *export = feed->exports;
    const char *others = feed->dropped_exports > 0 ? " The exports after it were cancelled." : "";
    if (status == TERRACE_OK) {
        message_say(message, "Saved %.900s%s", export->path, others);
    } else if (status == TERRACE_CANCELLED) {
        message_say(message, "Cancelled: %.900s was not written.%s", export->path, others);
    } else {
        feed->export_failed = true;
        feed->export_failure = export->failure;
        message_interrupt(message, &export->failure);
    }
    feed->exports = export_free(feed->exports);
    feed->dropped_exports = 0;
}

FrameNews frames_collect(FrameFeed *feed, Store *store, const Session *session, Message *message,
                         Failure *failure) {
    Job *job = &feed->job;
    terrace_status status = TERRACE_OK;
    if (!worker_collect(feed->worker, &status))
        return FRAME_NONE;
    if (feed->exporting) {
        feed->exporting = false;
        end_export(feed, status, message);
        return FRAME_ARRIVED;
    }
    const bool wanted = trc_model_equal(&job->model, &session->model);
    /* The user has gone back to a frame that is still stored: this one must not replace it. */
    if (wanted && frames_catch_up(feed, store, session)) {
        job_release(job);
        return FRAME_NONE;
    }
    if (!store_keep(store, job))
        status = TERRACE_NO_MEMORY;
    if (!succeeded(status, failure))
        return wanted && status != TERRACE_CANCELLED ? FRAME_FAILED : FRAME_NONE;
    feed->has_shown = true;
    feed->shown = job->model;
    return FRAME_ARRIVED;
}

bool frames_catch_up(FrameFeed *feed, Store *store, const Session *session) {
    Job job;
    if (next_frame_job(store, session, &job))
        return false;
    feed->has_shown = true;
    feed->shown = session->model;
    return true;
}

static void submit(FrameFeed *feed, int threads) {
    feed->exporting = feed->exports;
    feed->simulator.options.threads = threads;
    worker_submit(feed->worker);
}

/* The running job can be reused if it has the same model and an earlier time. */
static bool leads_to(const Job *running, const Session *session) {
    return session && running->t <= session->t && trc_model_equal(&running->model, &session->model);
}

void frames_follow(FrameFeed *feed, Store *store, const Session *session, int threads) {
    Job job;
    const bool wanted = session && next_frame_job(store, session, &job);
    if (worker_is_busy(feed->worker)) {
        const Session *next = feed->exports ? &feed->exports->session : wanted ? session : NULL;
        if (!feed->exporting && !leads_to(&feed->job, next))
            worker_supersede(feed->worker);
    } else if (feed->exports) {
        submit(feed, threads);
    } else if (wanted) {
        feed->job = job;
        submit(feed, threads);
    }
}

void frames_add_export(FrameFeed *feed, Export *export) {
    Export **last = &feed->exports;
    while (*last)
        last = &(*last)->next;
    *last = export;
}

bool frames_is_exporting_to(const FrameFeed *feed, const char *path) {
    for (const Export *export = feed->exports; export; export = export->next)
        if (strcmp(export->path, path) == 0)
            return true;
    return false;
}

void frames_cancel_exports(FrameFeed *feed, Message *message) {
    for (Export *first = feed->exports; first->next; feed->dropped_exports++)
        first->next = export_free(first->next);
    worker_cancel(feed->worker);
    if (!feed->exporting)
        end_export(feed, TERRACE_CANCELLED, message);
}

bool frames_finish_exports(FrameFeed *feed, int threads, Failure *failure) {
    Message unread = {0};
    while (feed->exports) {
        terrace_status status = TERRACE_OK;
        if (!worker_is_busy(feed->worker))
            submit(feed, threads);
        else if (!feed->exporting)
            worker_cancel(feed->worker);
        worker_wait(feed->worker);
        if (worker_collect(feed->worker, &status) && feed->exporting) {
            feed->exporting = false;
            end_export(feed, status, &unread);
        }
    }
    if (feed->export_failed)
        *failure = feed->export_failure;
    return !feed->export_failed;
}
