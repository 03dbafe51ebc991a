/* A line of sites seen from the side, with atoms on it and their densities below. */
#ifndef PAINT_CELLS_STRIP_H
#define PAINT_CELLS_STRIP_H

#include "figure/figure.h"
#include "paint/cells/canvas.h"

/* The sites take the columns of `sites`. If that is empty they take the width of the area. */
void draw_strip(Canvas *canvas, Rect area, const Strip *strip, Rect sites);

#endif
