#include "paint/cells/painter.h"

#include <math.h>

#include "paint/cells/arrange.h"
#include "paint/cells/chart.h"
#include "paint/cells/map_frame.h"
#include "paint/cells/strip.h"
#include "paint/cells/symbols.h"
#include "paint/cells/title.h"
#include "paint/cells/words.h"

/* A chart's heading starts about where its axes do. */
enum { HEADING_INDENT = 6 };

void draw_figure_title_off_top(Canvas *canvas, Rect *area, const Figure *figure, bool focused) {
    if (figure->title)
        draw_title_off_top(canvas, area, markup_plain(figure->title).text,
                           markup_plain(figure->note).text, focused);
}

/* A legend leaves at least half of the rows to the parts. */
static int most_legend_rows(const Figure *figure, Rect area) {
    return figure->part_count == 0 ? area.h : max_int(1, (area.h - 3) / 2);
}

const Figure *figure_for_cells(const Canvas *canvas, Rect area, const Figure *figure) {
    for (; figure->simpler; figure = figure->simpler) {
        Rect room = area;
        rect_take_top(&room, figure->title != NULL);
        rect_take_top(&room,
                      min_int(legend_rows(canvas, figure, room.w), most_legend_rows(figure, room)));
        if (arrange_parts(figure, room).readable)
            break;
    }
    return figure;
}

static void draw_share_bar(Canvas *canvas, Rect row, const ShareBar *bar) {
    double sum = 0;
    for (int i = 0, start = 0; i < bar->count; i++) {
        sum += bar->shares[i].share;
        const int end = (int)lround(fmin(fmax(sum, 0), 1) * row.w);
        canvas_fill(canvas, (Rect){row.x + start, row.y, end - start, row.h},
                    canvas->shaded ? fill_glyph(bar->shares[i].fill) : U'█',
                    ink(bar->shares[i].role));
        start = end;
    }
    if (isfinite(bar->pointer) && !rect_is_empty(row))
        canvas_put(canvas,
                   row.x + clamp_int((int)lround(fmin(bar->pointer, 1) * row.w), 0, row.w - 1),
                   row.y, U'▼', badge(ROLE_TEXT));
}

static void draw_heading_off_top(Canvas *canvas, Rect *area, const FigurePart *part) {
    const PlainText heading = markup_plain(part->heading);
    Pen pen = pen_in(canvas, rect_take_top(area, part->heading != NULL));
    if (part->kind == PART_CHART)
        pen.x += clamp_int(area->w - canvas_text_width(canvas, heading.text), 0, HEADING_INDENT);
    pen_write(&pen, bold(ROLE_TEXT), heading.text);
}

static void draw_parts(Canvas *canvas, Rect area, const Figure *figure, CellOptions options,
                       CellPlaces *places) {
    const Arrangement arrangement = arrange_parts(figure, area);
    /* Last to first, so that `places` ends up with the first of each kind. */
    for (int i = figure->part_count - 1; i >= 0; i--) {
        const FigurePart *part = &figure->parts[i];
        Rect rect = arrangement.rects[i];
        if (i == 0 && arrangement.small_map) {
            places->map = draw_small_map(canvas, rect, &part->map);
            continue;
        }
        draw_heading_off_top(canvas, &rect, part);
        if (part->kind == PART_CHART)
            places->chart = draw_chart_in(canvas, rect, &part->chart);
        else if (part->kind == PART_MAP)
            places->map = draw_framed_map(canvas, rect, &part->map);
        else if (part->kind == PART_STRIP)
            draw_strip(canvas, rect, &part->strip, options.sites_above);
        else if (part->kind == PART_SHARE_BAR)
            draw_share_bar(canvas, rect_take_top(&rect, 1), &part->bar);
    }
}

static bool is_lone(const Figure *figure, PartKind kind) {
    return figure->part_count == 1 && figure->parts[0].kind == kind;
}

CellPlaces draw_figure_body(Canvas *canvas, Rect area, const Figure *figure, CellOptions options) {
    CellPlaces places = {0};
    if (is_lone(figure, PART_SHARE_BAR)) {
        draw_parts(canvas, rect_take_top(&area, 1), figure, options, &places);
        draw_figure_legend_off_top(canvas, &area, figure, area.h);
    } else {
        draw_figure_legend_off_top(canvas, &area, figure, most_legend_rows(figure, area));
        Rect room = area;
        rect_take_bottom(&room,
                         min_int(options.caption_rows, caption_rows(canvas, figure, area.w)));
        if (is_lone(figure, PART_MAP) && !figure->parts[0].heading) {
            room.h = options.map_rows > 0 ? min_int(room.h, options.map_rows) : room.h;
            room.h = framed_map_rect(&figure->parts[0].map, room).h;
        }
        draw_parts(canvas, room, figure, options, &places);
        rect_take_top(&area, figure->part_count > 0 ? room.h : 0);
    }
    draw_caption(canvas, area, figure);
    return places;
}
