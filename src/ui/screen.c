#include "ui/screen.h"

#include "paint/cells/heatmap.h"
#include "ui/panels/panels.h"

enum {
    SMALLEST_COLUMNS = 30,
    SMALLEST_ROWS = 10,
    TWO_COLUMNS_FROM = 64,
    MARGINS_FROM = 100,
    SIDE_COLUMNS = 35, /* the least for the plots beside the field */
    PLOT_ROWS = 8,
    ROOMY_SIDE_ROWS = 36,
    STRIP_ROWS = 3, /* the least for the terrace, the budget or the walker's words */
    ROOMY_STRIP_ROWS = 5,
    ROOMY_TERRACE_ROWS = 9,
    CAPTION_ROWS = 2,
    SMALLEST_TILE = 28, /* pixels */
};

static trc_map_kind shown_slice(const State *state) {
    return state->live.shot->model.dim == 1 ? TRC_MAP_ROWS : state->session.view.slice;
}

/* In d=2 the margins are those of the widest view, so that changing views moves nothing. */
static int margins_of(const terrace_model *model) {
    return model->dim == 1 ? heatmap_margins(model->size, 1) + 1
                           : heatmap_margins(0, 1 - model->size);
}

/* The most pixels that a square could have in this area, with `below` rows kept under it. */
static int room_in(const terrace_model *model, int w, int h, int below) {
    return min_int(w - margins_of(model), 2 * (h - FIELD_ROWS - below));
}

static int pixels_in(const terrace_model *model, int w, int h, int below) {
    return square_pixels(model->size, room_in(model, w, h, below));
}

/* Draws one map, and leaves the rows under it in *area. */
static Square take_field(Canvas *canvas, Rect *area, const State *state, trc_map_kind kind,
                         int pixels, int below, Hotspots *hotspots) {
    const int rows = (pixels + 1) / 2;
    const bool roomy = area->h >= rows + ROOMY_FIELD_ROWS + below;
    hotspots->maps[kind] =
        draw_field(canvas, rect_take_top(area, rows + (roomy ? ROOMY_FIELD_ROWS : FIELD_ROWS)),
                   state, kind, pixels);
    return hotspots->maps[kind];
}

static void draw_under_field(Canvas *canvas, Rect area, const State *state, Square square) {
    if (state->live.shot->model.dim == 1)
        draw_terrace(canvas, area, state, square);
    else
        draw_view_caption(canvas, area, state, shown_slice(state));
}

/* Two or four views of a d=2 field, if the window has room. Small ones yield to two sharper. */
static bool take_views(Canvas *canvas, Rect *body, const State *state, Hotspots *hotspots) {
    const terrace_model *model = &state->live.shot->model;
    const int width = body->w * 3 / 5;
    const int room_for_two = room_in(model, width - 1, body->h / 2, 0);
    const int room_for_four = room_in(model, width / 2 - 1, body->h / 2, 1);
    if (model->dim == 1 || room_for_two < SMALLEST_TILE)
        return false;
    const int of_two = square_pixels(model->size, room_for_two);
    const int of_four =
        room_for_four < SMALLEST_TILE ? 0 : square_pixels(model->size, room_for_four);
    const int columns = of_four >= min_int(of_two, SMALLEST_TILE) ? 2 : 1;
    const int pixels = columns == 2 ? of_four : of_two;
    const int tile_columns = max_int(pixels, SMALLEST_TILE) + margins_of(model) + 1;
    const Rect grid = rect_take_left(body, columns * tile_columns);
    const int first = (int)state->session.view.slice / (2 * columns) * 2 * columns;
    hotspots->panels[PANEL_FIELD] = grid;
    for (int i = 0; i < 2 * columns; i++) {
        Rect tile = rect_grid_cell((Rect){grid.x, grid.y, grid.w - 1, grid.h}, columns, 2, 1, i);
        take_field(canvas, &tile, state, (trc_map_kind)(first + i), pixels, CAPTION_ROWS, hotspots);
        draw_view_caption(canvas, tile, state, (trc_map_kind)(first + i));
    }
    return true;
}

/* The field with what belongs under it. Returns whether the budget found room there too. */
static bool take_field_column(Canvas *canvas, Rect *body, const State *state, Hotspots *hotspots) {
    const terrace_model *model = &state->live.shot->model;
    const int below = model->dim == 1 ? STRIP_ROWS : CAPTION_ROWS;
    const int width =
        min_int(body->w - SIDE_COLUMNS - 1, model->dim == 1 ? body->w * 2 / 3 : body->w * 3 / 5);
    const int pixels = pixels_in(model, width, body->h, below);
    Rect column =
        rect_take_left(body, max_int(pixels + margins_of(model), min_int(width, SIDE_COLUMNS)));
    rect_take_left(body, body->w > 2 * SIDE_COLUMNS ? 2 : 1);
    hotspots->panels[PANEL_FIELD] = column;
    const Square square =
        take_field(canvas, &column, state, shown_slice(state), pixels, below, hotspots);
    const int wanted = model->dim == 1 ? ROOMY_TERRACE_ROWS : STRIP_ROWS;
    const bool holds_budget = column.h >= wanted + ROOMY_STRIP_ROWS;
    if (holds_budget)
        draw_budget(canvas, rect_take_bottom(&column, ROOMY_STRIP_ROWS), state);
    draw_under_field(canvas, column, state, square);
    return holds_budget;
}

