/* A figure's legend. It has rows of its own, and so never covers data. */
#ifndef PAINT_VECTOR_DRAW_LEGEND_H
#define PAINT_VECTOR_DRAW_LEGEND_H

#include "paint/vector/draw/painter.h"

/* Takes what it needs off the top of the box, but no more than `most_height`. To fit, it leaves out
 * optional entries, then shrinks, and at last only counts the entries that remain. */
void paint_legend_off_top(Painter *painter, const Figure *figure, Box *box, double most_height);

#endif
