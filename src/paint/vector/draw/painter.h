/* A cairo surface being painted, with the colours, lines and boxes that every part uses. */
#ifndef PAINT_VECTOR_DRAW_PAINTER_H
#define PAINT_VECTOR_DRAW_PAINTER_H

#include <math.h>

#include "paint/vector/draw/cairo_library.h"
#include "paint/vector/image.h"
#include "paint/vector/places.h"

typedef struct {
    cairo_t *cr;
    const Theme *theme;
    bool raster;   /* lengths are pixels, to which lines and boxes are snapped */
    double em;     /* the size of ordinary text, and the unit of every other length */
    Box map_above; /* the map whose sites a strip lies under; or empty */
    Places places;
    bool out_of_memory;
} Painter;

/* Both take the surface over, and paint its background. pictures_load() comes first. */
Painter painter_on_vectors(cairo_surface_t *surface, const Theme *theme);
Painter painter_on_image(Image *image, const Theme *theme);

/* Completes the surface and frees it. False if anything failed since the beginning. */
bool painter_finish(Painter *painter, Failure *failure);

static inline double clamp(double value, double least, double most) {
    return fmin(fmax(value, least), most);
}

/* Each cuts a piece off a box and returns it. No piece is larger than the box. */
Box box_take_top(Box *box, double height);
Box box_take_bottom(Box *box, double height);
Box box_take_left(Box *box, double width);
Box box_take_right(Box *box, double width);

/* Negative margins enlarge it. */
Box box_inset(Box box, double across, double down);
Point box_centre(Box box);

/* In pixels, the nearest whole number and the nearest box of whole pixels. */
double snap(const Painter *painter, double length);
Box snap_box(const Painter *painter, Box box);

static inline Rgb colour_of(const Painter *painter, Role role) {
    return painter->theme->roles[role];
}

/* A role's colour at this strength on the background. Nothing is translucent, so that print, GIF
 * and sixel all show the same. */
Rgb tint_of(const Painter *painter, Role role, double strength);

void use_colour(const Painter *painter, Rgb colour);

/* The width of frames and ticks, and that of a curve. */
double hairline(const Painter *painter);
double line_width(const Painter *painter, LineStyle style);

/* Each sets the colour, width, dashes and ends for the next stroke. */
void use_pen(const Painter *painter, Rgb colour, double width, LineDash dash);
void use_line_style(const Painter *painter, LineStyle style);

void trace_box(const Painter *painter, Box box);
void trace_polygon(const Painter *painter, const Point *corners, int count);
void fill_box(const Painter *painter, Box box, Rgb colour);
void stroke_line(const Painter *painter, Point from, Point to);

/* Adds to the path a hairline that is level or upright, as a thin box. Fill it afterwards. */
void trace_hairline(const Painter *painter, Point from, Point to);

/* A hairline just outside the box. */
void paint_frame(const Painter *painter, Box box, Rgb colour);

#endif
