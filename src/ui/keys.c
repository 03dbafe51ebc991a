#include "ui/keys.h"

#include "session/text.h"

enum { WATCHING = IN_LIVE | IN_TOUR, ANYWHERE = WATCHING | IN_EXPLORER };

/* clang-format off */
const Binding BINDINGS[] = {
    {INPUT_ENTER, 0, IN_TOUR, act_lesson, "Enter", NULL, "next", 1},
    {0, INPUT_BACKSPACE, IN_TOUR, act_lesson, "Backspace", NULL, "back", 2},
    {INPUT_PAGE_DOWN, INPUT_PAGE_UP, IN_TOUR, act_lesson, "PgDn PgUp", NULL, NULL, 0},
    {INPUT_ESCAPE, 0, IN_TOUR, act_back, "Esc", NULL, "leave the tour", 1},
    {']', '[', IN_EXPLORER, act_explore_move, "[ ]", NULL, "move", 1},
    {INPUT_RIGHT, INPUT_LEFT, IN_EXPLORER, act_explore_move, "← →", NULL, NULL, 0},
    {'a', 0, IN_EXPLORER, act_explore_along, "a", NULL, "along les or L", 2},
    {'d', 0, IN_EXPLORER, act_dimension, "d", NULL, "dimension", 3},
    {'b', 0, IN_EXPLORER, act_explore, "b", NULL, "back, with this les", 1},
    {INPUT_ENTER, 0, IN_EXPLORER, act_explore, "Enter", NULL, NULL, 0},

    {' ', 0, WATCHING, act_play, "space", "play, pause", "play", 2},
    {'.', ',', WATCHING, act_step, ", .", "one step back, on", "step", 8},
    {'+', '-', WATCHING, act_speed, "- +", "slower, faster", NULL, 0},
    {'=', '_', WATCHING, act_speed, "_ =", NULL, NULL, 0},
    {'g', 0, WATCHING, act_ask_time, "g", "go to a time", NULL, 0},
    {'r', 0, WATCHING, act_rewind, "r", "back to t = 0", "restart", 7},
    {'i', 0, WATCHING, act_mode, "i", "interacting or not", "interaction", 3},
    {']', '[', WATCHING, act_les, "[ ]", "edge barrier les down, up", "les", 3},
    {'l', 0, ANYWHERE, act_ask_les, "l", "type les", NULL, 0},
    {'>', '<', ANYWHERE, act_size, "< >", "size L down, up", "size", 8},
    {'L', 0, ANYWHERE, act_ask_size, "L", "type the size", NULL, 0},
    {'d', 0, WATCHING, act_dimension, "d", "dimension: 1 or 2", "dimension", 6},
    {'s', 0, WATCHING, act_start, "s", "next start", NULL, 0},
    {INPUT_ENTER, 0, IN_LIVE, act_start_at_cursor, "Enter", "start from the cursor", NULL, 0},
    {INPUT_RIGHT, INPUT_LEFT, WATCHING, act_cursor_across, "arrows", "cursor (or click)", NULL, 0},
    {INPUT_UP, INPUT_DOWN, WATCHING, act_cursor_up, "↑ ↓", NULL, NULL, 0},
    {INPUT_SHIFT_RIGHT, INPUT_SHIFT_LEFT, WATCHING, act_partner_across, "Shift", "with arrows: move atom 2", NULL, 0},
    {INPUT_SHIFT_UP, INPUT_SHIFT_DOWN, WATCHING, act_partner_up, "Shift ↑ ↓", NULL, NULL, 0},
    {'k', 'j', WATCHING, act_first_row, "j k", "d=2: row y1 down, up", NULL, 0},
    {'K', 'J', WATCHING, act_second_row, "J K", "d=2: row y2 down, up", NULL, 0},
    {INPUT_PAGE_UP, INPUT_PAGE_DOWN, IN_LIVE, act_both_rows, "PgDn PgUp", "d=2: both rows", NULL, 0},
    {'v', 0, WATCHING, act_slice, "v", "d=2: next view of the field", NULL, 0},
    {'u', 0, WATCHING, act_cut, "u", "d=2: next cut through P", NULL, 0},
    {'w', 0, WATCHING, act_walker, "w", "sample walker on, off", "walker", 4},
    {'n', 0, WATCHING, act_new_walker, "n", "a new sample walker", NULL, 0},
    {'h', 0, WATCHING, act_histogram, "h", "throw many pairs over P", NULL, 0},
    {'a', 0, WATCHING, act_axes, "a", "axes of Q(t)", NULL, 0},
    {'c', 0, WATCHING, act_scale, "c", "colour scale", NULL, 0},
    {'N', 0, WATCHING, act_normalize, "N", "normalise P", NULL, 0},
    {'G', 0, WATCHING, act_guides, "G", "guide lines: the known laws", NULL, 0},
    {'p', 0, ANYWHERE, act_pin, "p", "pin these curves", "pin", 9},
    {'P', 0, ANYWHERE, act_clear_pins, "P", "clear the pins", NULL, 0},
    {'m', 0, WATCHING, act_tiles, "m", "a plot of P for each pin", NULL, 0},
    {INPUT_TAB, INPUT_BACK_TAB, WATCHING, act_panel, "Tab", "next panel", NULL, 0},
    {'z', 0, WATCHING, act_zoom, "z", "zoom that panel", "zoom", 10},
    {'b', 0, WATCHING, act_explore, "b", "barrier explorer", "barriers", 7},
    {'o', 0, ANYWHERE, act_open, "o", "open a preset or file", "open", 6},
    {'x', 0, ANYWHERE, act_export, "x", "export as JSON", "export", 5},
    {'t', 0, ANYWHERE, act_theme, "t", "next theme", NULL, 0},
    {'T', 0, IN_LIVE, act_tour, "T", "guided tour", "tour", 1},
    {'T', 0, ANYWHERE, act_tour, "T", NULL, NULL, 0},
    {INPUT_ESCAPE, 0, ANYWHERE, act_back, "Esc", "back out; cancel long work", NULL, 0},
    {'?', 0, ANYWHERE, act_help, "?", "this help", "help", 1},
    {'q', 0, ANYWHERE, act_quit, "q", "quit", "quit", 1},
};
/* clang-format on */

