/* The small shapes on charts, maps and legends. */
#ifndef PAINT_VECTOR_DRAW_SYMBOLS_H
#define PAINT_VECTOR_DRAW_SYMBOLS_H

#include "paint/vector/draw/painter.h"

/* A point of data. The style's dash chooses its shape. */
void paint_data_point(const Painter *painter, LineStyle style, Point at, double radius);

/* The radius of an atom or a star among sites this far apart. */
double mark_radius(const Painter *painter, double pitch);

/* `pitch` is the distance between sites, or 0 where there are none. A pointer has its tip at `at`.
 * The mark's own place is ignored. */
void paint_mark(Painter *painter, Mark mark, Point at, double pitch);

/* A triangle with its tip at `at`, which points along the unit vector `towards`. */
void paint_pointer(const Painter *painter, Role role, Point at, Point towards);

#endif
