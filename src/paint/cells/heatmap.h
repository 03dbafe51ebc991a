/* A square of values with its edges, axes and colour bar. */
#ifndef PAINT_CELLS_HEATMAP_H
#define PAINT_CELLS_HEATMAP_H

#include "paint/cells/square.h"

typedef struct {
    int side;
    int first; /* the number of the lowest site */
    const double *cells;
    double log10_unit; /* a cell times 10^this is a probability */
    Shading shading;
    const char *scale_name;
    const char *names[2]; /* across and up */
    Colour name_colours[2];
    double les; /* chooses how the edges are drawn; NAN where they are not the terrace's */

} Heatmap;

enum { HEATMAP_EDGE_ROWS = 2 };

/* The columns that it needs beside the square. */
int heatmap_margins(int side, int first);

/* The pixels along a side that fit in this many columns and rows. */
int heatmap_pixels(int side, int first, int w, int h);

/* For where there is no room for edges: a heading, the square, and a colour bar lying under it. */
void draw_small_heatmap(Canvas *canvas, Rect area, const Heatmap *map);

/* Takes its rows off the top of the area. With a row to spare, the ticks get one of their own. */
Square draw_heatmap_off_top(Canvas *canvas, Rect *area, const Heatmap *map, int pixels,
                            bool tick_row);

#endif
