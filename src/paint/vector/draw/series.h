/* A chart's series: curves, bars, bands and points with their error bars. */
#ifndef PAINT_VECTOR_DRAW_SERIES_H
#define PAINT_VECTOR_DRAW_SERIES_H

#include "paint/vector/draw/painter.h"

/* How strongly a band is coloured, on the chart and in the legend. */
#define BAND_STRENGTH 0.25

typedef struct {
    Box box; /* inside the axes */
    Axis x, y;
    bool has_bars; /* curves then get a rim of the background's colour, to stand out from them */
} PlotArea;

/* However far outside the axes a value lies, its place is finite. NAN stays NAN. */
Point plot_place(const PlotArea *area, double x, double y);

/* Whether a place lies within the axes, or on them. */
bool plot_shows(const PlotArea *area, Point place);

/* Clipped to the axes. */
void paint_series(Painter *painter, const PlotArea *area, const Series *series);

/* Adds to the path one outline round touching bars that span the area, so that they have no seams.
 */
void trace_bars(const Painter *painter, const PlotArea *area, const double *heights, int count);

#endif
