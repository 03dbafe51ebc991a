#include "ui/state.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/threads.h"
#include "session/footprint.h"
#include "ui/frame_rate.h"

static const double MESSAGE_SECONDS = 5;

bool state_start(State *state, terrace_method method, FieldChoice field, void (*wake)(void),
                 Failure *failure) {
    return (live_start(&state->live, method, field, wake) &&
            comparisons_start(&state->comparisons, wake) &&
            random_pairs_start(&state->random_pairs, wake) && survey_start(&state->survey, wake)) ||
           fail_system(failure, "cannot start a thread");
}

void state_stop(State *state) {
    live_stop(&state->live);
    comparisons_stop(&state->comparisons);
    random_pairs_stop(&state->random_pairs);
    survey_stop(&state->survey);
    sample_release(&state->sample);
    dialog_begin(&state->dialog, DIALOG_NONE);
    tour_release(&state->guide.tour);
    session_release(&state->guide.saved);
    session_release(&state->replaced);
    session_release(&state->session);
}

void state_say(State *state, const char *format, ...) {
    state->message = (Message){.shown = seconds_now()};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(state->message.text, sizeof state->message.text, format, arguments);
    va_end(arguments);
}

void state_warn(State *state, const Failure *failure) {
    state_say(state, "%s", failure->text);
    state->message.warning = true;
}

bool state_admits(State *state, const terrace_model *model) {
    const trc_snapshot *shown = state->live.shot;
    Failure failure;
    if (memory_check(model, memory_for_field(model), shown ? memory_for_field(&shown->model) : 0,
                     &failure))
        return true;
    state_warn(state, &failure);
    return false;
}

bool state_set_model(State *state, const terrace_model *model) {
    if (!state_admits(state, model))
        return false;
    session_set_model(&state->session, model);
    state->player.started_at = 0;
    state->notes_open = false; /* they were about the model before */
    return true;
}

bool state_set_size(State *state, int size) {
    const terrace_model *before = &state->session.model;
    terrace_model model = trc_model_resized(before, before->dim, size);
    const bool keeps_sites = trc_pair_fits(&before->point, &model);
    if (keeps_sites)
        model.point = before->point;
    if (!state_set_model(state, &model))
        return false;
    if (model.start == TERRACE_START_POINT && !keeps_sites)
        state_say(state, "The start has moved to %s, to stay on the terrace.",
                  start_text(&model).text);
    return true;
}

void state_load(State *state, Session *session, bool playing) {
    if (!state->loading)
        session_replace(&state->replaced, &state->session);
    state->loading = state->live.shot != NULL;
    session_replace(&state->session, session);
    state->notes_open = state->session.title || state->session.notes;
    state->exploring = false;
    state->player = (Player){0};
    if (playing)
        player_start(&state->player, &state->session, seconds_now());
}

void state_revert(State *state) {
    const trc_snapshot *shown = state->live.shot;
    state->player.playing = false;
    if (state->loading) {
        session_replace(&state->session, &state->replaced);
        state->loading = state->notes_open = false;
        return;
    }
    session_set_model(&state->session, &shown->model);
    state->session.t = shown->t;
    if (shown->model.dim == 2)
        state->session.view.cursor = shown->cursor;
}

static bool collect_live(State *state, bool *changed, Failure *failure) {
    const LiveNews news = live_collect(&state->live, failure);
    *changed |= news != LIVE_NOTHING;
    if (news == LIVE_FAILED && !state->live.shot)
        return false;
    if (news == LIVE_FAILED)
        state_revert(state);
    if (news == LIVE_FAILED || news == LIVE_EXPORT_FAILED)
        state_warn(state, failure);
    if (news == LIVE_EXPORT_ENDED)
        state_say(state, "%s", failure->text);
    return true;
}

/* A time before the landing, or too long after it to replay, lands the pair anew. */
static void follow_walker(State *state) {
    View *view = &state->session.view;
    const trc_snapshot *shot = state->live.shot;
    const int64_t t = state->session.t;
    if (!view->walker || !shot) {
        sample_release(&state->sample);
        return;
    }
    if (t < view->walker_from || t - view->walker_from > SAMPLE_MOST_HOPS)
        view->walker_from = t;
    const int64_t hops = (shot->t < t ? shot->t : t) - view->walker_from;
    sample_follow(&state->sample, &shot->model, (uint32_t)view->seed, hops > 0 ? hops : 0);
}

static bool clock_is_running(const State *state) {
    return state->player.playing && !state->exploring && state->dialog.kind == DIALOG_NONE;
}

