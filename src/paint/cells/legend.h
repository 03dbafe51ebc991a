/* What stands above a picture: its title, and the legend. Each takes its rows off an area. */
#ifndef PAINT_CELLS_LEGEND_H
#define PAINT_CELLS_LEGEND_H

#include "paint/cells/plot.h"
#include "paint/cells/title.h"

enum { LEGEND_CAPACITY = 20 };

typedef struct {
    int count;
    bool optional; /* what does not fit goes unmentioned */
    struct {
        Label swatch, label;
        Style style; /* of the swatch */
    } items[LEGEND_CAPACITY];
} Legend;

void legend_add(Legend *legend, const char *swatch, Style style, const char *label);
/* For an area, which has this glyph where colours are too few to tell it by. */
void legend_add_area(Legend *legend, const Canvas *canvas, uint32_t shade, Colour colour,
                     const char *label);
void legend_add_line(Legend *legend, const Canvas *canvas, Line line, const char *label);

/* Items that do not fit in `most_rows` are only counted. */
void draw_legend_off_top(Canvas *canvas, Rect *area, const Legend *legend, int most_rows);

#endif
