/* The titled rule at the top of a panel. */
#ifndef PAINT_CELLS_TITLE_H
#define PAINT_CELLS_TITLE_H

#include "paint/cells/canvas.h"

/* Draws on the top row of the area, and removes that row from it. The note stands at the right
 * end of the rule, if there is room. Both texts are plain. */
void draw_title_off_top(Canvas *canvas, Rect *area, const char *title, const char *note,
                        bool focused);

#endif
