#include "ui/keys.h"

#include "base/text.h"

enum {
    WATCHING = IN_PANELS | IN_EDITOR,
    BROWSING = IN_PANELS | IN_EXPLORER,
    WORKING = WATCHING | IN_EXPLORER,
    ANYWHERE = WORKING | IN_MODEL_PANEL
};

const char *const KEY_GROUP_NAMES[KEY_GROUP_COUNT] = {[KEYS_TIME] = "Time",
                                                      [KEYS_MODEL] = "Model",
                                                      [KEYS_CURSOR] = "Cursor and views",
                                                      [KEYS_SAMPLE] = "Sample atoms",
                                                      [KEYS_PLOTS] = "Plots",
                                                      [KEYS_DRAWING] = "While drawing",
                                                      [KEYS_LEARNING] = "Explore and learn",
                                                      [KEYS_PROGRAM] = "Files and program"};

/* clang-format off */
const Binding BINDINGS[] = {
    {INPUT_ENTER, 0, IN_TOUR, act_lesson, "Enter", .word = "next", 1},
    {0, INPUT_BACKSPACE, IN_TOUR, act_lesson, "Backspace", .word = "back", 2},
    {INPUT_PAGE_DOWN, INPUT_PAGE_UP, IN_TOUR, act_lesson, .label = "PgDn PgUp"},
    {INPUT_ESCAPE, 0, IN_TOUR, act_back, "Esc", .word = "leave the tour", 1},

    {']', '[', IN_EXPLORER, act_explore_move, "[ ]", .word = "move", 1},
    {INPUT_RIGHT, INPUT_LEFT, IN_EXPLORER, act_explore_move, .label = "← →"},
    {'a', 0, IN_EXPLORER, act_explore_axis, "a", .word = "along les or L", 2},
    {'z', 0, IN_EXPLORER, act_explore_chart, "z", .word = "zoom", 4},
    {INPUT_TAB, INPUT_BACK_TAB, IN_EXPLORER, act_explore_chart, .label = "Tab"},
    {'d', 0, IN_EXPLORER, act_dimension, "d", .word = "dimension", 3},
    {'b', 0, IN_EXPLORER, act_explore, "b", .word = "back, with this les", 2},
    {INPUT_ENTER, 0, IN_EXPLORER, act_explore, .label = "Enter"},

    {INPUT_DOWN, INPUT_UP, IN_MODEL_PANEL, act_model_row, "↑ ↓", .word = "choose", 1},
    {INPUT_TAB, INPUT_BACK_TAB, IN_MODEL_PANEL, act_model_row, .label = "Tab"},
    {INPUT_RIGHT, INPUT_LEFT, IN_MODEL_PANEL, act_model_value, "← →", .word = "change", 1},
    {INPUT_ENTER, 0, IN_MODEL_PANEL, act_model_accept, "type, Enter", .word = "set", 2},
    {INPUT_ESCAPE, 0, IN_MODEL_PANEL, act_back, "Esc", .word = "close", 1},
    {' ', 0, IN_MODEL_PANEL, act_play, "space", .word = "play", 3},

    {INPUT_RIGHT, INPUT_LEFT, IN_EDITOR, act_draw_across, "arrows", .word = "move", 2},
    {INPUT_UP, INPUT_DOWN, IN_EDITOR, act_draw_up, .label = "↑ ↓"},
    {' ', 0, IN_EDITOR, act_draw_toggle, "space", KEYS_DRAWING, "add or remove (or drag)", "add or remove", 1},
    {INPUT_SHIFT_RIGHT, INPUT_SHIFT_LEFT, IN_EDITOR, act_paint_across, "Shift", KEYS_DRAWING, "with arrows: along a line", "+ arrows: a line", 4},
    {INPUT_SHIFT_UP, INPUT_SHIFT_DOWN, IN_EDITOR, act_paint_up, .label = "Shift ↑ ↓"},
    {'+', '-', IN_EDITOR, act_brush, "- +", KEYS_DRAWING, "narrower, wider brush", "brush", 3},
    {'=', '_', IN_EDITOR, act_brush, .label = "_ ="},
    {'u', 0, IN_EDITOR, act_draw_undo, "u", KEYS_DRAWING, "undo", "undo", 1},
    {'e', 0, IN_EDITOR, act_draw, "e", .word = "done", 1},
    {INPUT_ENTER, 0, IN_EDITOR, act_draw, .label = "Enter"},

    {' ', 0, IN_PANELS, act_play, "space", KEYS_TIME, "play, pause", "play", 2},
    {'.', ',', WATCHING, act_step, ", .", KEYS_TIME, "one step back, on", "step", 8},
    {'+', '-', IN_PANELS, act_speed, "- +", KEYS_TIME, .help = "slower, faster"},
    {'=', '_', IN_PANELS, act_speed, .label = "_ ="},
    {'g', 0, WATCHING, act_ask_time, "g", KEYS_TIME, .help = "go to a time"},
    {'r', 0, WATCHING, act_rewind, "r", KEYS_TIME, "back to t = 0", "restart", 7},

    {'M', 0, BROWSING | IN_MODEL_PANEL, act_model_panel, "M", KEYS_MODEL, .help = "the whole model at once"},
    {'i', 0, IN_PANELS, act_mode, "i", KEYS_MODEL, "interacting or not", "interaction", 3},
    {'i', 0, IN_EDITOR, act_mode, .label = "i"},
    {']', '[', IN_PANELS, act_les, "[ ]", KEYS_MODEL, "edge barrier les down, up", "les", 3},
    {']', '[', IN_EDITOR, act_les, "[ ]", .word = "les", 5},
    {'l', 0, WORKING, act_ask_les, "l", KEYS_MODEL, .help = "type les"},
    {'>', '<', WORKING, act_size, "< >", KEYS_MODEL, "size L down, up", "size", 8},
    {'L', 0, BROWSING, act_ask_size, "L", KEYS_MODEL, .help = "type the size"},
    {'d', 0, IN_PANELS, act_dimension, "d", KEYS_MODEL, "dimension: 1 or 2", "dimension", 6},
    {'S', 0, WORKING, act_shape, "S", KEYS_MODEL, .help = "next shape"},
    {'e', 0, BROWSING, act_draw, "e", KEYS_MODEL, .help = "draw on the terrace"},
    {'s', 0, WATCHING, act_start, "s", KEYS_MODEL, .help = "next start"},
    {INPUT_ENTER, 0, OUTSIDE_TOUR, act_start_at_cursor, "Enter", KEYS_MODEL, .help = "start from the cursor"},

    {INPUT_RIGHT, INPUT_LEFT, IN_PANELS, act_cursor_across, "arrows", KEYS_CURSOR, .help = "cursor (or click)"},
    {INPUT_UP, INPUT_DOWN, IN_PANELS, act_cursor_up, .label = "↑ ↓"},
    {INPUT_SHIFT_RIGHT, INPUT_SHIFT_LEFT, IN_PANELS, act_second_across, "Shift", KEYS_CURSOR, .help = "with arrows: move atom 2"},
    {INPUT_SHIFT_UP, INPUT_SHIFT_DOWN, IN_PANELS, act_second_up, .label = "Shift ↑ ↓"},
    {INPUT_ALT + INPUT_RIGHT, INPUT_ALT + INPUT_LEFT, IN_PANELS, act_third_across, "Ctrl", KEYS_CURSOR, .help = "with arrows: move atom 3"},
    {INPUT_ALT + INPUT_UP, INPUT_ALT + INPUT_DOWN, IN_PANELS, act_third_up, .label = "Ctrl ↑ ↓"},
    {'v', 0, IN_PANELS, act_slice, "v", KEYS_CURSOR, .help = "next view of the field"},
    {'k', 'j', IN_PANELS, act_first_row, "j k", KEYS_CURSOR, .help = "slice: row y1, or atom 3"},
    {'K', 'J', IN_PANELS, act_second_row, "J K", KEYS_CURSOR, .help = "slice: row y2"},
    {INPUT_PAGE_UP, INPUT_PAGE_DOWN, OUTSIDE_TOUR, act_both_rows, "PgDn PgUp", KEYS_CURSOR, .help = "slice: both rows"},
    {'u', 0, IN_PANELS, act_cut, "u", KEYS_CURSOR, .help = "d=2: next cut through P"},

    {'w', 0, IN_PANELS, act_walker, "w", KEYS_SAMPLE, "sample walker on, off", "walker", 4},
    {'n', 0, IN_PANELS, act_new_walker, "n", KEYS_SAMPLE, .help = "a new sample walker"},
    {'h', 0, WATCHING, act_histogram, "h", KEYS_SAMPLE, .help = "many random walks, over P"},

    {'a', 0, WATCHING, act_axes, "a", KEYS_PLOTS, .help = "axes of Q(t)"},
    {'c', 0, WATCHING, act_scale, "c", KEYS_PLOTS, .help = "colour scale"},
    {'N', 0, WATCHING, act_normalize, "N", KEYS_PLOTS, .help = "normalise P"},
    {'G', 0, WATCHING, act_laws, "G", KEYS_PLOTS, .help = "lines of the known laws"},
    {'p', 0, WORKING, act_pin, "p", KEYS_PLOTS, "pin these curves", "pin", 9},
    {'P', 0, WORKING, act_clear_pins, "P", KEYS_PLOTS, .help = "clear the pins"},
    {'m', 0, WATCHING, act_tiles, "m", KEYS_PLOTS, .help = "a plot of P for each pin"},
    {INPUT_TAB, INPUT_BACK_TAB, IN_PANELS, act_panel, "Tab", KEYS_PLOTS, .help = "next panel"},
    {'z', 0, IN_PANELS, act_zoom, "z", KEYS_PLOTS, "zoom that panel", "zoom", 10},

    {'b', 0, IN_PANELS, act_explore, "b", KEYS_LEARNING, "barrier explorer", "barriers", 7},
    {'o', 0, WORKING, act_open, "o", KEYS_LEARNING, "open a preset or file", "open", 6},
    {'x', 0, WORKING, act_export, "x", KEYS_PROGRAM, "export as JSON", "export", 5},
    {'X', 0, WORKING, act_export_picture, "X", KEYS_PROGRAM, .help = "picture: PNG, SVG, PDF, GIF"},
    {'t', 0, WORKING, act_theme, "t", KEYS_PROGRAM, .help = "next theme"},
    {'T', 0, OUTSIDE_TOUR, act_tour, "T", KEYS_LEARNING, "guided tour", "tour", 1},
    {'T', 0, WORKING, act_tour, .label = "T"},
    {INPUT_ESCAPE, 0, ANYWHERE, act_back, "Esc", KEYS_PROGRAM, .help = "back out; cancel long work"},
    {'?', 0, ANYWHERE, act_help, "?", KEYS_PROGRAM, "this help", "help", 1},
    {'q', 0, ANYWHERE, act_quit, "q", KEYS_PROGRAM, "quit", "quit", 1},
};
/* clang-format on */