const int BINDING_COUNT = LENGTH(BINDINGS);

int keys_place(const State *state) {
    if (state->exploring)
        return IN_EXPLORER;
    return state_is_touring(state) ? IN_TOUR : IN_LIVE;
}

static void click(State *state, int x, int y, const Hotspots *hotspots) {
    View *view = &state->session.view;
    for (int i = 0; state->exploring && i < EXPLORER_CURVES; i++) {
        const Plot *plot = &hotspots->explorer[i];
        if (rect_holds(plot->area, x, y))
            explore_at(state, axis_value(plot->x, (x - plot->area.x + 0.5) / plot->area.w));
    }
    for (int panel = 0; panel < PANEL_COUNT; panel++)
        view->panel = rect_holds(hotspots->panels[panel], x, y) ? (PanelId)panel : view->panel;
    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        int cell[2];
        if (!square_site_at(hotspots->maps[kind], x, y, cell))
            continue;
        cursor_to(state, (trc_map_kind)kind, cell);
        view->slice = state->session.model.dim == 2 ? (trc_map_kind)kind : view->slice;
    }
}

void keys_dispatch(State *state, Event event, const Hotspots *hotspots) {
    if (event.key == INPUT_IGNORED || event.key == 0)
        return;
    /* Esc takes a warning away, and only that. */
    const bool dismisses =
        event.key == INPUT_ESCAPE && state->message.warning && state->message.text[0];
    state->message.text[0] = '\0';
    if (dismisses || (state->dialog.kind != DIALOG_NONE &&
                      dialog_take_key(state, event.key, hotspots->help_overflow)))
        return;
    if (event.key == INPUT_CLICK)
        click(state, event.x, event.y, hotspots);
    for (int i = 0; i < BINDING_COUNT; i++) {
        const Binding *binding = &BINDINGS[i];
        if (event.key != binding->up && event.key != binding->down)
            continue;
        if (binding->places & keys_place(state)) {
            state->message.text[0] = '\0';
            binding->action(state, event.key == binding->up ? 1 : -1);
            return;
        }
        if (state->exploring)
            state_say(state, "That key belongs to the live view: b goes back to it.");
    }
}
