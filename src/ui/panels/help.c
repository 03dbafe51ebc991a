/* Every key, then what the screen shows, and the session's notes in full. */
#include "ui/keys.h"
#include "ui/panels/panels.h"

enum {
    KEY_COLUMNS = 10,
    ENTRY_COLUMNS = 39,
    MOST_COLUMNS = 3,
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

static void take_keys(Canvas *canvas, Rect *page) {
    const int columns = clamp_int((page->w + 1) / ENTRY_COLUMNS, 1, MOST_COLUMNS);
    int count = 0;
    for (int i = 0; i < BINDING_COUNT; i++)
        count += BINDINGS[i].help != NULL;
    const int rows = (count + columns - 1) / columns;
    const Rect table = rect_take_top(page, rows + 1);
    for (int i = 0, entry = 0; i < BINDING_COUNT; i++) {
        if (!BINDINGS[i].help)
            continue;
        Pen pen = pen_in(canvas, rect_grid_cell((Rect){table.x, table.y, table.w, rows}, columns,
                                                rows, 1, entry % rows * columns + entry / rows));
        const int start = pen.x;
        pen_write(&pen, bold(ROLE_ACCENT), BINDINGS[i].label);
        pen.x = start + KEY_COLUMNS;
        pen_write(&pen, ink(ROLE_TEXT), BINDINGS[i].help);
        entry++;
    }
}

static void take_section(Canvas *canvas, Rect *page, const char *title, const char *text) {
    draw_title_off_top(canvas, page, title, "", false);
    const Rect column = {page->x, page->y, min_int(page->w, LONGEST_LINE), page->h};
    rect_take_top(page, 1 + canvas_paragraph(canvas, column, ink(ROLE_TEXT), text, 0));
}

/* The page runs under the header and footer, which are drawn after it. */
void draw_help(Canvas *canvas, Rect area, const State *state, Hotspots *hotspots) {
    const Session *session = &state->session;
    Rect page = {area.x, area.y - state->dialog.position, area.w, ENDLESS};
    draw_title_off_top(canvas, &page, "Keys", "", false);
    take_keys(canvas, &page);
    if (session->notes)
        take_section(canvas, &page, session->title ? session->title : "Notes", session->notes);
    take_section(canvas, &page, "What you see", EXPLANATION);
    hotspots->help_overflow = max_int(ENDLESS - page.h - 1 - area.h, 0);
}
