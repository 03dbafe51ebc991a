/* How things are shown. */
#include "ui/actions/actions.h"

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
    message_say(&state->message, "Colour scale %s.", meanings[view->scale]);
}

void act_slice(State *state, int step) {
    const terrace_model *model = &state->session.model;
    const trc_map_kind shown = session_slice(&state->session);
    trc_map_kind kind = shown;
    do
        kind = (trc_map_kind)cycled(kind, step, TRC_MAP_COUNT);
    while (kind != shown && trc_map_side(model, kind) == 0);
    if (state->results.no_field)
        message_say(&state->message, "%s", state->results.no_field);
    else if (kind == shown)
        message_say(&state->message,
                    "Other views belong to d=2, and to three atoms: press d or M.");
    else
        state->session.view.slice = kind;
}

void act_cut(State *state, int step) {
    if (state->session.model.dim == 1)
        message_say(&state->message, "Cuts through P belong to d=2: press d.");
    else
        state->session.view.cut = (Cut)cycled(state->session.view.cut, step, CUT_COUNT);
}

void act_pin(State *state, int step) {
    View *view = &state->session.view;
    const int pin = view_find_pin(view, &state->session.model);
    (void)step;
    if (pin >= 0) {
        message_say(&state->message, "This model is pin %d already.", pin + 1);
        return;
    }
    if (view->pin_count == MAX_PINS) {
        message_say(&state->message, "All %d pins are in use. P clears them.", MAX_PINS);
        return;
    }
    view->pins[view->pin_count++] = state->session.model;
    message_say(&state->message, "Pinned as %d. Change the model to compare; P clears the pins.",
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

void act_laws(State *state, int step) {
    (void)step;
    state->session.view.guides = !state->session.view.guides;
}

void act_tiles(State *state, int step) {
    View *view = &state->session.view;
    (void)step;
    view->tiles = !view->tiles;
    message_say(&state->message,
                view->tiles ? "Each pin has its own plot of P, where there is room: z zooms."
                            : "Pins share one plot of P.");
}

void act_theme(State *state, int step) {
    Failure failure;
    (void)step;
    if (theme_open_next(&state->theme, &failure))
        message_say(&state->message, "Theme: %s", state->theme.name);
    else
        message_warn(&state->message, &failure);
}
