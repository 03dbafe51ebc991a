#include "paint/cells/heatmap.h"

#include <math.h>
#include <string.h>

#include "figure/axis.h"
#include "physics/model/model.h"

enum { BAR_COLUMNS = 7, EDGE_COLUMNS = 2 };

/* Horizontal, vertical, then the corners in reading order. */
typedef uint32_t Edges[6];
static const Edges OPEN = {U'╌', U'╎', U'┌', U'┐', U'└', U'┘'};
static const Edges THIN = {U'─', U'│', U'┌', U'┐', U'└', U'┘'};
static const Edges HEAVY = {U'━', U'┃', U'┏', U'┓', U'┗', U'┛'};
static const Edges CLOSED = {U'═', U'║', U'╔', U'╗', U'╚', U'╝'};

static int label_columns(int side, int first) {
    return (int)strlen(label_of("%d", first < 0 ? first : side).text);
}

int heatmap_margins(int side, int first) {
    return label_columns(side, first) + EDGE_COLUMNS + BAR_COLUMNS;
}

int heatmap_pixels(int side, int first, int w, int h) {
    return square_pixels(side,
                         min_int(w - heatmap_margins(side, first), 2 * (h - HEATMAP_EDGE_ROWS)));
}

static const uint32_t *edges_of(const Heatmap *map) {
    if (map->les == 0)
        return OPEN;
    if (isinf(map->les))
        return CLOSED;
    return map->les >= map->side ? HEAVY : THIN;
}

static Label barrier_label(double les) {
    const terrace_model model = {.les = les};
    const double percent = 100 * trc_model_leak(&model);
    if (les == 0 || isinf(les))
        return label_of(" %s edge ", les == 0 ? "open" : "closed");
    return label_of(" edge leaks %s%% ", number_short(percent, percent > 99 ? 3 : 2).text);
}

static void draw_edges(Canvas *canvas, Rect inside, const Heatmap *map) {
    const uint32_t *edges = edges_of(map);
    const Style style = ink(isnan(map->les) ? ROLE_FRAME : ROLE_ESCAPED);
    for (int far = 0; far < 2; far++) {
        const int x = far ? inside.x + inside.w : inside.x - 1;
        const int y = far ? inside.y + inside.h : inside.y - 1;
        canvas_fill(canvas, (Rect){inside.x, y, inside.w, 1}, edges[0], style);
        canvas_fill(canvas, (Rect){x, inside.y, 1, inside.h}, edges[1], style);
        canvas_put(canvas, x, inside.y - 1, edges[2 + far], style);
        canvas_put(canvas, x, inside.y + inside.h, edges[4 + far], style);
    }
    Pen pen = pen_in(canvas, (Rect){inside.x, inside.y - 1, inside.w, 1});
    pen_write(&pen, bold(map->name_colours[1]), label_of("↑%s ", map->names[1]).text);
    const Label barrier = barrier_label(map->les);
    const int start = pen.end - canvas_text_width(canvas, barrier.text);
    const bool long_factor =
        log10(map->shading.top) + map->log10_unit < -99 && map->shading.top > 0;
    if (!isnan(map->les) && start >= pen.x && !long_factor)
        canvas_write(canvas, start, pen.y, style, barrier.text);
}

static void draw_up_ticks(Canvas *canvas, Square square, const Heatmap *map) {
    const Ticks ticks =
        axis_ticks(axis_of_sites(map->first, map->side, ""), fmin(square.pixels / 7.0, 8));
    const int last = map->first + map->side - 1;
    for (int i = -2; i < ticks.count; i++) {
        const int ends[] = {map->first, last};
        const int site = i < 0 ? ends[i + 2] : (int)ticks.values[i];
        const int row = square_row(square, site - map->first);
        const bool crowded =
            row <= square_row(square, map->side - 1) + 1 || row >= square_row(square, 0) - 1;
        const Label label = label_of("%d", site);
        if (i < 0 || !crowded)
            canvas_write(canvas, square.x - 1 - (int)strlen(label.text), row, ink(ROLE_MUTED),
                         label.text);
    }
}

/* The two ends, and on a row of their own the round ticks between them. */
static void draw_across_ticks(Canvas *canvas, Square square, const Heatmap *map, int row,
                              bool all) {
    const Ticks ticks =
        axis_ticks(axis_of_sites(map->first, map->side, ""), fmin(square.pixels / 7.0, 8));
    const Label first = label_of("%d", map->first);
    const Label last = label_of("%d", map->first + map->side - 1);
    const int end = min_int(square_column(square, map->side - 1),
                            square.x + square.pixels - (int)strlen(last.text));
    int free_from = square_column(square, 0) + (int)strlen(first.text) + 1;
    canvas_write(canvas, square_column(square, 0), row, ink(ROLE_MUTED), first.text);
    canvas_write(canvas, end, row, ink(ROLE_MUTED), last.text);
    for (int i = 0; all && i < ticks.count; i++) {
        const Label label = label_of("%.0f", ticks.values[i]);
        const int width = (int)strlen(label.text);
        const int start = square_column(square, (int)ticks.values[i] - map->first) - width / 2;
        if (start < free_from || start + width >= end)
            continue;
        canvas_write(canvas, start, row, ink(ROLE_MUTED), label.text);
        free_from = start + width + 1;
    }
}

