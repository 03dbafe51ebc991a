/* Esc and q. */
#include <math.h>

#include "base/threads.h"
#include "ui/actions/actions.h"

/* If the screen waits for the same frame, it goes back too: it would only start the work anew. */
static void cancel_exports(State *state) {
    const Session *exported = &state->exports.first->session;
    const Session *session = &state->stage.session;
    const bool awaited = isfinite(state->behind_since) &&
                         scene_time(exported) == scene_time(session) &&
                         trc_model_equal(&exported->model, &session->model);
    exports_cancel(&state->exports, &state->lanes[LANE_MAIN], &state->stage.message);
    if (awaited && !state_is_touring(state))
        state_revert(state);
}

bool cancel_file_work(State *state) {
    if (state->exports.first) {
        cancel_exports(state);
        return true;
    }
    if (!state->opening.path[0])
        return false;
    message_say(&state->stage.message, "Cancelled: %.900s was not opened.", state->opening.path);
    opening_begin(&state->opening, "");
    return true;
}

static bool cancel_computation(State *state) {
    Stage *stage = &state->stage;
    const bool plays_on = stage->player.playing && !state->loading &&
                          trc_model_equal(&state->before_work.session.model, &stage->session.model);
    if (plays_on || seconds_now() <= state->behind_since + FRAME_SECONDS || !state_revert(state))
        return false;
    worker_cancel(&state->lanes[LANE_MAIN]);
    message_say(&stage->message, "Cancelled.");
    return true;
}

void act_back(Stage *stage, int step) {
    State *state = state_of(stage);
    const Scene *scene = scene_of(&stage->session);
    const bool touring = state_is_touring(state);
    (void)step;
    if (stage->before_visit.held)
        stage_bring_back(stage, &stage->before_visit);
    else if (touring && stage->session.scene != state->tour.lessons[state->lesson].session.scene)
        stage_show(stage, state->tour.lessons[state->lesson].session.scene);
    else if (touring)
        tour_end(state);
    else if (cancel_computation(state))
        return;
    else if (stage->notes_open)
        stage->notes_open = false;
    else if (scene->back)
        scene->back(stage);
}

void act_quit(Stage *stage, int step) {
    (void)step;
    state_of(stage)->quitting = true;
}
