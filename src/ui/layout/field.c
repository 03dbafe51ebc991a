#include "ui/layout/field.h"

#include "paint/cells/map_frame.h"
#include "paint/cells/words.h"

enum {
    TITLE_ROWS = 1,
    CAPTION_ROWS = 2,
    PICTURE_MARGIN_COLUMNS = 15, /* for the ticks, the names and the colour bar */
    ROOMY_STRIP_ROWS = 9,
    SMALLEST_TILE = 28, /* pixels */
    SMALLEST_CUBE_TILE =
        40 /* in cells, where two small views of the cube say less than a large one */
};

static const terrace_model *model_of(const Layout *layout) {
    return &layout->input.results->model;
}

/* The maps that the field has, in order. Returns how many. */
static int list_views(const Layout *layout, trc_map_kind views[TRC_MAP_COUNT]) {
    int count = 0;
    for (int kind = 0; layout->input.results->snapshot && kind < TRC_MAP_COUNT; kind++)
        if (trc_map_side(model_of(layout), (trc_map_kind)kind) > 0)
            views[count++] = (trc_map_kind)kind;
    return count;
}

/* The results may lag behind the session, and lack its view. */
static trc_map_kind chosen_view(const Layout *layout) {
    const trc_map_kind kind = layout->input.session->view.slice;
    return trc_map_side(model_of(layout), kind) > 0 ? kind : TRC_MAP_ROWS;
}

static int strip_rows(const Layout *layout) {
    if (!layout_has(layout, FIGURE_TERRACE))
        return 0;
    return layout->input.results->snapshot
               ? 1 + trc_model_atoms(model_of(layout)) + layout->screen->pixels
               : 1;
}

/* The margins are those of the widest view, so that changing views moves nothing. */
static int margin_columns(const Layout *layout) {
    trc_map_kind views[TRC_MAP_COUNT];
    const terrace_model *model = model_of(layout);
    const bool one_width = model->dim == 1 || list_views(layout, views) < 2;
    return layout->screen->pixels ? PICTURE_MARGIN_COLUMNS
                                  : map_frame_columns(one_width ? model->size : 1 - model->size);
}

/* The most pixels along a side that a map could have, with `below` rows kept under it. */
static int room_in(const Layout *layout, int w, int h, int below) {
    return min_int(w - margin_columns(layout), 2 * (h - TITLE_ROWS - MAP_FRAME_ROWS - below));
}

/* How many of those the maps use. On the line each site has the same number, as in the strip. */
static int pixels_of(const Layout *layout, int room) {
    const terrace_model *model = model_of(layout);
    trc_map_kind views[TRC_MAP_COUNT];
    if (layout->screen->pixels || (model->dim == 2 && !trc_model_is_separable(model)))
        return max_int(room, 0);
    if (model->dim == 1 && list_views(layout, views) == 1)
        return whole_site_pixels(model->size, room);
    return square_map_pixels(model->size, room);
}

/* Draws one map at the top of the area, and removes its rows from it. `below` rows stay for other
 * things. With `captioned` the caption takes all the rest. */
static const Hotspot *show_map_off_top(Layout *layout, Rect *area, trc_map_kind kind, int pixels,
                                       int below, bool captioned) {
    const View *view = &layout->input.session->view;
    const int rows = TITLE_ROWS + MAP_FRAME_ROWS + (pixels + 1) / 2;
    const bool tick_row = area->h > rows + below;
    const FigureSlot slot = {.id = FIGURE_FIELD,
                             .slice = kind,
                             .focused = view->panel == PANEL_FIELD && kind == chosen_view(layout),
                             .cells = {.map_rows = rows - TITLE_ROWS + tick_row}};
    Figure *figure = layout_build(layout, FIGURE_FIELD, kind);
    if (figure && !captioned) {
        figure->title = figure->readout ? figure->readout : figure->title;
        figure->readout = figure->caption = figure->hint = NULL;
    }
    return show_built_figure(layout, rect_take_top(area, captioned ? area->h : rows + tick_row),
                             slot, figure);
}

