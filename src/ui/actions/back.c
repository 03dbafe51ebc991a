/* Esc and q. */
#include "base/threads.h"
#include "ui/actions/actions.h"
#include "ui/frame_rate.h"

/* If the screen waits for the same frame, it goes back too: it would only start the work anew. */
static void cancel_exports(State *state) {
    const Session *exported = &state->frames.exports->session;
    const bool awaited = exported->t == state->session.t &&
                         trc_model_equal(&exported->model, &state->session.model) &&
                         !frames_catch_up(&state->frames, &state->store, &state->session);
    frames_cancel_exports(&state->frames, &state->message);
    if (awaited && !state_is_touring(state))
        state_revert(state);
}

static bool cancel_computation(State *state) {
    const bool plays_on = state->player.playing && !state->loading &&
                          trc_model_equal(&state->results.model, &state->session.model);
    if (plays_on || seconds_now() <= state->behind_since + FRAME_SECONDS || !state_revert(state))
        return false;
    worker_cancel(state->frames.worker);
    message_say(&state->message, "Cancelled.");
    return true;
}

static void leave_view(State *state) {
    View *view = &state->session.view;
    const bool touring = state_is_touring(state);
    if (view->explorer && !(touring && state->tour.lessons[state->lesson].session.view.explorer))
        view->explorer = false;
    else if (touring)
        tour_end(state);
    else if (cancel_computation(state))
        return;
    else if (state->notes_open)
        state->notes_open = false;
    else if (view->zoom)
        view->zoom = false;
    else
        view->readout = false;
}

void act_back(State *state, int step) {
    if (state->frames.exports) {
        cancel_exports(state);
    } else if (state->reader.wanted[0]) {
        message_say(&state->message, "Cancelled: %.900s was not opened.", state->reader.wanted);
        reader_want(&state->reader, "");
    } else if (state->model_panel.open) {
        act_model_panel(state, step);
    } else if (state->editor.active) {
        act_draw(state, step);
    } else {
        leave_view(state);
    }
}

void act_quit(State *state, int step) {
    (void)step;
    state->quitting = true;
}