/* The numbers leave out a power of ten, which stands above them: it may lie beyond any double. */
static void draw_colour_bar(Canvas *canvas, Rect bar, const Heatmap *map) {
    const Shading shading = map->shading;
    for (int row = 0; row < bar.h; row++)
        paint_shares(canvas, bar.x, bar.y + row,
                     shading.brightness * (1 - 2 * row / (2 * bar.h - 1.0)),
                     shading.brightness * (1 - (2 * row + 1) / (2 * bar.h - 1.0)));

    const double log_top = log10(shading.top) + map->log10_unit;
    if (!isfinite(log_top)) {
        canvas_write(canvas, bar.x + 2, bar.y + bar.h - 1, ink(ROLE_MUTED), "0");
        return;
    }
    const double power = floor(log_top + 1e-9);
    const double top = pow(10, log_top - power);
    const Label factor = power == 0 ? (Label){""} : label_of("×1e%.0f", power);
    canvas_write(canvas, min_int(bar.x, bar.x + bar.w - canvas_text_width(canvas, factor.text)),
                 bar.y - 1, ink(ROLE_MUTED), factor.text);

    const Axis axis = shading.decades > 0
                          ? (Axis){AXIS_LOG, top * pow(10, -shading.decades), top, ""}
                          : (Axis){AXIS_LINEAR, 0, top, ""};
    const Ticks ticks = axis_ticks(axis, fmin(bar.h / 3.0, 7));
    canvas_write(canvas, bar.x + 2, bar.y, ink(ROLE_MUTED), number_short(top, 2).text);
    for (int i = 0; i < ticks.count; i++) {
        const int row = (int)lround((1 - axis_share(axis, ticks.values[i])) * (2 * bar.h - 1)) / 2;
        if (row > 1)
            canvas_write(canvas, bar.x + 2, bar.y + row, ink(ROLE_MUTED),
                         tick_label(axis, ticks.values[i]).text);
    }
}

Square draw_heatmap_off_top(Canvas *canvas, Rect *area, const Heatmap *map, int pixels,
                            bool tick_row) {
    const Square square = {area->x + label_columns(map->side, map->first) + 1, area->y + 1, pixels,
                           map->side};
    const Rect inside = square_rect(square);
    const int bottom = inside.y + inside.h;
    if (pixels < 2)
        return (Square){.side = map->side};
    rect_take_top(area, inside.h + HEATMAP_EDGE_ROWS + tick_row);
    square_paint(canvas, square, map->cells, map->shading);
    draw_edges(canvas, inside, map);
    const Label name = label_of(" %s→ ", map->names[0]);
    const int spare = inside.w - canvas_text_width(canvas, name.text);
    const bool moved = spare < 6;
    if (moved)
        canvas_write(canvas, inside.x + inside.w + 1, bottom, bold(map->name_colours[0]),
                     label_of("→%.*s", (int)strcspn(map->names[0], ": "), map->names[0]).text);
    else
        canvas_write(canvas, inside.x + spare / 2, bottom, bold(map->name_colours[0]), name.text);
    if (!moved || tick_row)
        canvas_write(canvas, inside.x + inside.w + 2, bottom + moved, ink(ROLE_MUTED),
                     map->scale_name);
    draw_up_ticks(canvas, square, map);
    draw_across_ticks(canvas, square, map, bottom + tick_row, tick_row);
    draw_colour_bar(canvas, (Rect){inside.x + inside.w + 2, inside.y, BAR_COLUMNS - 1, inside.h},
                    map);
    return square;
}

void draw_small_heatmap(Canvas *canvas, Rect area, const Heatmap *map) {
    Pen pen = pen_in(canvas, rect_take_top(&area, 1));
    const Square square = {area.x, area.y,
                           square_pixels(map->side, min_int(area.w, 2 * (area.h - 1))), map->side};
    pen_write(&pen, bold(ROLE_TEXT), label_of("map %s→ %s↑", map->names[0], map->names[1]).text);
    square_paint(canvas, square, map->cells, map->shading);

    const Label top = number_short(map->shading.top * pow(10, map->log10_unit), 2);
    const int steps = area.w - 1 - (int)strlen(top.text);
    const int row = area.y + square_rect(square).h;
    if (steps < 2 || square.pixels == 0)
        return;
    canvas_write(canvas, area.x, row, ink(ROLE_MUTED), "0");
    for (int step = 0; step < steps; step++)
        paint_shares(canvas, area.x + 1 + step, row, step / (steps - 1.0), (double)NAN);
    canvas_write(canvas, area.x + 1 + steps, row, ink(ROLE_MUTED), top.text);
}
