#include "paint/cells/words.h"
#include "ui/layout/layout.h"

/* A smaller picture could not be read. */
enum { LEAST_PICTURE_ROWS = 2, LEAST_PICTURE_COLUMNS = 8 };

Figure *layout_build(const Layout *layout, FigureId id, trc_map_kind slice) {
    FigureInput input = layout->input;
    input.slice = slice;
    return figure_build(id, &input);
}

int layout_text_rows(const Layout *layout, FigureId id, int width) {
    Figure *figure = figure_build(id, &layout->input);
    const int rows = figure ? figure->part_count + legend_rows(layout->canvas, figure, width) +
                                  caption_rows(layout->canvas, figure, width)
                            : 0;
    figure_free(figure);
    return rows;
}

/* Words and the share bar are as sharp in cells, and cost less. */
static bool gains_from_pixels(const Figure *figure) {
    return figure->part_count > 0 && figure->parts[0].kind != PART_SHARE_BAR;
}

static int pane_of(const Screen *screen, const Hotspot *spot) {
    for (int i = 0; i < screen->pane_count; i++)
        if (screen->panes[i].spot == spot)
            return i;
    return -1;
}

static bool add_pane(Layout *layout, Rect area, FigureSlot slot, Figure *figure, Hotspot *spot) {
    Screen *screen = layout->screen;
    const Rect whole = area;
    rect_take_top(&area, !slot.untitled && figure->title);
    area.h = min_int(area.h, layout->footer_top - area.y);
    if (!screen->pixels || !gains_from_pixels(figure) || area.h < LEAST_PICTURE_ROWS ||
        area.w < LEAST_PICTURE_COLUMNS)
        return false;
    Rect title = {whole.x, whole.y, whole.w, area.y - whole.y};
    draw_figure_title_off_top(layout->canvas, &title, figure, slot.focused);
    spot->rect = area;
    screen->panes[screen->pane_count] = (Pane){
        .rect = area, .figure = figure, .map_above = pane_of(screen, slot.above), .spot = spot};
    screen->pane_count++;
    return true;
}

static void draw_in_cells(Layout *layout, Rect area, FigureSlot slot, const Figure *figure,
                          Hotspot *spot) {
    figure = figure_for_cells(layout->canvas, area, figure);
    if (!slot.untitled)
        draw_figure_title_off_top(layout->canvas, &area, figure, slot.focused);
    if (slot.above)
        slot.cells.sites_above = site_grid_rect(&slot.above->cells.map);
    spot->rect = area;
    spot->cells = draw_figure_body(layout->canvas, area, figure, slot.cells);
}

const Hotspot *show_built_figure(Layout *layout, Rect area, FigureSlot slot, Figure *figure) {
    Hotspots *hotspots = &layout->screen->hotspots;
    if (!figure || rect_is_empty(area) || hotspots->count == MOST_HOTSPOTS) {
        figure_free(figure);
        return NULL;
    }
    Hotspot *spot = &hotspots->spots[hotspots->count++];
    *spot = (Hotspot){.id = slot.id, .slice = slot.slice};
    if (!add_pane(layout, area, slot, figure, spot)) {
        draw_in_cells(layout, area, slot, figure, spot);
        figure_free(figure);
    }
    return spot;
}

const Hotspot *show_figure(Layout *layout, Rect area, FigureSlot slot) {
    return show_built_figure(layout, area, slot, layout_build(layout, slot.id, slot.slice));
}
