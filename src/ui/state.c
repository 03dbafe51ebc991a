#include "ui/state.h"

#include <string.h>

#include "base/threads.h"
#include "physics/limit/limits.h"
#include "session/footprint.h"

bool state_admits(State *state, const terrace_model *model) {
    const trc_fault fault = trc_model_fault(model);
    const char *refusal = fault.kind == TRC_FAULT_NONE ? trc_solve_refusal(model) : fault.reason;
    Failure failure;
    if (refusal)
        failure_set(&failure, FAILURE_INPUT, "at L=%d, %s", model->size, refusal);
    else if (memory_check(model, trc_solve_bytes(model), 0, &failure))
        return true;
    message_warn(&state->message, &failure);
    return false;
}

void state_keep_drawing(State *state) {
    const terrace_model *model = &state->session.model;
    if (model->shape != TERRACE_DRAWN)
        return;
    if (state->drawing.shape == TERRACE_DRAWN) {
        const terrace_model scaled = trc_model_resized(&state->drawing, 2, model->size);
        if (trc_model_same_terrace(&scaled, model))
            return;
    }
    state->drawing = *model;
}

bool state_set_model(State *state, const terrace_model *model) {
    if (!state_admits(state, model))
        return false;
    state_keep_drawing(state);
    session_set_model(&state->session, model);
    state->player.started_at = 0;
    state->notes_open = false; /* they were about the model before */
    return true;
}

/* Moves the session's contents into `earlier`. */
static void put_aside(State *state, Earlier *earlier) {
    session_replace(&earlier->session, &state->session);
    earlier->held = true;
    earlier->theme = state->theme;
    earlier->player = state->player;
    earlier->notes_open = state->notes_open;
}

static void bring_back(State *state, Earlier *earlier) {
    session_replace(&state->session, &earlier->session);
    earlier->held = false;
    state->player = earlier->player;
    state->notes_open = earlier->notes_open;
    state->editor.active = false;
    state->loading = false;
}

void state_load(State *state, Session *session, bool playing) {
    state_keep_drawing(state);
    /* Before the first session there is nothing to go back to. */
    if (!state->loading && state->session.model.size > 0)
        put_aside(state, &state->before_work);
    state->loading = true;
    session_replace(&state->session, session);
    state->notes_open = state->session.title || state->session.notes;
    state->editor.active = false;
    state->player = (Player){.pace = state->player.pace};
    if (playing)
        player_start(&state->player, &state->session, seconds_now());
}

void adopt_session_theme(State *state) {
    const char *name = state->session.view.theme;
    Failure failure;
    if (!name[0] || strcmp(name, state->theme.name) == 0 ||
        theme_open_named(name, &state->theme, &failure))
        return;
    failure_locate(&failure, "The session's theme is not used");
    message_warn(&state->message, &failure);
}

void state_open(State *state, Session *session) {
    if (!state_admits(state, &session->model))
        return;
    tour_end(state);
    state_load(state, session, !session->timed);
    adopt_session_theme(state);
}

/* After a change of model or time, what has been done to the view meanwhile is kept. */
bool state_revert(State *state) {
    Earlier *earlier = &state->before_work;
    if (!earlier->held)
        return false;
    if (state->loading) {
        state->theme = earlier->theme;
    } else {
        const trc_positions cursor = earlier->session.view.cursor;
        earlier->session.view = state->session.view;
        earlier->session.view.cursor = cursor;
    }
    state_keep_drawing(state);
    bring_back(state, earlier);
    state->player.playing = false;
    return true;
}

void tour_show_lesson(State *state, int lesson) {
    const Lesson *shown = &state->tour.lessons[lesson];
    Session copy;
    Failure failure;
    state->lesson = lesson;
    if (!state_admits(state, &shown->session.model))
        return;
    if (session_copy(&copy, &shown->session, &failure))
        state_load(state, &copy, shown->playing);
    else
        message_warn(&state->message, &failure);
}

void tour_begin(State *state, Tour *tour) {
    state->tour = *tour;
    *tour = (Tour){0};
    put_aside(state, &state->before_tour);
    tour_show_lesson(state, 0);
}

void tour_end(State *state) {
    if (!state_is_touring(state))
        return;
    tour_release(&state->tour);
    bring_back(state, &state->before_tour);
    state->before_work.held = false; /* it is a lesson */
}