const int BINDING_COUNT = LENGTH(BINDINGS);

int keys_place(const State *state) {
    const bool touring = state_is_touring(state);
    if (state->model_panel.open)
        return IN_MODEL_PANEL;
    if (state->editor.active)
        return IN_EDITOR;
    if (state->session.view.explorer)
        return IN_EXPLORER | (touring ? IN_TOUR : 0);
    return IN_PANELS | (touring ? IN_TOUR : OUTSIDE_TOUR);
}

static void click(State *state, Event event, const Hotspots *hotspots) {
    View *view = &state->session.view;
    const int place = keys_place(state);
    trc_map_kind kind = TRC_MAP_ROWS;
    int site[2];
    double value = 0;
    const bool on_map =
        hotspots_site_at(hotspots, event.x + event.dx, event.y + event.dy, &kind, site);
    state->editor.dragging &= event.key == INPUT_DRAG;
    if ((place & IN_EDITOR) && on_map)
        draw_at(state, site, event.key == INPUT_DRAG);
    if ((place & IN_EXPLORER) &&
        hotspots_value_at(hotspots, event.x + event.dx, event.y + event.dy, &value))
        explore_at(state, value);
    if (!(place & IN_PANELS))
        return;
    for (int panel = 0; panel < PANEL_COUNT; panel++)
        if (rect_holds(hotspots->panels[panel], event.x, event.y))
            view->panel = (PanelId)panel;
    if (on_map)
        cursor_to(state, kind, site);
    if (on_map && trc_map_side(&state->session.model, TRC_MAP_SEPARATION) > 0)
        view->slice = kind;
}

