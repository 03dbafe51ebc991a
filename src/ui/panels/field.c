/* The walker's probability field: all of it in d=1, and one of its four views in d=2. */
#include <math.h>

#include "paint/cells/heatmap.h"
#include "ui/panels/labels.h"
#include "ui/panels/panels.h"

static const double LOG_DECADES = 6;
static const double DIMMED = 0.35;
enum { DOTTED_SPACING = 2 };

static const char *const AXIS_NAMES[TRC_MAP_COUNT][2] = {
    [TRC_MAP_PARTNER] = {"x2", "y2"},
    [TRC_MAP_ROWS] = {"x1: atom 1", "x2: atom 2"},
    [TRC_MAP_SEPARATION] = {"x2 - x1", "y2 - y1"},
    [TRC_MAP_DENSITY] = {"x2", "y2"}};

static bool has_diagonal(trc_map_kind kind, const trc_pair *cursor) {
    return kind == TRC_MAP_ROWS && cursor->at[0][1] == cursor->at[1][1];
}

static Label title_of(const State *state, trc_map_kind kind, const trc_pair *cursor) {
    if (state->live.shot->model.dim == 1)
        return state->session.view.readout ? readout_label(state, kind)
                                           : label_of("One walker: p(m,n)");
    switch (kind) {
    case TRC_MAP_PARTNER:
        return label_of("Atom 2, %s on (%d,%d)",
                        state->sample.walker ? "were atom 1" : "with atom 1", cursor->at[0][0] + 1,
                        cursor->at[0][1] + 1);
    case TRC_MAP_ROWS:
        return label_of("Both x, on rows y1=%d, y2=%d", cursor->at[0][1] + 1, cursor->at[1][1] + 1);
    case TRC_MAP_SEPARATION:
        return label_of("Separation, all places summed");
    default:
        return label_of("Atom 2, wherever atom 1 is");
    }
}

static Label note_of(const trc_snapshot *shot, trc_map_kind kind) {
    if (shot->checkered)
        return label_of("2-step mean");
    if (shot->model.dim == 2)
        return label_of("view %d/%d", (int)kind + 1, TRC_MAP_COUNT);
    return label_of("diagonal: they %s",
                    shot->model.mode == TERRACE_INTERACTING ? "stick" : "pass");
}

static Heatmap heatmap_of(const State *state, trc_map_kind kind) {
    static const char *const scale_names[SCALE_COUNT] = {"auto", "fixed", "log"};
    const trc_snapshot *shot = state->live.shot;
    const trc_map *map = &shot->maps[kind];
    const ColourScale scale = state->session.view.scale;
    const bool line = shot->model.dim == 1;
    const bool apart = kind == TRC_MAP_SEPARATION;
    Heatmap heatmap = {.side = map->side,
                       .first = apart ? 1 - shot->model.size : 1,
                       .cells = map->smooth,
                       .log10_unit = shot->log2_scale * log10(2),
                       .shading = {map->peak, scale == SCALE_LOG ? LOG_DECADES : 0,
                                   state->sample.walker ? DIMMED : 1},
                       .scale_name = scale_names[scale],
                       .names = {line ? "m: atom 1" : AXIS_NAMES[kind][0],
                                 line ? "n: atom 2" : AXIS_NAMES[kind][1]},
                       .name_colours = {kind == TRC_MAP_ROWS ? ROLE_ATOM_1 : ROLE_TEXT,
                                        kind == TRC_MAP_ROWS ? ROLE_ATOM_2 : ROLE_TEXT},
                       .les = apart ? (double)NAN : shot->model.les};
    if (scale == SCALE_FIXED) {
        /* A field that has faded beyond any double's reach is just as dark at this bound. */
        heatmap.shading.top = map->peak_at_start * exp2(fmin(-shot->log2_scale, 500));
        heatmap.log10_unit = log10(map->peak_at_start / heatmap.shading.top);
    }
    return heatmap;
}

static bool is_terrace(trc_map_kind kind) {
    return kind == TRC_MAP_PARTNER || kind == TRC_MAP_DENSITY;
}

static void draw_contact(Canvas *canvas, Square square, const terrace_model *model,
                         trc_map_kind kind, const trc_pair *cursor) {
    const int centre[] = {model->size - 1, model->size - 1};
    const bool absorbs = model->mode == TERRACE_INTERACTING;
    if (has_diagonal(kind, cursor))
        square_paint_diagonal(canvas, square, absorbs ? 1 : DOTTED_SPACING, ROLE_CONTACT);
    if (kind == TRC_MAP_SEPARATION && absorbs)
        square_paint_site(canvas, square, centre, ROLE_CONTACT, 'o');
}

