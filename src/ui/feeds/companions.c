#include "ui/feeds/companions.h"

#include <math.h>
#include <stdlib.h>

#include "physics/state.h"
#include "session/memory.h"

static const double STALE_SECONDS = 0.1;

static terrace_status trace(Companion *companion, int threads, trc_progress progress) {
    terrace_simulation *simulation = NULL;
    terrace_status status = terrace_simulation_alloc(&companion->model, &simulation);
    if (status != TERRACE_OK)
        return status;
    terrace_simulation_set_threads(simulation, threads);
    terrace_simulation_set_progress(simulation, progress.report, progress.context);
    status = terrace_simulation_seek(simulation, companion->horizon);
    companion->when = status == TERRACE_OK ? malloc(sizeof *companion->when) : NULL;
    if (companion->when)
        trc_history_copy(companion->when, &simulation->when);
    terrace_simulation_free(simulation);
    return status;
}

static terrace_status run(void *context, trc_progress progress) {
    Companions *companions = context;
    Companion *result = &companions->job.result;
    terrace_status status = TERRACE_OK;
    if (companions->job.solve)
        status = trc_solve(&result->model, TRC_SOLVE_WHERE, progress, &result->solution);
    return status == TERRACE_OK && companions->job.simulate
               ? trace(result, companions->job.threads, progress)
               : status;
}

static void release(Companion *companion) {
    free(companion->when);
    terrace_solution_free(companion->solution);
    companion->when = NULL;
    companion->solution = NULL;
}

bool companions_start(Companions *companions, void (*wake)(void)) {
    *companions = (Companions){0};
    companions->worker = worker_start(run, companions, wake);
    return companions->worker;
}

void companions_stop(Companions *companions) {
    worker_stop(companions->worker);
    release(&companions->job.result);
    for (int slot = 0; slot < COMPANION_COUNT; slot++)
        release(&companions->slots[slot]);
}

/* A job that failed is kept without its curves, so that it is not tried again and again. */
static bool collect(Companions *companions) {
    terrace_status status = TERRACE_OK;
    if (!worker_collect(companions->worker, &status))
        return false;
    Companion *result = &companions->job.result;
    if (status != TERRACE_CANCELLED) {
        Companion *held = &companions->slots[companions->job.slot];
        if (!companions->job.solve) {
            result->solution = held->solution;
            held->solution = NULL;
        }
        const Companion earlier = *held;
        *held = *result;
        *result = earlier;
    }
    release(result);
    return true;
}

static bool wanted_model(const Session *session, int slot, terrace_model *model) {
    if (!session || (slot != COMPANION_OTHER_MODE && slot >= session->view.pin_count))
        return false;
    *model = slot == COMPANION_OTHER_MODE ? trc_model_other_mode(&session->model)
                                          : session->view.pins[slot];
    return true;
}

static void submit(Companions *companions, int slot, const terrace_model *model, double horizon,
                   const terrace_model *live) {
    Failure ignored;
    /* The live field may not have touched all of its memory yet. */
    const uint64_t bytes = terrace_simulation_bytes(model) + terrace_simulation_bytes(live);
    const Companion *held = &companions->slots[slot];
    const bool solved = held->solution && trc_model_equal(&held->model, model);
    companions->job.slot = slot;
    companions->job.solve = slot != COMPANION_OTHER_MODE && !solved;
    companions->job.simulate = horizon > 0 && memory_check(model, bytes, 0, &ignored);
    companions->job.result =
        (Companion){.model = *model, .horizon = (int64_t)fmin(horizon, (double)TRC_MAX_TIME)};
    worker_submit(companions->worker);
}

bool companions_follow(Companions *companions, const Session *session, int64_t axis_end,
                       bool playing, int threads) {
    const bool arrived = collect(companions);
    terrace_model model;
    if (worker_is_busy(companions->worker)) {
        if (!wanted_model(session, companions->job.slot, &model) ||
            !trc_model_equal(&model, &companions->job.result.model))
            worker_supersede(companions->worker);
        return arrived;
    }
    companions->job.threads = playing ? 1 : threads;
    /* The pins' P comes at once, so it is fetched for all of them before any Q. */
    for (int slot = 0; slot < MAX_PINS && wanted_model(session, slot, &model); slot++)
        if (!trc_model_equal(&model, &companions->slots[slot].model)) {
            submit(companions, slot, &model, 0, &session->model);
            return arrived;
        }
    for (int slot = COMPANION_OTHER_MODE; slot >= 0; slot--) {
        if (!wanted_model(session, slot, &model))
            continue;
        const Companion *held = &companions->slots[slot];
        const double needed = (double)(slot == COMPANION_OTHER_MODE ? session->t : axis_end);
        if (trc_model_equal(&model, &held->model) &&
            (double)held->horizon >= fmin(playing ? 1.5 * needed : needed, (double)TRC_MAX_TIME))
            continue;
        submit(companions, slot, &model, 16 + (playing ? 5 : 1.1) * needed, &session->model);
        break;
    }
    return arrived;
}

const Companion *companion_of_pin(const Companions *companions, const View *view, int pin) {
    const Companion *held = &companions->slots[pin];
    return trc_model_equal(&held->model, &view->pins[pin]) ? held : NULL;
}

const Companion *companion_of_other_mode(const Companions *companions, const terrace_model *model) {
    const Companion *held = &companions->slots[COMPANION_OTHER_MODE];
    const terrace_model other = trc_model_other_mode(model);
    const bool fading = held->model.mode == other.mode && worker_is_busy(companions->worker) &&
                        worker_seconds(companions->worker) < STALE_SECONDS;
    return trc_model_equal(&held->model, &other) || fading ? held : NULL;
}
