#include "paint/cells/plot.h"

#include <math.h>
#include <string.h>

#include "paint/cells/glyphs.h"
#include "paint/cells/level.h"

enum { DOTS_ACROSS = 2, DOTS_UP = 4 };

int plot_column(const Plot *plot, double x) {
    return plot->area.x +
           level_of(axis_share(plot->x, x), DOTS_ACROSS * plot->area.w) / DOTS_ACROSS;
}

static int plot_row(const Plot *plot, double y) {
    return plot->area.y + level_of(1 - axis_share(plot->y, y), DOTS_UP * plot->area.h) / DOTS_UP;
}

static void write_left_of_axis(const Plot *plot, int row, Style style, const char *text) {
    canvas_write(plot->canvas, plot->area.x - 1 - canvas_text_width(plot->canvas, text), row, style,
                 text);
}

/* The name takes the free row nearest to the middle. */
static void draw_y_axis(const Plot *plot, const Ticks *ticks) {
    const Rect area = plot->area;
    canvas_fill(plot->canvas, (Rect){area.x - 1, area.y, 1, area.h}, U'│', ink(ROLE_FRAME));
    for (int i = 0, last = -1; i < ticks->count; i++) {
        const int row = plot_row(plot, ticks->values[i]);
        if (row == last)
            continue;
        canvas_put(plot->canvas, area.x - 1, row, U'┤', ink(ROLE_FRAME));
        write_left_of_axis(plot, row, ink(ROLE_MUTED), tick_label(plot->y, ticks->values[i]).text);
        last = row;
    }
    for (int i = 0; i < area.h; i++) {
        const int row = area.y + (area.h - 1) / 2 + (i % 2 ? (i + 1) / 2 : -i / 2);
        const Cell *beside = canvas_cell(plot->canvas, area.x - 2, row);
        if (beside && beside->glyph == ' ') {
            write_left_of_axis(plot, row, ink(ROLE_TEXT), label_of("%s ", plot->y.name).text);
            return;
        }
    }
}

static void draw_x_axis(const Plot *plot) {
    const Rect area = plot->area;
    const int row = area.y + area.h;
    const double widest = (double)strlen(tick_label(plot->x, round_up(plot->x.to)).text);
    const Ticks ticks = axis_ticks(plot->x, fmin(area.w / (widest + 2.5), 4 + area.w / 14.0));
    canvas_put(plot->canvas, area.x - 1, row, U'└', ink(ROLE_FRAME));
    canvas_fill(plot->canvas, (Rect){area.x, row, area.w, 1}, U'─', ink(ROLE_FRAME));
    for (int i = 0, free_from = area.x - 3; i < ticks.count; i++) {
        const Label label = tick_label(plot->x, ticks.values[i]);
        const int width = (int)strlen(label.text);
        const int column = plot_column(plot, ticks.values[i]);
        const int start = min_int(column - width / 2, area.x + area.w - width);
        if (start < free_from)
            continue;
        canvas_put(plot->canvas, column, row, U'┬', ink(ROLE_FRAME));
        canvas_write(plot->canvas, start, row + 1, ink(ROLE_MUTED), label.text);
        free_from = start + width + 1;
    }
    const Label name = label_of(" %s ", plot->x.name);
    const int width = canvas_text_width(plot->canvas, name.text);
    if (width + 2 < area.w)
        canvas_write(plot->canvas, area.x + area.w - 1 - width, row, ink(ROLE_TEXT), name.text);
}

Plot plot_begin(Canvas *canvas, Rect rect, Axis x, Axis y) {
    const Ticks ticks = axis_ticks(y, fmin((rect.h - 3) / 2.0, 3 + rect.h / 5.0));
    int margin = max_int(4, canvas_text_width(canvas, y.name) + 1);
    for (int i = 0; i < ticks.count; i++)
        margin = max_int(margin, (int)strlen(tick_label(y, ticks.values[i]).text));
    const Plot plot = {
        canvas, {rect.x + margin + 1, rect.y, rect.w - margin - 1, rect.h - 2}, x, y};
    if (plot.area.w < 4 || plot.area.h < 2)
        return (Plot){canvas, {0}, x, y};
    draw_y_axis(&plot, &ticks);
    draw_x_axis(&plot);
    return plot;
}

