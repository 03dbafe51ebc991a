/* How things are shown. */
#include "base/threads.h"
#include "ui/actions/actions.h"
#include "ui/frame_rate.h"

static int cycled(unsigned value, int step, int count) {
    return ((int)value + step + count) % count;
}

static bool needs_square(State *state, const char *what) {
    if (state->session.model.dim == 1)
        state_say(state, "%s belong to d=2: press d.", what);
    return state->session.model.dim == 2;
}

void act_panel(State *state, int step) {
    state->session.view.panel = (PanelId)cycled(state->session.view.panel, step, PANEL_COUNT);
}

void act_zoom(State *state, int step) {
    (void)step;
    state->session.view.zoom = !state->session.view.zoom;
}

void act_axes(State *state, int step) {
    const int count = state->session.model.dim == 2 ? AXES_COUNT : AXES_INVERSE;
    state->session.view.axes = (TimeAxes)cycled(state->session.view.axes, step, count);
}

void act_scale(State *state, int step) {
    static const char *const meanings[SCALE_COUNT] = {
        "automatic: it follows the field's peak", "fixed: it stays as at t=0, so the field fades",
        "log: equal steps are equal factors"};
    View *view = &state->session.view;
    view->scale = (ColourScale)cycled(view->scale, step, SCALE_COUNT);
    state_say(state, "Colour scale %s.", meanings[view->scale]);
}

void act_slice(State *state, int step) {
    if (needs_square(state, "The four views"))
        state->session.view.slice =
            (trc_map_kind)cycled(state->session.view.slice, step, TRC_MAP_COUNT);
}

void act_cut(State *state, int step) {
    if (needs_square(state, "Cuts through P"))
        state->session.view.cut = (Cut)cycled(state->session.view.cut, step, CUT_COUNT);
}

void act_pin(State *state, int step) {
    View *view = &state->session.view;
    (void)step;
    for (int i = 0; i < view->pin_count; i++)
        if (trc_model_equal(&view->pins[i], &state->session.model)) {
            state_say(state, "This model is pin %d already.", i + 1);
            return;
        }
    if (view->pin_count == MAX_PINS) {
        state_say(state, "All %d pins are in use. P clears them.", MAX_PINS);
        return;
    }
    view->pins[view->pin_count++] = state->session.model;
    state_say(state, "Pinned as %d. Change the model to compare; P clears the pins.",
              view->pin_count);
}

void act_clear_pins(State *state, int step) {
    (void)step;
    state->session.view.pin_count = 0;
}

void act_normalize(State *state, int step) {
    (void)step;
    state->session.view.normalized = !state->session.view.normalized;
}

void act_guides(State *state, int step) {
    (void)step;
    state->session.view.guides = !state->session.view.guides;
}

void act_tiles(State *state, int step) {
    View *view = &state->session.view;
    (void)step;
    view->tiles = !view->tiles;
    state_say(state, view->tiles ? "Each pin has its own plot of P, where there is room: z zooms."
                                 : "Pins share one plot of P.");
}

void act_theme(State *state, int step) {
    Failure failure;
    (void)step;
    if (theme_open_next(&state->theme, &failure))
        state_say(state, "Theme: %s", state->theme.name);
    else
        state_warn(state, &failure);
}

/* An export is given a while, so that an Esc typed after Enter does not undo it. */
static bool cancel_export(State *state) {
    const double grace_seconds = 2;
    const Live *live = &state->live;
    const Session *exported = &live->exports->session;
    if (worker_seconds(live->worker) < grace_seconds)
        return false;
    worker_cancel(live->worker);
    if (live->shot && exported->t == state->session.t &&
        trc_model_equal(&exported->model, &state->session.model))
        state_revert(state);
    return true;
}

static bool cancel_long_work(State *state) {
    const Live *live = &state->live;
    if (live->exports)
        return cancel_export(state);
    const bool plays_on =
        state->player.playing && !state->loading && live_shows_model(live, &state->session.model);
    if (!live->shot || plays_on || seconds_now() <= state->behind_since + FRAME_SECONDS)
        return false;
    worker_cancel(live->worker);
    state_revert(state);
    state_say(state, "Cancelled.");
    return true;
}

void act_back(State *state, int step) {
    View *view = &state->session.view;
    (void)step;
    if (!state->exploring && !state_is_touring(state) && cancel_long_work(state))
        return;
    if (state->exploring)
        state->exploring = false;
    else if (state_is_touring(state))
        guide_end(state);
    else if (state->notes_open)
        state->notes_open = false;
    else if (view->zoom)
        view->zoom = false;
    else
        view->readout = false;
}

void act_quit(State *state, int step) {
    (void)step;
    state->quitting = true;
}
