/* Axes with curves, bars and marks on them. Whatever falls outside the axes is clipped. */
#ifndef PAINT_CELLS_PLOT_H
#define PAINT_CELLS_PLOT_H

#include "figure/axis.h"
#include "paint/cells/canvas.h"

typedef struct {
    Canvas *canvas;
    Rect area; /* inside the axes */
    Axis x, y;
} Plot;

/* Draws the axes. The area is empty, and nothing more is drawn, if there is no room. */
Plot plot_begin(Canvas *canvas, Rect rect, Axis x, Axis y);

typedef enum { DASH_THICK, DASH_SOLID, DASH_DASHED, DASH_DOTTED } Dash;

typedef struct {
    Colour colour;
    Dash dash;
    char tag; /* written on the curve, so that hue need not tell curves apart; or 0 */
} Line;

/* What stands for a dot of this line in ASCII. */
char line_symbol(Line line);

/* A curve being drawn. */
typedef struct {
    const Plot *plot;
    Line line;
    bool down, tagged;
    double x, y;        /* in dots */
    int dot[2], length; /* the last dot passed, and how many so far */
} Stroke;

Stroke stroke_begin(const Plot *plot, Line line);

/* A y that is not finite lifts the pen. */
void stroke_to(Stroke *stroke, double x, double y);

/* Heights in the units of the y axis. The part between `filled` and `limit` is faint. */
void plot_bar(const Plot *plot, int column, double filled, double limit, Colour colour);

void plot_mark(const Plot *plot, double x, double y, uint32_t glyph, Style style);

/* The nearest column of the canvas within the plot. */
int plot_column(const Plot *plot, double x);

/* A vertical line behind what is drawn already. */
void plot_rule(const Plot *plot, double x, uint32_t glyph, Style style);

/* Words in the middle, for a plot with nothing to show. */
void plot_remark(const Plot *plot, const char *text);

#endif