static void press(State *state, int key) {
    const int place = keys_place(state);
    bool works_in_panels = false;
    for (const Binding *binding = BINDINGS; binding < BINDINGS + BINDING_COUNT; binding++) {
        if (key != binding->up && key != binding->down)
            continue;
        if (binding->places & place) {
            binding->action(state, key == binding->up ? 1 : -1);
            return;
        }
        works_in_panels |= (binding->places & IN_PANELS) && key < INPUT_ALT;
    }
    if (works_in_panels && (place & IN_EXPLORER))
        message_say(&state->message, "That key belongs to the live view: b goes back to it.");
    if (works_in_panels && (place & IN_EDITOR))
        message_say(&state->message, "That key belongs to the live view: e ends the drawing.");
}

void keys_dispatch(State *state, Event event, const Hotspots *hotspots) {
    const bool is_mouse = event.key == INPUT_CLICK || event.key == INPUT_DRAG;
    const bool is_key = event.key > 0 && event.key < INPUT_CLICK;
    const bool escape = event.key == INPUT_ESCAPE;
    if (event.key == 0 || event.key == INPUT_IGNORED || event.key == INPUT_RELEASE)
        return;
    if (state->dialog.kind != DIALOG_NONE &&
        dialog_handle_event(state, event, hotspots->help_overflow))
        return;
    /* Esc takes a warning away, and only that, unless there is an export to cancel. */
    if ((is_key || is_mouse) && message_dismiss(&state->message, escape) && escape &&
        !state->frames.exports)
        return;
    if (state->offered_tour[0] && event.key == INPUT_ENTER) {
        act_offered_tour(state, 1);
        return;
    }
    state->offered_tour[0] = '\0';
    if (is_mouse)
        click(state, event, hotspots);
    else if (!state->model_panel.open || !model_panel_type(state, event))
        press(state, event.key);
}