char line_symbol(Line line) {
    return (char)(line.tag ? line.tag : "*+o."[line.dash]);
}

/* Over a bar, a cell keeps the colour that fills most of it. */
static Style style_over(const Canvas *canvas, const Cell *cell, Colour colour) {
    const bool mostly_full =
        !canvas->shaded && cell->glyph >= glyph_bar(4) && cell->glyph <= glyph_bar(8);
    const Colour paper = mostly_full ? cell->style.ink : cell->style.paper;
    const bool on_solid = paper != ROLE_BACKGROUND && paper != ROLE_LIMIT;
    return (Style){
        .ink = on_solid ? ROLE_BACKGROUND : colour, .paper = paper, .bold = !canvas->shaded};
}

/* A tag stays, and so does the top of a bar, which a curve's cell would put a notch in. */
static bool is_reserved(const Cell *cell) {
    return cell->style.reverse || (cell->glyph > glyph_bar(2) && cell->glyph < glyph_bar(6) &&
                                   cell->style.ink != ROLE_LIMIT);
}

/* A cell has one ink, so curves that share cells take turns, and the live one gets the most. */
static bool wins_cell(Colour newcomer, Colour holder, int column) {
    if (newcomer == ROLE_CURVE || holder == ROLE_CURVE)
        return (column % 3 != 0) == (newcomer == ROLE_CURVE);
    return column % 2 == 0;
}

static void put_dot(Stroke *stroke, int x, int y) {
    const Plot *plot = stroke->plot;
    const int column = x / DOTS_ACROSS;
    Cell *cell = canvas_cell(plot->canvas, plot->area.x + column, plot->area.y + y / DOTS_UP);
    if (!cell || y >= DOTS_UP * plot->area.h || is_reserved(cell))
        return;
    const bool joins = cell->glyph > BRAILLE_BLANK && cell->glyph <= BRAILLE_FULL;
    const Style style = joins && !wins_cell(stroke->line.colour, cell->style.ink, column)
                            ? cell->style
                            : style_over(plot->canvas, cell, stroke->line.colour);
    const uint32_t dots =
        (joins ? cell->glyph : BRAILLE_BLANK) | glyph_dot(x % DOTS_ACROSS, y % DOTS_UP);
    *cell = (Cell){.glyph = plot->canvas->ascii ? (uint32_t)line_symbol(stroke->line) : dots,
                   .style = style};

    /* Tags are spread along the plot by their number. */
    const int place = 2 + (stroke->line.tag + 7) * 3 % 8;
    if (stroke->line.tag && !stroke->tagged && 12 * x >= place * DOTS_ACROSS * plot->area.w) {
        *cell = (Cell){.glyph = (uint32_t)stroke->line.tag, .style = badge(stroke->line.colour)};
        stroke->tagged = true;
    }
}

static void pass_dot(Stroke *stroke, int x, int y) {
    static const char *const patterns[] = {"#", "#", "####..", "#.."};
    if (stroke->length > 0 && x == stroke->dot[0] && y == stroke->dot[1])
        return;
    const char *pattern = patterns[stroke->line.dash];
    stroke->dot[0] = x;
    stroke->dot[1] = y;
    if (pattern[(size_t)stroke->length++ % strlen(pattern)] != '#')
        return;
    put_dot(stroke, x, y);
    if (stroke->line.dash == DASH_THICK && !stroke->plot->canvas->ascii)
        put_dot(stroke, x, y + 1);
}

Stroke stroke_begin(const Plot *plot, Line line) {
    return (Stroke){.plot = plot, .line = line};
}

/* Narrows [*enter, *leave] to where start + s·change lies within the dots (Liang and Barsky). */
static void clip(double start, double change, int dots, double *enter, double *leave) {
    const double low = -0.49;
    const double high = dots - 0.51;
    if (change == 0) {
        *leave = start >= low && start <= high ? *leave : -1;
        return;
    }
    *enter = fmax(*enter, fmin((low - start) / change, (high - start) / change));
    *leave = fmin(*leave, fmax((low - start) / change, (high - start) / change));
}

