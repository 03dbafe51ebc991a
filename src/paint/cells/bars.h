/* Bars made of eighths of a cell, and drawing over them. */
#ifndef PAINT_CELLS_BARS_H
#define PAINT_CELLS_BARS_H

#include "paint/cells/canvas.h"

/* Heights are shares of the column. The backdrop shows faintly above the bar. */
typedef struct {
    double height, backdrop;
    Colour colour, backdrop_colour;
} Bar;

void draw_bar_in_column(Canvas *canvas, Rect column, Bar bar);

/* The style for drawing in this colour on a cell. A bar that fills most of the cell stays as its
 * background. */
Style style_over_bars(const Canvas *canvas, const Cell *cell, Colour colour);

/* Whether a bar ends near the middle of the cell, where any other glyph would cut a notch in it. */
bool is_top_of_bar(const Cell *cell);

#endif