/* Its sites lie under those of the map, if the map is the square of two atoms' places. */
static void show_strip(Layout *layout, Rect area, const Hotspot *map) {
    show_figure(layout, area,
                (FigureSlot){.id = FIGURE_TERRACE,
                             .untitled = area.h < strip_rows(layout) + 3,
                             .above = map && map->slice == TRC_MAP_ROWS ? map : NULL});
}

static bool shows_cube(const Layout *layout) {
    return layout->screen->pixels && layout_has(layout, FIGURE_CUBE);
}

/* Two or four views, if the window has room. Four small ones yield to two that are sharper. */
static bool show_views_off_left(Layout *layout, Rect *body, int width) {
    trc_map_kind views[TRC_MAP_COUNT];
    const int count = list_views(layout, views);
    const int strip = strip_rows(layout);
    const int tile_rows = (body->h - strip) / 2;
    const int room_for_two = room_in(layout, width - 1, tile_rows, 0);
    const int room_for_four = count < 4 ? 0 : room_in(layout, width / 2 - 1, tile_rows, 1);
    const bool of_cube = count == 2 && !layout->screen->pixels;
    if (count < 2 || room_for_two < (of_cube ? SMALLEST_CUBE_TILE : SMALLEST_TILE))
        return false;
    const int columns = room_for_four < SMALLEST_TILE ? 1 : 2;
    const int pixels = pixels_of(layout, columns == 2 ? room_for_four : room_for_two);
    const int tile_columns = max_int(pixels, SMALLEST_TILE) + margin_columns(layout) + 1;
    Rect grid = rect_take_left(body, columns * tile_columns + 1);
    const int first = count > 2 * columns ? (int)chosen_view(layout) / 2 * 2 : 0;
    layout->screen->hotspots.panels[PANEL_FIELD] = grid;
    grid.w -= 2;
    grid.h -= strip;
    for (int i = 0; i < 2 * columns; i++) {
        const bool above_strip = strip > 0 && i == 0;
        Rect tile = rect_grid_cell(grid, columns, 2, 1, i);
        tile.y += i > 0 ? strip : 0;
        tile.h += above_strip ? strip : 0;
        const Hotspot *map = show_map_off_top(layout, &tile, views[first + i], pixels,
                                              above_strip ? strip : CAPTION_ROWS, !above_strip);
        if (above_strip)
            show_strip(layout, tile, map);
    }
    return true;
}

/* One map, with the strip or its caption under it. */
static bool show_one_view_off_left(Layout *layout, Rect *body, int width) {
    const int strip = strip_rows(layout);
    const int below = strip > 0 ? strip : CAPTION_ROWS;
    const int pixels = pixels_of(layout, room_in(layout, width, body->h, below));
    const int map_rows = TITLE_ROWS + MAP_FRAME_ROWS + (pixels + 1) / 2 + 1;
    Rect column = rect_take_left(
        body, max_int(pixels + margin_columns(layout), min_int(width, SIDE_COLUMNS)));
    rect_take_left(body, body->w > SIDE_COLUMNS + 1 ? 2 : 1);
    layout->screen->hotspots.panels[PANEL_FIELD] = column;
    const bool holds_budget =
        column.h >= map_rows + (strip > 0 ? ROOMY_STRIP_ROWS : WORDS_ROWS) + ROOMY_WORDS_ROWS;
    if (holds_budget)
        show_budget(layout, rect_take_bottom(&column, ROOMY_WORDS_ROWS));
    const Hotspot *map =
        show_map_off_top(layout, &column, chosen_view(layout), pixels, below, strip == 0);
    show_strip(layout, column, map);
    return holds_budget;
}

/* On the line without a field there is no map: the reason, the sample atoms and the budget. */
static bool has_map(const Layout *layout) {
    return model_of(layout)->dim == 2 || layout->input.results->snapshot;
}

static void lay_out_without_map(Layout *layout, Rect column) {
    const bool focused = layout->input.session->view.panel == PANEL_FIELD;
    layout->screen->hotspots.panels[PANEL_FIELD] = column;
    const int rows = TITLE_ROWS + layout_text_rows(layout, FIGURE_FIELD, column.w);
    show_figure(
        layout, rect_take_top(&column, rows + 1),
        (FigureSlot){.id = FIGURE_FIELD, .focused = focused, .cells = {.caption_rows = rows}});
    if (layout_has(layout, FIGURE_TERRACE))
        show_strip(layout, rect_take_top(&column, strip_rows(layout) + 3), NULL);
    show_walker_off_top(layout, &column, WORDS_ROWS + 1);
    show_budget(layout, column);
}