static void draw_plot(Canvas *canvas, Rect area, const State *state, PanelId panel,
                      Hotspots *hotspots) {
    hotspots->panels[panel] = area;
    (panel == PANEL_WHERE ? draw_where : draw_when)(canvas, area, state);
}

/* A short window shows one plot at a time, and the walker's words in the budget's place. */
static void draw_side(Canvas *canvas, Rect side, const State *state, bool with_budget,
                      Hotspots *hotspots) {
    const bool roomy = side.h >= ROOMY_SIDE_ROWS;
    if (state->sample.walker) {
        draw_walker(canvas, rect_take_top(&side, STRIP_ROWS + roomy), state);
        with_budget = with_budget && side.h > 2 * PLOT_ROWS + STRIP_ROWS;
    }
    if (with_budget) {
        draw_budget(canvas, rect_take_bottom(&side, roomy ? ROOMY_STRIP_ROWS : STRIP_ROWS), state);
        rect_take_bottom(&side, roomy);
    }
    if (side.h < 2 * PLOT_ROWS) {
        draw_plot(canvas, side, state,
                  state->session.view.panel == PANEL_WHERE ? PANEL_WHERE : PANEL_WHEN, hotspots);
        return;
    }
    const int share = state->live.shot->model.dim == 1 ? side.h / 2 : side.h * 2 / 5;
    draw_plot(canvas, rect_take_top(&side, max_int(share, PLOT_ROWS)), state, PANEL_WHEN, hotspots);
    rect_take_top(&side, roomy);
    draw_plot(canvas, side, state, PANEL_WHERE, hotspots);
}

/* The square takes all the height if the terrace or caption can stand beside it. */
static void draw_field_alone(Canvas *canvas, Rect body, const State *state, Hotspots *hotspots) {
    const terrace_model *model = &state->live.shot->model;
    const bool beside = body.w >= TWO_COLUMNS_FROM;
    const int words = state->sample.walker ? STRIP_ROWS : 0;
    const int below = beside || body.h < 2 * PLOT_ROWS ? 0 : STRIP_ROWS + words;
    const int pixels = pixels_in(model, beside ? body.w - SIDE_COLUMNS - 1 : body.w, body.h, below);
    Rect column =
        beside ? rect_take_left(&body, max_int(pixels + margins_of(model), SIDE_COLUMNS)) : body;
    hotspots->panels[PANEL_FIELD] = column;
    Square square = take_field(canvas, &column, state, shown_slice(state), pixels, below, hotspots);
    if (beside) {
        rect_take_left(&body, 1);
        column = body;
        square.pixels = 0;
    }
    if (words > 0 && column.h >= words)
        draw_walker(canvas, rect_take_top(&column, words + beside), state);
    if (beside && !words && column.h > 2 * ROOMY_STRIP_ROWS)
        draw_budget(canvas, rect_take_bottom(&column, ROOMY_STRIP_ROWS), state);
    if (beside && model->dim == 2 && column.h >= PLOT_ROWS + ROOMY_STRIP_ROWS - 1)
        draw_plot(canvas, rect_take_bottom(&column, column.h - ROOMY_STRIP_ROWS + 1), state,
                  PANEL_WHEN, hotspots);
    draw_under_field(canvas, column, state, square);
}

static void draw_live(Canvas *canvas, Rect body, const State *state, Hotspots *hotspots) {
    const View *view = &state->session.view;
    if (!view->zoom && body.w >= TWO_COLUMNS_FROM && body.h > PLOT_ROWS + STRIP_ROWS) {
        const bool has_budget = !take_views(canvas, &body, state, hotspots) &&
                                take_field_column(canvas, &body, state, hotspots);
        draw_side(canvas, body, state, !has_budget, hotspots);
    } else if (view->panel == PANEL_FIELD) {
        draw_field_alone(canvas, body, state, hotspots);
    } else {
        draw_plot(canvas, body, state, view->panel, hotspots);
    }
}

void screen_draw(Canvas *canvas, const State *state, Hotspots *hotspots) {
    Rect body = {0, 0, canvas->w, canvas->h};
    *hotspots = (Hotspots){0};
    if (body.w < SMALLEST_COLUMNS || body.h < SMALLEST_ROWS) {
        canvas_paragraph(canvas, body, bold(ROLE_WARNING),
                         "too small: enlarge the window, or q quits", 0);
        return;
    }
    if (body.w >= MARGINS_FROM)
        body = (Rect){1, 0, body.w - 2, body.h};
    const Rect header = rect_take_top(&body, 1);
    const Rect footer = rect_take_bottom(&body, 1);
    if (state->dialog.kind == DIALOG_HELP) {
        draw_help(canvas, body, state, hotspots);
    } else if (state->dialog.kind == DIALOG_OPEN) {
        draw_picker(canvas, body, state);
    } else {
        if (state_is_touring(state) || (state->notes_open && !state->exploring))
            draw_notes_off_bottom(canvas, &body, state);
        if (state->exploring)
            draw_explorer(canvas, body, state, hotspots);
        else if (state->live.shot)
            draw_live(canvas, body, state, hotspots);
        else
            plot_remark(&(Plot){.canvas = canvas, .area = body}, "Computing the first picture…");
    }
    draw_header(canvas, header, state);
    draw_footer(canvas, footer, state);
}
