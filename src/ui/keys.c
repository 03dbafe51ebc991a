#include "ui/keys.h"

#include "base/text.h"

enum { WATCHING = IN_LIVE | IN_TOUR, ANYWHERE = WATCHING | IN_EXPLORER };

/* clang-format off */
const Binding BINDINGS[] = {
    {INPUT_ENTER, 0, IN_TOUR, 1, act_lesson, "Enter", NULL, "next"},
    {0, INPUT_BACKSPACE, IN_TOUR, 2, act_lesson, "Backspace", NULL, "back"},
    {INPUT_PAGE_DOWN, INPUT_PAGE_UP, IN_TOUR, 0, act_lesson, "PgDn PgUp", NULL, NULL},
    {INPUT_ESCAPE, 0, IN_TOUR, 1, act_back, "Esc", NULL, "leave the tour"},
    {']', '[', IN_EXPLORER, 1, act_explore_move, "[ ]", NULL, "move"},
    {INPUT_RIGHT, INPUT_LEFT, IN_EXPLORER, 0, act_explore_move, "← →", NULL, NULL},
    {'a', 0, IN_EXPLORER, 2, act_explore_along, "a", NULL, "along les or L"},
    {'d', 0, IN_EXPLORER, 3, act_dimension, "d", NULL, "dimension"},
    {'b', 0, IN_EXPLORER, 1, act_explore, "b", NULL, "back, with this les"},
    {INPUT_ENTER, 0, IN_EXPLORER, 0, act_explore, "Enter", NULL, NULL},

    {' ', 0, WATCHING, 2, act_play, "space", "play, pause", "play"},
    {'.', ',', WATCHING, 8, act_step, ", .", "one step back, on", "step"},
    {'+', '-', WATCHING, 0, act_speed, "- +", "slower, faster", NULL},
    {'=', '_', WATCHING, 0, act_speed, "_ =", NULL, NULL},
    {'g', 0, WATCHING, 0, act_ask_time, "g", "go to a time", NULL},
    {'r', 0, WATCHING, 7, act_rewind, "r", "back to t = 0", "restart"},
    {'i', 0, WATCHING, 3, act_mode, "i", "interacting or not", "interaction"},
    {']', '[', WATCHING, 3, act_les, "[ ]", "edge barrier les down, up", "les"},
    {'l', 0, ANYWHERE, 0, act_ask_les, "l", "type les", NULL},
    {'>', '<', ANYWHERE, 8, act_size, "< >", "size L down, up", "size"},
    {'L', 0, ANYWHERE, 0, act_ask_size, "L", "type the size", NULL},
    {'d', 0, WATCHING, 6, act_dimension, "d", "dimension: 1 or 2", "dimension"},
    {'s', 0, WATCHING, 0, act_start, "s", "next start", NULL},
    {INPUT_ENTER, 0, IN_LIVE, 0, act_start_at_cursor, "Enter", "start from the cursor", NULL},
    {INPUT_RIGHT, INPUT_LEFT, WATCHING, 0, act_cursor_across, "arrows", "cursor (or click)", NULL},
    {INPUT_UP, INPUT_DOWN, WATCHING, 0, act_cursor_up, "↑ ↓", NULL, NULL},
    {INPUT_SHIFT_RIGHT, INPUT_SHIFT_LEFT, WATCHING, 0, act_partner_across, "Shift", "with arrows: move atom 2", NULL},
    {INPUT_SHIFT_UP, INPUT_SHIFT_DOWN, WATCHING, 0, act_partner_up, "Shift ↑ ↓", NULL, NULL},
    {'k', 'j', WATCHING, 0, act_first_row, "j k", "d=2: row y1 down, up", NULL},
    {'K', 'J', WATCHING, 0, act_second_row, "J K", "d=2: row y2 down, up", NULL},
    {INPUT_PAGE_UP, INPUT_PAGE_DOWN, IN_LIVE, 0, act_both_rows, "PgDn PgUp", "d=2: both rows", NULL},
    {'v', 0, WATCHING, 0, act_slice, "v", "d=2: next view of the field", NULL},
    {'u', 0, WATCHING, 0, act_cut, "u", "d=2: next cut through P", NULL},
    {'w', 0, WATCHING, 4, act_walker, "w", "sample walker on, off", "walker"},
    {'n', 0, WATCHING, 0, act_new_walker, "n", "a new sample walker", NULL},
    {'h', 0, WATCHING, 0, act_histogram, "h", "throw many pairs over P", NULL},
    {'a', 0, WATCHING, 0, act_axes, "a", "axes of Q(t)", NULL},
    {'c', 0, WATCHING, 0, act_scale, "c", "colour scale", NULL},
    {'N', 0, WATCHING, 0, act_normalize, "N", "normalise P", NULL},
    {'G', 0, WATCHING, 0, act_guides, "G", "guide lines: the known laws", NULL},
    {'p', 0, WATCHING, 9, act_pin, "p", "pin these curves", "pin"},
    {'P', 0, WATCHING, 0, act_clear_pins, "P", "clear the pins", NULL},
    {'m', 0, WATCHING, 0, act_tiles, "m", "a plot of P for each pin", NULL},
    {INPUT_TAB, INPUT_BACK_TAB, WATCHING, 0, act_panel, "Tab", "next panel", NULL},
    {'z', 0, WATCHING, 10, act_zoom, "z", "zoom that panel", "zoom"},
    {'b', 0, WATCHING, 7, act_explore, "b", "barrier explorer", "barriers"},
    {'o', 0, ANYWHERE, 6, act_open, "o", "open a preset or file", "open"},
    {'x', 0, ANYWHERE, 5, act_export, "x", "export as JSON", "export"},
    {'t', 0, ANYWHERE, 0, act_theme, "t", "next theme", NULL},
    {'T', 0, IN_LIVE, 1, act_tour, "T", "guided tour", "tour"},
    {'T', 0, ANYWHERE, 0, act_tour, "T", NULL, NULL},
    {INPUT_ESCAPE, 0, ANYWHERE, 0, act_back, "Esc", "back out; cancel long work", NULL},
    {'?', 0, ANYWHERE, 1, act_help, "?", "this help", "help"},
    {'q', 0, ANYWHERE, 1, act_quit, "q", "quit", "quit"},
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
                      dialog_handle_event(state, event, hotspots->help_overflow)))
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