void stroke_to(Stroke *stroke, double x, double y) {
    const double far = 1e6; /* shares beyond this would only lose precision */
    const Plot *plot = stroke->plot;
    const int across = DOTS_ACROSS * plot->area.w;
    const int up = DOTS_UP * plot->area.h;
    if (!isfinite(x) || !isfinite(y) || rect_is_empty(plot->area)) {
        stroke->down = false;
        return;
    }
    const double to_x = round(fmin(fmax(axis_share(plot->x, x), -far), far) * (across - 1));
    const double to_y = round(fmin(fmax(1 - axis_share(plot->y, y), -far), far) * (up - 1));
    const double from_x = stroke->down ? stroke->x : to_x;
    const double from_y = stroke->down ? stroke->y : to_y;
    const double span = fmax(fabs(to_x - from_x), fabs(to_y - from_y));
    if (stroke->down && span < 1)
        return;
    double enter = 0;
    double leave = 1;
    clip(from_x, to_x - from_x, across, &enter, &leave);
    clip(from_y, to_y - from_y, up, &enter, &leave);
    const int steps = enter <= leave ? (int)fmax(1, ceil(span * (leave - enter))) : -1;
    for (int i = 0; i <= steps; i++) {
        const double along = enter + (leave - enter) * i / steps;
        pass_dot(stroke, (int)lround(from_x + along * (to_x - from_x)),
                 (int)lround(from_y + along * (to_y - from_y)));
    }
    stroke->down = true;
    stroke->x = to_x;
    stroke->y = to_y;
}

static int eighths_of(const Plot *plot, double height) {
    return level_of(axis_share(plot->y, height), 8 * plot->area.h + 1);
}

void plot_bar(const Plot *plot, int column, double filled, double limit, Colour colour) {
    const Rect area = plot->area;
    const int filled_eighths = eighths_of(plot, filled);
    const int limit_eighths = eighths_of(plot, limit);
    for (int level = 0; level < area.h; level++) {
        const int solid = clamp_int(filled_eighths - 8 * level, 0, 8);
        const int faint = clamp_int(limit_eighths - 8 * level, 0, 8);
        uint32_t glyph = glyph_bar(solid ? solid : faint);
        Style style = ink(solid ? colour : ROLE_LIMIT);
        if (plot->canvas->shaded && !solid)
            glyph = faint >= 4 ? U'░' : ' ';
        else if (!plot->canvas->shaded && solid && 2 * faint > solid + 8)
            style.paper = ROLE_LIMIT;
        canvas_put(plot->canvas, area.x + column, area.y + area.h - 1 - level, glyph, style);
    }
}

void plot_mark(const Plot *plot, double x, double y, uint32_t glyph, Style style) {
    Cell *cell = canvas_cell(plot->canvas, plot_column(plot, x), plot_row(plot, y));
    if (!cell || rect_is_empty(plot->area) || !isfinite(y))
        return;
    const Style over = style_over(plot->canvas, cell, style.ink);
    canvas_put(plot->canvas, plot_column(plot, x), plot_row(plot, y), glyph, over);
}

void plot_rule(const Plot *plot, double x, uint32_t glyph, Style style) {
    for (int row = plot->area.y; row < plot->area.y + plot->area.h; row++) {
        const Cell *cell = canvas_cell(plot->canvas, plot_column(plot, x), row);
        if (cell && cell->glyph == ' ')
            canvas_put(plot->canvas, plot_column(plot, x), row, glyph, style);
    }
}

void plot_remark(const Plot *plot, const char *text) {
    Rect area = plot->area;
    rect_take_top(&area, (area.h - 1) / 2);
    rect_take_left(&area, (area.w - canvas_text_width(plot->canvas, text)) / 2);
    canvas_paragraph(plot->canvas, area, ink(ROLE_MUTED), text, 0);
}
