#include "paint/cells/arrange.h"

#include <limits.h>

#include "paint/cells/map_frame.h"

enum {
    GAP = 2,
    CHART_ROWS = 7,
    CHART_COLUMNS = 26,
    FRAMED_PIXELS = 14,
    SMALL_MAP_COLUMNS = 11,
    ROWS_FOR_OUTLINE = 24,
    SCORE_OF_READABLE = 10000
};

static bool is_readable(const FigurePart *part, Rect rect) {
    return part->kind != PART_CHART ||
           (rect.w >= CHART_COLUMNS && rect.h >= CHART_ROWS * (part->chart.tall ? 2 : 1));
}

/* The size of the smallest chart from part `first` on. A chart is best twice as wide as high,
 * which is four columns to a row. */
static int score_of(const Figure *figure, const Arrangement *arrangement, int first) {
    int least = INT_MAX;
    for (int i = first; i < figure->part_count; i++) {
        const Rect rect = arrangement->rects[i];
        least = min_int(least, min_int(rect.w - 6, 4 * (rect.h - 3)) +
                                   SCORE_OF_READABLE * is_readable(&figure->parts[i], rect));
    }
    return least;
}

/* If the grid has cells to spare, the parts of its first row widen to fill them. */
static void fill_grid(Rect *rects, int count, Rect area, int columns) {
    const int rows = (count + columns - 1) / columns;
    const int in_first_row = count - (rows - 1) * columns;
    for (int i = 0; i < count; i++)
        rects[i] = i < in_first_row
                       ? rect_grid_cell(area, in_first_row, rows, GAP, i)
                       : rect_grid_cell(area, columns, rows, GAP, i - in_first_row + columns);
}

/* Puts the parts from `first` on in the best grid. */
static void place_in_grid(const Figure *figure, Arrangement *best, int first, Rect area) {
    const int count = figure->part_count - first;
    int most = INT_MIN;
    for (int columns = 1; columns <= count; columns++) {
        Arrangement trial = *best;
        fill_grid(trial.rects + first, count, area, columns);
        const int score = score_of(figure, &trial, first);
        if (score > most) {
            most = score;
            *best = trial;
        }
    }
}

/* The map's place at the left of the area, with room left for a chart; empty if that is too small
 * for a frame. */
static Rect framed_place(const FigurePart *part, Rect area) {
    Rect room = area;
    room.w = min_int(area.w - CHART_COLUMNS - GAP, area.w * 5 / 8);
    rect_take_top(&room, part->heading != NULL);
    if (framed_map_grid(&part->map, room).w < FRAMED_PIXELS)
        return (Rect){0};
    return (Rect){area.x, area.y, framed_map_rect(&part->map, room).w, area.h};
}

/* All the charts stand to the right of the map. */
static Arrangement map_beside_all(const Figure *figure, Rect area) {
    Arrangement arrangement = {.rects = {framed_place(&figure->parts[0], area)}};
    arrangement.small_map = rect_is_empty(arrangement.rects[0]);
    if (arrangement.small_map)
        arrangement.rects[0] =
            (Rect){area.x, area.y,
                   min_int(area.w * 3 / 8, max_int(2 * area.h - 4, SMALL_MAP_COLUMNS)), area.h};
    rect_take_left(&area, arrangement.rects[0].w + (arrangement.small_map ? 1 : GAP));
    place_in_grid(figure, &arrangement, 1, area);
    return arrangement;
}

/* The first chart stands to the right of the map, and the others below both. */
static Arrangement map_beside_first(const Figure *figure, Rect area) {
    Rect top = rect_take_top(&area, (area.h * 4 + 3) / 7);
    Arrangement arrangement = {.rects = {framed_place(&figure->parts[0], top)}};
    if (rect_is_empty(arrangement.rects[0]))
        return arrangement;
    rect_take_left(&top, arrangement.rects[0].w + GAP);
    arrangement.rects[1] = top;
    place_in_grid(figure, &arrangement, 2, area);
    return arrangement;
}

Arrangement arrange_parts(const Figure *figure, Rect area) {
    const bool map_leads = figure->part_count > 1 && figure->parts[0].kind == PART_MAP &&
                           figure->parts[1].kind == PART_CHART;
    Arrangement best = {0};
    if (map_leads)
        best = map_beside_all(figure, area);
    else
        place_in_grid(figure, &best, 0, area);
    /* An outline needs its pixels more than a second and third chart do. */
    const bool needs_height = map_leads && figure->parts[0].map.mask && area.h < ROWS_FOR_OUTLINE;
    if (map_leads && figure->part_count > 2 && !needs_height) {
        const Arrangement other = map_beside_first(figure, area);
        if (score_of(figure, &other, 1) >= score_of(figure, &best, 1))
            best = other;
    }
    best.readable = true;
    for (int i = 0; i < figure->part_count; i++)
        best.readable = best.readable && is_readable(&figure->parts[i], best.rects[i]);
    return best;
}
