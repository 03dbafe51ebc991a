/* What the panel in focus shows, the keys by purpose, the session's notes, and the idea. */
#include "figure/figures.h"
#include "ui/keys.h"
#include "ui/panels/panels.h"

enum {
    KEY_COLUMNS = 10,
    ENTRY_COLUMNS = 39,
    MOST_COLUMNS = 4,
    LONGEST_LINE = 100,
    ENDLESS = 10000
};

static const char EXPLANATION[] =
    "Two atoms hop at random on a terrace of L sites a side. If they reach the same site they "
    "stick, and an island nucleates. At the edge a barrier turns most hops back: one in 1 + les "
    "gets over.\n\n"
    "Atom 1 on site m and atom 2 on site n are one walker at (m,n) in a square. The colours show "
    "the probability p of finding it there at step t. The diagonal, m = n, is where they meet.\n\n"
    "Q(t) is the probability to meet at step t, and P(n) that of having met on site n. Both add up "
    "to W. Noninteracting atoms walk on after meeting, which is what mean-field theory assumes.\n\n"
    "After P. Politi and C. Castellano, Phys. Rev. E 66, 031606 (2002).";

static FigureId focused_figure(const State *state) {
    static const FigureId of_panel[PANEL_COUNT] = {FIGURE_FIELD, FIGURE_WHEN, FIGURE_WHERE};
    if (state->editor.active)
        return FIGURE_SKETCH;
    return state->session.view.explorer ? FIGURE_RATE : of_panel[state->session.view.panel];
}

static bool is_listed(const Binding *binding, KeyGroup group) {
    return binding->help && binding->group == group;
}

/* With its heading, and the blank line below it. */
static int group_rows(KeyGroup group) {
    int rows = 2;
    for (int i = 0; i < BINDING_COUNT; i++)
        rows += is_listed(&BINDINGS[i], group);
    return rows;
}

static void draw_group(Canvas *canvas, Rect area, KeyGroup group) {
    draw_title_off_top(canvas, &area, KEY_GROUP_NAMES[group], "", false);
    for (const Binding *binding = BINDINGS; binding < BINDINGS + BINDING_COUNT; binding++) {
        if (!is_listed(binding, group))
            continue;
        Pen pen = pen_in(canvas, rect_take_top(&area, 1));
        pen_write(&pen, bold(ROLE_ACCENT), binding->label);
        pen.x = area.x + KEY_COLUMNS;
        pen_write(&pen, ink(ROLE_TEXT), binding->help);
    }
}

/* Each group goes into the column that is shortest so far. */
static void draw_keys_off_top(Canvas *canvas, Rect *page) {
    const int columns = clamp_int((page->w + 1) / ENTRY_COLUMNS, 1, MOST_COLUMNS);
    const int width = (page->w + 1) / columns;
    int filled[MOST_COLUMNS] = {0};
    int deepest = 0;
    for (KeyGroup group = 0; group < KEY_GROUP_COUNT; group++) {
        int column = 0;
        for (int other = 1; other < columns; other++)
            column = filled[other] < filled[column] ? other : column;
        draw_group(canvas,
                   (Rect){page->x + column * width, page->y + filled[column], width - 1, ENDLESS},
                   group);
        filled[column] += group_rows(group);
        deepest = max_int(deepest, filled[column]);
    }
    rect_take_top(page, deepest);
}

static void draw_section_off_top(Canvas *canvas, Rect *page, const char *title, const char *text) {
    draw_title_off_top(canvas, page, title, "", false);
    const Rect column = {page->x, page->y, min_int(page->w, LONGEST_LINE), page->h};
    rect_take_top(page, 1 + canvas_paragraph(canvas, column, ink(ROLE_TEXT), text, 0));
}

/* The page runs under the header and footer, which are drawn after it. */
int draw_help(Canvas *canvas, Rect area, const State *state) {
    const Session *session = &state->session;
    Rect page = {area.x, area.y - state->dialog.position, area.w, ENDLESS};
    draw_section_off_top(canvas, &page, "The panel in focus",
                         figure_explanation(focused_figure(state), &session->model));
    draw_keys_off_top(canvas, &page);
    if (session->notes)
        draw_section_off_top(canvas, &page, session->title ? session->title : "Notes",
                             session->notes);
    draw_section_off_top(canvas, &page, "The idea", EXPLANATION);
    return max_int(ENDLESS - page.h - 1 - area.h, 0);
}