static void draw_trail(Canvas *canvas, Square square, const State *state, trc_map_kind kind) {
    const trc_snapshot *shot = state->live.shot;
    int cells[2][2];
    for (int age = TRAIL_LENGTH - 1; age > 0; age--) {
        const trc_pair *from = sample_trail(&state->sample, age);
        const trc_pair *to = sample_trail(&state->sample, age - 1);
        const Colour colour = (Colour)(COLOUR_TRAIL + age * TRAIL_LEVELS / TRAIL_LENGTH);
        if (!from)
            continue;
        trc_map_cell(kind, shot->model.size, from, cells[0]);
        trc_map_cell(kind, shot->model.size, to, cells[1]);
        if (is_terrace(kind))
            square_paint_hop(canvas, square, from->at[0], to->at[0], colour);
        if (is_terrace(kind) || trc_map_holds(kind, &shot->cursor, to))
            square_paint_hop(canvas, square, cells[0], cells[1], colour);
    }
    trc_map_cell(kind, shot->model.size, &state->sample.walk.pair, cells[0]);
    if (!is_terrace(kind) && trc_map_holds(kind, &shot->cursor, &state->sample.walk.pair))
        square_paint_site(canvas, square, cells[0], ROLE_WALKER, U'●');
}

/* In the square of both atoms, pointers ride on the edges as the walker's two shadows. */
static void draw_pair(Canvas *canvas, Square square, const State *state, trc_map_kind kind) {
    const trc_pair cursor = shown_cursor(state);
    const Rect inside = square_rect(square);
    trc_pair pair;
    int cell[2];
    const bool shown = shown_pair(state, &pair);
    if (kind == TRC_MAP_PARTNER)
        square_label_site(canvas, square, cursor.at[0], state->sample.walker ? '+' : '1',
                          badge(ROLE_ATOM_1));
    trc_map_cell(kind, state->live.shot->model.size, &cursor, cell);
    if (state->session.view.readout && !is_terrace(kind))
        square_label_site(canvas, square, cell, '+', badge(ROLE_WALKER));
    if (shown && is_terrace(kind))
        put_atoms(
            canvas,
            (const int[]){square_column(square, pair.at[0][0]), square_row(square, pair.at[0][1])},
            (const int[]){square_column(square, pair.at[1][0]), square_row(square, pair.at[1][1])},
            trc_pair_in_contact(&pair));
    if (shown && kind == TRC_MAP_ROWS) {
        canvas_put(canvas, square_column(square, pair.at[0][0]), inside.y + inside.h, U'▲',
                   bold(ROLE_ATOM_1));
        canvas_put(canvas, inside.x - 1, square_row(square, pair.at[1][0]), U'▶',
                   bold(ROLE_ATOM_2));
    }
    trc_map_cell(kind, state->live.shot->model.size, &pair, cell);
    if (state->sample.walker && state->sample.walk.met && !is_terrace(kind) &&
        trc_map_holds(kind, &cursor, &pair))
        square_label_site(canvas, square, cell, U'★', badge(ROLE_WALKER));
}

Square draw_field(Canvas *canvas, Rect area, const State *state, trc_map_kind kind, int pixels) {
    const trc_snapshot *shot = state->live.shot;
    const trc_pair cursor = shown_cursor(state);
    const bool focused = state->session.view.panel == PANEL_FIELD &&
                         (shot->model.dim == 1 || kind == state->session.view.slice);
    const bool tick_row = area.h >= (pixels + 1) / 2 + ROOMY_FIELD_ROWS;
    const Heatmap heatmap = heatmap_of(state, kind);
    Rect title = rect_take_top(&area, 1);
    title.w--; /* apart from the next panel's */
    draw_title_off_top(canvas, &title, title_of(state, kind, &cursor).text,
                       note_of(shot, kind).text, focused);
    pixels = heatmap_pixels(heatmap.side, heatmap.first,
                            min_int(area.w, pixels + heatmap_margins(heatmap.side, heatmap.first)),
                            area.h);
    if (kind == TRC_MAP_SEPARATION && pixels < heatmap.side)
        pixels -= 1 - pixels % 2; /* so that one pixel is the centre */
    const Square square = draw_heatmap_off_top(canvas, &area, &heatmap, pixels, tick_row);
    if (square.pixels == 0)
        return square;
    draw_contact(canvas, square, &shot->model, kind, &cursor);
    if (state->sample.walker)
        draw_trail(canvas, square, state, kind);
    draw_pair(canvas, square, state, kind);
    if (shot->maps[kind].peak == 0)
        plot_remark(&(Plot){.canvas = canvas, .area = square_rect(square)},
                    isinf(shot->log10_surviving) ? " no pair is left "
                                                 : " no pair is in this slice ");
    return square;
}
