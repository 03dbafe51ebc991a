/* A square of sites drawn in pixels, two to a cell, with `across` running right and `up` up. */
#ifndef PAINT_CELLS_SQUARE_H
#define PAINT_CELLS_SQUARE_H

#include "paint/cells/canvas.h"

typedef struct {
    int x, y;   /* the top left cell */
    int pixels; /* along a side */
    int side;   /* sites along a side */
} Square;

/* A whole number for each site where they all fit; otherwise all that there are. */
int square_pixels(int side, int available);

Rect square_rect(Square square);

/* The cell at the middle of a site. */
int square_column(Square square, int across);
int square_row(Square square, int up);

/* False if the cell lies outside the square. */
bool square_site_at(Square square, int x, int y, int site[2]);

/* Turns a value into a share of the ramp. */
typedef struct {
    double top;
    double decades;    /* that a logarithmic scale spans; 0 for a linear one */
    double brightness; /* 1, or less to let a walker stand out */
} Shading;

/* Colours the square by cells[across * side + up]. */
void square_paint(Canvas *canvas, Square square, const double *cells, Shading shading);

/* One cell of two shares, the upper and the lower. */
void paint_shares(Canvas *canvas, int x, int y, double upper, double lower);

/* A dot on a site. Where colours cannot show it, the glyph does. */
void square_paint_site(Canvas *canvas, Square square, const int site[2], Colour colour,
                       uint32_t glyph);

/* A line one pixel wide between the middles of two neighbouring sites. */
void square_paint_hop(Canvas *canvas, Square square, const int from[2], const int to[2],
                      Colour colour);

/* Every `spacing`-th pixel of the rising diagonal. */
void square_paint_diagonal(Canvas *canvas, Square square, int spacing, Colour colour);

void square_label_site(Canvas *canvas, Square square, const int site[2], uint32_t glyph,
                       Style style);

#endif
