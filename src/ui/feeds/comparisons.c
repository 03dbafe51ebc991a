#include "ui/feeds/comparisons.h"

#include <math.h>
#include <stdlib.h>

#include "physics/evolve/state.h"
#include "session/footprint.h"

static const double STALE_SECONDS = 0.1;

static terrace_status trace(Comparison *comparison, int threads, trc_progress progress) {
    terrace_simulation *simulation = NULL;
    terrace_status status = terrace_simulation_alloc(&comparison->model, &simulation);
    if (status != TERRACE_OK)
        return status;
    terrace_simulation_set_threads(simulation, threads);
    terrace_simulation_set_progress(simulation, progress.report, progress.context);
    status = terrace_simulation_seek(simulation, comparison->horizon);
    comparison->when = status == TERRACE_OK ? malloc(sizeof *comparison->when) : NULL;
    if (comparison->when)
        trc_history_copy(comparison->when, &simulation->when);
    terrace_simulation_free(simulation);
    return status;
}

static terrace_status run(void *context, trc_progress progress) {
    Comparisons *comparisons = context;
    Comparison *result = &comparisons->job.result;
    terrace_status status = TERRACE_OK;
    if (comparisons->job.solve)
        status = trc_solve(&result->model, TRC_SOLVE_WHERE, progress, &result->solution);
    return status == TERRACE_OK && comparisons->job.simulate
               ? trace(result, comparisons->job.threads, progress)
               : status;
}

static void release(Comparison *comparison) {
    free(comparison->when);
    terrace_solution_free(comparison->solution);
    comparison->when = NULL;
    comparison->solution = NULL;
}

bool comparisons_start(Comparisons *comparisons, void (*wake)(void)) {
    *comparisons = (Comparisons){0};
    comparisons->worker = worker_start(run, comparisons, wake);
    return comparisons->worker;
}

void comparisons_stop(Comparisons *comparisons) {
    worker_stop(comparisons->worker);
    release(&comparisons->job.result);
    for (int slot = 0; slot < COMPARISON_COUNT; slot++)
        release(&comparisons->slots[slot]);
}

/* A job that failed is kept without its curves, so that it is not tried again and again. */
static bool collect(Comparisons *comparisons) {
    terrace_status status = TERRACE_OK;
    if (!worker_collect(comparisons->worker, &status))
        return false;
    Comparison *result = &comparisons->job.result;
    if (status != TERRACE_CANCELLED) {
        Comparison *held = &comparisons->slots[comparisons->job.slot];
        if (!comparisons->job.solve) {
            result->solution = held->solution;
            held->solution = NULL;
        }
        const Comparison earlier = *held;
        *held = *result;
        *result = earlier;
    }
    release(result);
    return true;
}

static bool wanted_model(const Session *session, int slot, terrace_model *model) {
    if (!session || (slot != COMPARISON_OTHER_MODE && slot >= session->view.pin_count))
        return false;
    *model = slot == COMPARISON_OTHER_MODE ? trc_model_other_mode(&session->model)
                                           : session->view.pins[slot];
    return true;
}

static void submit(Comparisons *comparisons, int slot, const terrace_model *model, double horizon,
                   const terrace_model *live) {
    Failure ignored;
    /* The live field may not have touched all of its memory yet. */
    const uint64_t bytes = terrace_simulation_bytes(model) + terrace_simulation_bytes(live);
    const Comparison *held = &comparisons->slots[slot];
    const bool solved = held->solution && trc_model_equal(&held->model, model);
    comparisons->job.slot = slot;
    comparisons->job.solve = slot != COMPARISON_OTHER_MODE && !solved;
    comparisons->job.simulate = horizon > 0 && memory_check(model, bytes, 0, &ignored);
    comparisons->job.result =
        (Comparison){.model = *model, .horizon = (int64_t)fmin(horizon, (double)TRC_MAX_TIME)};
    worker_submit(comparisons->worker);
}

bool comparisons_follow(Comparisons *comparisons, const Session *session, int64_t axis_end,
                        bool playing, int threads) {
    const bool arrived = collect(comparisons);
    terrace_model model;
    if (worker_is_busy(comparisons->worker)) {
        if (!wanted_model(session, comparisons->job.slot, &model) ||
            !trc_model_equal(&model, &comparisons->job.result.model))
            worker_supersede(comparisons->worker);
        return arrived;
    }
    comparisons->job.threads = playing ? 1 : threads;
    /* The pins' P comes at once, so it is fetched for all of them before any Q. */
    for (int slot = 0; slot < MAX_PINS && wanted_model(session, slot, &model); slot++)
        if (!trc_model_equal(&model, &comparisons->slots[slot].model)) {
            submit(comparisons, slot, &model, 0, &session->model);
            return arrived;
        }
    for (int slot = COMPARISON_OTHER_MODE; slot >= 0; slot--) {
        if (!wanted_model(session, slot, &model))
            continue;
        const Comparison *held = &comparisons->slots[slot];
        const double needed = (double)(slot == COMPARISON_OTHER_MODE ? session->t : axis_end);
        if (trc_model_equal(&model, &held->model) &&
            (double)held->horizon >= fmin(playing ? 1.5 * needed : needed, (double)TRC_MAX_TIME))
            continue;
        submit(comparisons, slot, &model, 16 + (playing ? 5 : 1.1) * needed, &session->model);
        break;
    }
    return arrived;
}

const Comparison *comparison_of_pin(const Comparisons *comparisons, const View *view, int pin) {
    const Comparison *held = &comparisons->slots[pin];
    return trc_model_equal(&held->model, &view->pins[pin]) ? held : NULL;
}

const Comparison *comparison_of_other_mode(const Comparisons *comparisons,
                                           const terrace_model *model) {
    const Comparison *held = &comparisons->slots[COMPARISON_OTHER_MODE];
    const terrace_model other = trc_model_other_mode(model);
    const bool fading = held->model.mode == other.mode && worker_is_busy(comparisons->worker) &&
                        worker_seconds(comparisons->worker) < STALE_SECONDS;
    return trc_model_equal(&held->model, &other) || fading ? held : NULL;
}
