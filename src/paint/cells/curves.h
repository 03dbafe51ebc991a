/* The curves of a chart, in braille dots. A cell has one colour, so it shows one curve: where two
 * coincide, the upper is drawn whole and the lower is left out. */
#ifndef PAINT_CELLS_CURVES_H
#define PAINT_CELLS_CURVES_H

#include "figure/figure.h"
#include "paint/cells/axes.h"

/* A curve that lies under one of another colour for nearly all its length. NULL for none. */
typedef struct {
    const Series *hidden, *cover;
} Coincidence;

/* Thick curves lie on top, and otherwise later ones. */
Coincidence draw_curves(Canvas *canvas, const Axes *axes, const Chart *chart);

#endif
