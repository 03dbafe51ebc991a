/* The colours that values are shown in, and the bar that explains them. */
#ifndef PAINT_VECTOR_DRAW_COLOUR_BAR_H
#define PAINT_VECTOR_DRAW_COLOUR_BAR_H

#include "paint/vector/draw/painter.h"

enum { RAMP_STEPS = 256 };

/* The theme's ramp as a table. */
typedef struct {
    Rgb colours[RAMP_STEPS];
} Ramp;

Ramp ramp_of(const Theme *theme);

static inline Rgb ramp_at(const Ramp *ramp, double share) {
    return ramp->colours[share > 0 ? (int)(fmin(share, 1) * (RAMP_STEPS - 1) + 0.5) : 0];
}

/* With its gap, ticks and, if `named`, the quantity's name. It does not change with the values. */
double colour_bar_width(Painter *painter, const ValueScale *scale, bool named);

/* As tall as the box. A power of ten may stand in the row of text above it. */
void paint_colour_bar(Painter *painter, const ValueScale *scale, bool named, Box box);

#endif