bool lay_out_field_off_left(Layout *layout, Rect *body) {
    if (!has_map(layout)) {
        lay_out_without_map(layout, rect_take_left(body, max_int(body->w * 2 / 5, SIDE_COLUMNS)));
        rect_take_left(body, 2);
        return true;
    }
    const bool with_cube = shows_cube(layout) && body->w >= 3 * SIDE_COLUMNS;
    const int share = model_of(layout)->dim == 1
                          ? body->w * 2 / 3
                          : body->w * (layout->screen->pixels ? 11 : 12) / 20;
    const int width = with_cube ? body->w / 3 : min_int(body->w - SIDE_COLUMNS - 1, share);
    const bool holds_budget =
        !show_views_off_left(layout, body, width) && show_one_view_off_left(layout, body, width);
    if (!with_cube)
        return holds_budget;
    Rect column = rect_take_left(body, body->w / 2);
    column.w -= 2;
    if (!holds_budget)
        show_budget(layout, rect_take_bottom(&column, ROOMY_WORDS_ROWS));
    show_figure(layout, column, (FigureSlot){.id = FIGURE_CUBE});
    return true;
}

/* What the map's caption says, where that stands beside the map. */
static void show_caption_off_top(Layout *layout, Rect *area) {
    Figure *figure = layout_build(layout, FIGURE_FIELD, chosen_view(layout));
    if (figure)
        draw_caption(layout->canvas,
                     rect_take_top(area, caption_rows(layout->canvas, figure, area->w) + 1),
                     figure);
    figure_free(figure);
}

static void lay_out_beside_map(Layout *layout, Rect column) {
    const bool walking = layout_has(layout, FIGURE_WALKER);
    show_walker_off_top(layout, &column, WORDS_ROWS + 1);
    if (shows_cube(layout)) {
        show_figure(layout, column, (FigureSlot){.id = FIGURE_CUBE});
        return;
    }
    if (!walking && column.h > 2 * ROOMY_WORDS_ROWS)
        show_budget(layout, rect_take_bottom(&column, ROOMY_WORDS_ROWS));
    if (strip_rows(layout) > 0) {
        show_strip(layout, column, NULL);
        return;
    }
    show_caption_off_top(layout, &column);
    if (column.h >= CHART_ROWS)
        show_when(layout, column);
}

/* The map takes all the height if the strip or the caption can stand beside it. */
void lay_out_field_alone(Layout *layout, Rect body) {
    if (!has_map(layout)) {
        lay_out_without_map(layout, body);
        return;
    }
    const trc_map_kind kind = chosen_view(layout);
    if (body.w >= TWO_COLUMNS_FROM) {
        const int pixels = pixels_of(layout, room_in(layout, body.w - SIDE_COLUMNS - 1, body.h, 0));
        Rect column = rect_take_left(&body, max_int(pixels + margin_columns(layout), SIDE_COLUMNS));
        layout->screen->hotspots.panels[PANEL_FIELD] = column;
        show_map_off_top(layout, &column, kind, pixels, 0, false);
        rect_take_left(&body, body.w > SIDE_COLUMNS + 1 ? 2 : 1);
        lay_out_beside_map(layout, body);
        return;
    }
    const bool tall = body.h >= 2 * CHART_ROWS;
    const int strip = strip_rows(layout);
    const int below = tall ? max_int(strip, CAPTION_ROWS) : 0;
    layout->screen->hotspots.panels[PANEL_FIELD] = body;
    Rect words =
        rect_take_bottom(&body, tall && layout_has(layout, FIGURE_WALKER) ? WORDS_ROWS : 0);
    const int pixels = pixels_of(layout, room_in(layout, body.w, body.h, below));
    const Hotspot *map = show_map_off_top(layout, &body, kind, pixels, below, strip == 0);
    show_strip(layout, body, map);
    show_walker_off_top(layout, &words, WORDS_ROWS);
}