/* Time moves on only when the screen has caught up with it. */
static bool run_clock(State *state, double now) {
    Player *player = &state->player;
    if (!clock_is_running(state)) {
        player->last = now;
        return false;
    }
    if (!live_shows(&state->live, &state->session) || now < player->last + FRAME_SECONDS)
        return false;
    if (state->sample.walker && state->sample.walk.ended) {
        player->playing = false;
    } else if (!player_advance(player, &state->session, now)) {
        player->playing = false;
        state_say(state, "Paused: nothing more changes. r starts again; space plays on.");
    }
    const bool stale = state->message.text[0] && !state->message.warning &&
                       now > state->message.shown + MESSAGE_SECONDS;
    if (stale)
        state->message.text[0] = '\0';
    return stale || !player->playing;
}

static bool follow_session(State *state) {
    const Session *session = &state->session;
    const Session *watched = state->exploring ? NULL : session;
    const trc_snapshot *shot = state->live.shot;
    const bool shared = worker_is_busy(state->comparisons.worker) && state->threads > 1;
    live_follow(&state->live, watched, state->threads - shared);

    /* The live field comes first: its comparisons wait until it has shown something. */
    const bool shown = watched && live_shows_model(&state->live, &session->model) &&
                       (state->player.playing || shot->t == session->t ||
                        worker_is_busy(state->comparisons.worker));
    bool changed =
        comparisons_follow(&state->comparisons, shown ? session : NULL,
                           time_axis_end(&session->model, session->t, session->view.axes),
                           state->player.playing, state->threads);
    changed |=
        random_pairs_follow(&state->random_pairs, session->view.histogram ? &session->model : NULL,
                            (uint32_t)session->view.seed);
    changed |= survey_follow(&state->survey, state->exploring ? session : NULL, state->along);
    return changed;
}

static ComparedModel compared(const Comparison *held) {
    return held ? (ComparedModel){held->solution, held->when, !held->when && held->horizon > 0}
                : (ComparedModel){0};
}

static void gather_results(State *state) {
    const View *view = &state->session.view;
    const trc_snapshot *snapshot = state->live.shot;
    const Tally *tally = &state->random_pairs.tally;
    Results *results = &state->results;
    *results = (Results){.model = snapshot ? snapshot->model : state->session.model,
                         .t = snapshot ? snapshot->t : 0,
                         .limit = state->live.solution,
                         .snapshot = snapshot,
                         .sample = state->sample.walker ? &state->sample : NULL};
    results->settling_time = trc_settling_time(&results->model);
    state->player.pace = pace_of(results);
    results->time_axis_end = time_axis_end(&results->model, results->t, view->axes);
    results->other_mode = compared(comparison_of_other_mode(&state->comparisons, &results->model));
    for (int pin = 0; pin < view->pin_count; pin++)
        results->pins[pin] = compared(comparison_of_pin(&state->comparisons, view, pin));
    if (tally->pairs > 0 && view->histogram && trc_model_equal(&tally->model, &results->model))
        results->tally = tally;
    results->explorer.curve_count = state->exploring;
    results->explorer.chosen = state->survey.chosen;
    ExplorerCurve *curve = results->explorer.curves;
    for (; curve->count < state->survey.route.count; curve->count++) {
        const SurveyPoint *point = &state->survey.route.points[curve->count];
        const terrace_model *model = &point->scalars.model;
        curve->points[curve->count] = (ExplorerPoint){
            state->along == AXIS_OF_LES ? model->les : model->size,
            route_place(model, state->along), point->known ? &point->scalars : NULL};
    }
}

bool state_update(State *state, bool *changed, Failure *failure) {
    if (!collect_live(state, changed, failure))
        return false;
    const bool behind = !live_shows(&state->live, &state->session);
    state->loading = state->loading && behind;
    state->behind_since = behind ? fmin(state->behind_since, seconds_now()) : HUGE_VAL;
    follow_walker(state);
    *changed |= run_clock(state, seconds_now());
    *changed |= follow_session(state);
    *changed |= worker_seconds(state->live.worker) > FRAME_SECONDS; /* its progress shows */
    state->session.view.explorer = state->exploring;
    state->session.view.explorer_axis = state->along == AXIS_OF_LES ? SWEEP_LES : SWEEP_SIZE;
    gather_results(state);
    return true;
}

bool state_is_active(const State *state) {
    return clock_is_running(state) || state->random_pairs.growing ||
           worker_is_busy(state->live.worker) || worker_is_busy(state->comparisons.worker) ||
           worker_is_busy(state->survey.worker);
}
