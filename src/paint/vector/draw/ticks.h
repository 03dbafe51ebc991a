/* The major and minor ticks of an axis in print, and their labels. */
#ifndef PAINT_VECTOR_DRAW_TICKS_H
#define PAINT_VECTOR_DRAW_TICKS_H

#include "figure/axis.h"

enum { MOST_MINOR_TICKS = 200 };

/* Places are shares of the axis, in rising order. Texts are markup. */
typedef struct {
    int count, minor_count;
    double places[MOST_TICKS];
    Label labels[MOST_TICKS];
    double minor_places[MOST_MINOR_TICKS];
    Label factor; /* a power of ten that the labels leave out, or "" */
} AxisTicks;

/* At most `room` steps between labels, unless that would leave fewer than two labels. */
AxisTicks ticks_of_axis(Axis axis, double room);

/* For numbers that may lie beyond any double, given by their common logarithms. */
AxisTicks ticks_from_zero(double log10_top, double room);
AxisTicks ticks_of_decades(double log10_from, double log10_to, double room);

#endif
