/* One figure in pixels, for a terminal that shows them. */
#ifndef PAINT_VECTOR_PANEL_H
#define PAINT_VECTOR_PANEL_H

#include "paint/vector/image.h"
#include "paint/vector/places.h"

typedef struct {
    const Theme *theme;
    int width, height;
    int cell_height; /* of the terminal's characters, which the text is made to match */
    Box map_above; /* for a strip: the map whose sites it lies under, in this panel's x; or empty */
} PanelPlan;

/* All but the title and its note, which stay in cells. Any thread may call it; a thread's first
 * call loads the fonts, so keep the thread. On success the caller releases the image. */
bool panel_paint(const Figure *figure, const PanelPlan *plan, Image *image, Places *places,
                 Failure *failure);

#endif
