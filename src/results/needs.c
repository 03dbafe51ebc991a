#include "results/needs.h"

#include <math.h>

#include "results/explorer.h"
#include "results/player.h"

static bool lacks_limit(Store *store, const terrace_model *model, trc_solve_level level) {
    const Stored *stored = store_find_limit(store, model);
    return !stored || !stored->limit || stored->level < level;
}

static const terrace_solution *limit_of(Store *store, const terrace_model *model) {
    const Stored *stored = store_find_limit(store, model);
    return stored ? stored->limit : NULL;
}

static bool snapshot_serves(const trc_snapshot *snapshot, const Session *session) {
    return snapshot && snapshot->t == session->t &&
           trc_maps_agree(&session->model, &snapshot->cursor, &session->view.cursor);
}

bool next_frame_job(Store *store, const Session *session, Job *job) {
    const Stored *stored = store_find(store, &session->model);
    *job = (Job){.kind = JOB_FRAME,
                 .model = session->model,
                 .solve = lacks_limit(store, &session->model, TRC_SOLVE_WHEN),
                 .simulate = !stored ||
                             !(stored->no_field[0] || snapshot_serves(stored->snapshot, session)),
                 .level = TRC_SOLVE_WHEN,
                 .t = session->t,
                 .cursor = session->view.cursor,
                 .settling_time = stored ? stored->settling_time : 0};
    return job->solve || job->simulate;
}

static bool limit_job(Store *store, const terrace_model *model, trc_solve_level level, Job *job) {
    const Stored *stored = store_find_limit(store, model);
    if ((stored && stored->no_limit) || !lacks_limit(store, model, level))
        return false;
    *job = (Job){.kind = JOB_LIMIT, .model = *model, .solve = true, .level = level};
    return true;
}

static bool pin_limit_job(Store *store, const View *view, Job *job) {
    for (int pin = 0; pin < view->pin_count; pin++)
        if (limit_job(store, &view->pins[pin], TRC_SOLVE_WHERE, job))
            return true;
    return false;
}

bool next_limit_job(Store *store, const Session *session, Job *job) {
    return limit_job(store, &session->model, TRC_SOLVE_WHEN, job) ||
           pin_limit_job(store, &session->view, job);
}

/* The first history of a model stops at the time needed, so that its snapshot can serve if that
 * model is chosen. Later ones go a little further, so that the next steps need no job. */
static bool history_job(Store *store, const Session *session, const terrace_model *model,
                        int64_t needed, bool playing, Job *job) {
    const Stored *stored = store_find(store, model);
    const bool begun = stored && stored->when;
    const double enough = fmin((playing ? 1.5 : 1) * (double)needed, (double)TRC_MAX_TIME);
    if (stored && (stored->no_history || (begun && (double)stored->when_end >= enough)))
        return false;
    const double ahead = 16 + (playing ? 3 : 1.1) * (double)needed;
    *job = (Job){.kind = JOB_HISTORY,
                 .model = *model,
                 .simulate = true,
                 .t = begun || playing ? (int64_t)fmin(ahead, (double)TRC_MAX_TIME) : needed,
                 .cursor = trc_model_same_terrace(model, &session->model) &&
                                   trc_model_atoms(model) == trc_model_atoms(&session->model)
                               ? session->view.cursor
                               : session_default_cursor(model),
                 .settling_time = stored ? stored->settling_time : 0};
    return true;
}

/* Curve 0 is the session's model, and the pins follow. */
static const terrace_model *model_of_curve(const Session *session, int curve) {
    return curve == 0 ? &session->model : &session->view.pins[curve - 1];
}

static const StoredCurve *find_curve(Store *store, const terrace_model *key, SweepAxis axis) {
    const Stored *stored = store_find(store, key);
    return stored ? stored->curves[axis] : NULL;
}

/* Along les the order is coarse to fine, so that the whole curve shows early. Along L the small
 * sizes come first, since they are cheap. */
static int urgency_rank(SweepAxis axis, int index) {
    return axis == SWEEP_SIZE ? index : (index % 8 != 0) + (index % 4 != 0) + (index % 2 != 0);
}

static bool explorer_job(Store *store, const Session *session, Job *job) {
    const SweepAxis axis = session->view.explorer_axis;
    const terrace_model chosen = explorer_model(&session->model);
    if (limit_job(store, &chosen, TRC_SOLVE_WHERE, job))
        return true;
    int best = EXPLORER_CAPACITY;
    for (int curve = 0; curve <= session->view.pin_count; curve++) {
        const terrace_model key = explorer_key(model_of_curve(session, curve), axis);
        const IndexRange range = explorer_range(session, model_of_curve(session, curve));
        const StoredCurve *stored = find_curve(store, &key, axis);
        for (int index = range.first; index <= range.last; index++) {
            if ((stored && stored->tried[index]) || urgency_rank(axis, index) >= best)
                continue;
            best = urgency_rank(axis, index);
            *job = (Job){.kind = JOB_EXPLORER_POINT,
                         .model = key,
                         .solve = true,
                         .level = TRC_SOLVE_WHERE,
                         .axis = axis,
                         .index = index};
        }
    }
    return best < EXPLORER_CAPACITY;
}

