/* The cursor is a place for both atoms. Each map moves the coordinates that it shows. */
#include "paint/cells/rect.h"
#include "ui/actions/actions.h"

static void place(State *state, int atom, int axis, int coordinate) {
    const terrace_model *model = &state->session.model;
    state->session.view.readout = true;
    if (axis < model->dim)
        state->session.view.cursor.at[atom][axis] = clamp_int(coordinate, 0, model->size - 1);
}

static void shift(State *state, int atom, int axis, int step) {
    place(state, atom, axis, state->session.view.cursor.at[atom][axis] + step);
}

/* `direction` is 0 across the map and 1 up it. */
static void shift_on_map(State *state, int direction, int step) {
    const trc_map_kind kind = session_slice(&state->session);
    if (kind == TRC_MAP_ROWS)
        shift(state, direction, 0, step);
    else
        shift(state, kind == TRC_MAP_PARTNER ? 0 : 1, direction, step);
}

void act_cursor_across(State *state, int step) {
    shift_on_map(state, 0, step);
}

void act_cursor_up(State *state, int step) {
    shift_on_map(state, 1, step);
}

void act_partner_across(State *state, int step) {
    shift(state, 1, 0, step);
}

void act_partner_up(State *state, int step) {
    shift(state, 1, state->session.model.dim - 1, step);
}

void act_first_row(State *state, int step) {
    shift(state, 0, 1, step);
}

void act_second_row(State *state, int step) {
    shift(state, 1, 1, step);
}

void act_both_rows(State *state, int step) {
    act_first_row(state, step);
    act_second_row(state, step);
}

void cursor_to(State *state, trc_map_kind kind, const int cell[2]) {
    const int size = state->session.model.size;
    for (int direction = 0; direction < 2; direction++) {
        if (kind == TRC_MAP_ROWS) {
            place(state, direction, 0, cell[direction]);
        } else if (kind == TRC_MAP_SEPARATION) {
            /* Atom 1 makes way if atom 2 would otherwise be off the terrace. */
            const int apart = cell[direction] - (size - 1);
            const int first = state->session.view.cursor.at[0][direction];
            place(state, 1, direction, first + apart);
            place(state, 0, direction, state->session.view.cursor.at[1][direction] - apart);
        } else {
            place(state, kind == TRC_MAP_PARTNER ? 0 : 1, direction, cell[direction]);
        }
    }
}
