/* A chart in character cells. Whatever falls outside its axes is clipped. */
#ifndef PAINT_CELLS_CHART_H
#define PAINT_CELLS_CHART_H

#include "figure/figure.h"
#include "paint/cells/axes.h"

/* The names of its regions take the top row of the area. */
Axes draw_chart_in(Canvas *canvas, Rect area, const Chart *chart);

#endif