/* On screen, Q(t) also stands beside a zoomed map of the plane. */
static bool shows_when(const Session *session, Showing showing) {
    const View *view = &session->view;
    return !view->zoom || view->panel == PANEL_WHEN ||
           (showing != SHOWN_IN_FILE && view->panel == PANEL_FIELD && session->model.dim == 2);
}

bool next_comparison_job(Store *store, const Session *session, Showing showing, Job *job) {
    const bool playing = showing == SHOWN_PLAYING;
    const View *view = &session->view;
    if (view->explorer)
        return explorer_job(store, session, job);
    if (pin_limit_job(store, view, job))
        return true;
    const Stored *own = store_find(store, &session->model);
    if (!own || !own->snapshot || !shows_when(session, showing))
        return false;
    const int64_t axis_end = end_of_time_axis(own->settling_time, session->t, view->axes);
    const terrace_model other = trc_model_other_mode(&session->model);
    const bool other_is_pinned = view_find_pin(view, &other) >= 0;
    if (!other_is_pinned && history_job(store, session, &other, session->t, playing, job))
        return true;
    for (int pin = 0; pin < view->pin_count; pin++)
        if (history_job(store, session, &view->pins[pin], axis_end, playing, job))
            return true;
    return false;
}

static bool repeats_a_curve(const Session *session, int curve, const terrace_model *key) {
    for (int earlier = 0; earlier < curve; earlier++) {
        const terrace_model other =
            explorer_key(model_of_curve(session, earlier), session->view.explorer_axis);
        if (trc_model_equal(&other, key))
            return true;
    }
    return false;
}

static void gather_explorer(Store *store, const Session *session, Explorer *explorer) {
    const SweepAxis axis = session->view.explorer_axis;
    const terrace_model chosen = explorer_model(&session->model);
    explorer->chosen = limit_of(store, &chosen);
    explorer->curve_count = 1 + session->view.pin_count;
    for (int i = 0; i < explorer->curve_count; i++) {
        const terrace_model *model = model_of_curve(session, i);
        const terrace_model key = explorer_key(model, axis);
        if (repeats_a_curve(session, i, &key))
            continue;
        const IndexRange range = explorer_range(session, model);
        const StoredCurve *stored = find_curve(store, &key, axis);
        ExplorerCurve *curve = &explorer->curves[i];
        for (int index = range.first; index <= range.last; index++) {
            const double value = explorer_value(index);
            curve->points[curve->count++] =
                (ExplorerPoint){.value = value,
                                .place = axis == SWEEP_LES ? value / model->size : value,
                                .limit = stored ? stored->scalars[index] : NULL};
        }
    }
}

static ComparedModel compared_model(Store *store, const terrace_model *model) {
    const Stored *stored = store_find(store, model);
    return (ComparedModel){.limit = limit_of(store, model),
                           .when = stored ? stored->when : NULL,
                           .no_field = stored && stored->no_history && !stored->when};
}

static void gather_frame(Store *store, const View *view, Results *results) {
    const Stored *stored = store_find(store, &results->model);
    const terrace_model other = trc_model_other_mode(&results->model);
    results->limit = limit_of(store, &results->model);
    if (stored && stored->no_field[0]) {
        results->no_field = stored->no_field;
    } else if (stored && stored->snapshot) {
        results->snapshot = stored->snapshot;
        results->t = stored->snapshot->t;
        results->settling_time = stored->settling_time;
        results->other_mode = compared_model(store, &other);
    }
    results->time_axis_end = end_of_time_axis(results->settling_time, results->t, view->axes);
}

void gather_results(Store *store, const Session *session, const terrace_model *shown,
                    Results *results) {
    const View *view = &session->view;
    *results = (Results){.model = shown ? *shown : session->model, .t = session->t};
    if (shown)
        gather_frame(store, view, results);
    for (int pin = 0; pin < view->pin_count; pin++)
        results->pins[pin] = compared_model(store, &view->pins[pin]);
    if (view->explorer)
        gather_explorer(store, session, &results->explorer);
}

bool shows_sample(const Session *session, const Results *results) {
    return results->limit && (session->view.walker || results->no_field);
}
