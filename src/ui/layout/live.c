/* The live layout: the field at the left, and Q, P and the budget beside it. */
#include "ui/layout/field.h"

enum { ROOMY_SIDE_ROWS = 36, WIDE_SIDE_COLUMNS = 96, GAP = 2 };

static bool is_focused(const Layout *layout, PanelId panel) {
    return layout->input.session->view.panel == panel;
}

void show_when(Layout *layout, Rect area) {
    layout->screen->hotspots.panels[PANEL_WHEN] = area;
    show_figure(layout, area,
                (FigureSlot){.id = FIGURE_WHEN, .focused = is_focused(layout, PANEL_WHEN)});
}

void show_where(Layout *layout, Rect area) {
    layout->screen->hotspots.panels[PANEL_WHERE] = area;
    show_figure(layout, area,
                (FigureSlot){.id = FIGURE_WHERE, .focused = is_focused(layout, PANEL_WHERE)});
}

void show_budget(Layout *layout, Rect area) {
    show_figure(layout, area, (FigureSlot){.id = FIGURE_BUDGET, .untitled = area.h <= WORDS_ROWS});
}

static bool is_shown(const Layout *layout, FigureId id) {
    const Hotspots *hotspots = &layout->screen->hotspots;
    for (int i = 0; i < hotspots->count; i++)
        if (hotspots->spots[i].id == id)
            return true;
    return false;
}

void show_walker_off_top(Layout *layout, Rect *area, int rows) {
    if (layout_has(layout, FIGURE_WALKER) && !is_shown(layout, FIGURE_WALKER))
        show_figure(layout, rect_take_top(area, rows), (FigureSlot){.id = FIGURE_WALKER});
}

/* Q shares the top with the budget and the walker's words, which leaves the most height to P. */
static void lay_out_wide_side(Layout *layout, Rect side) {
    Rect top = rect_take_top(&side, side.h / 3);
    show_when(layout, rect_take_left(&top, top.w - SIDE_COLUMNS - 2 * GAP));
    rect_take_left(&top, GAP);
    show_walker_off_top(layout, &top, WORDS_ROWS + 1);
    show_budget(layout, top);
    rect_take_top(&side, 1);
    show_where(layout, side);
}

/* A short window shows one chart at a time, and the walker's words in the budget's place. */
static void lay_out_side(Layout *layout, Rect side, bool with_budget) {
    const bool roomy = side.h >= ROOMY_SIDE_ROWS;
    const bool has_when = layout_has(layout, FIGURE_WHEN);
    if (roomy && has_when && with_budget && side.w >= WIDE_SIDE_COLUMNS) {
        lay_out_wide_side(layout, side);
        return;
    }
    const int height = side.h;
    show_walker_off_top(layout, &side, WORDS_ROWS + roomy);
    if (with_budget && (side.h == height || side.h > (1 + has_when) * CHART_ROWS + WORDS_ROWS)) {
        show_budget(layout, rect_take_bottom(&side, roomy ? ROOMY_WORDS_ROWS : WORDS_ROWS));
        rect_take_bottom(&side, roomy);
    }
    if (has_when && side.h < 2 * CHART_ROWS && !is_focused(layout, PANEL_WHERE)) {
        show_when(layout, side);
        return;
    }
    if (has_when && side.h >= 2 * CHART_ROWS) {
        const int share =
            layout->input.results->model.dim == 1 ? side.h / 2 : side.h * (roomy ? 5 : 6) / 15;
        show_when(layout, rect_take_top(&side, max_int(share, CHART_ROWS)));
        rect_take_top(&side, roomy);
    }
    show_where(layout, side);
}

void lay_out_drawing(Layout *layout, Rect body) {
    const bool beside = body.w >= TWO_COLUMNS_FROM && body.h > CHART_ROWS + WORDS_ROWS;
    const int width = beside ? min_int(body.w - SIDE_COLUMNS - GAP, body.w * 3 / 5) : body.w;
    show_figure(layout, rect_take_left(&body, width),
                (FigureSlot){.id = FIGURE_SKETCH, .focused = true, .cells.caption_rows = 2});
    rect_take_left(&body, GAP);
    if (beside)
        lay_out_side(layout, body, true);
}

static bool shows_every_panel(const Layout *layout, Rect body) {
    return !layout->input.session->view.zoom && body.w >= TWO_COLUMNS_FROM &&
           body.h > CHART_ROWS + WORDS_ROWS;
}

void lay_out_live(Layout *layout, Rect body) {
    if (shows_every_panel(layout, body)) {
        const bool budget_shown = lay_out_field_off_left(layout, &body);
        lay_out_side(layout, body, !budget_shown);
    } else if (is_focused(layout, PANEL_FIELD)) {
        lay_out_field_alone(layout, body);
    } else if (is_focused(layout, PANEL_WHEN) && layout_has(layout, FIGURE_WHEN)) {
        show_when(layout, body);
    } else {
        show_where(layout, body);
    }
}
