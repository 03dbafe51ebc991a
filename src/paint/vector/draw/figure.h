/* A whole figure in a box: its title, legend, parts and caption. */
#ifndef PAINT_VECTOR_DRAW_FIGURE_H
#define PAINT_VECTOR_DRAW_FIGURE_H

#include "paint/vector/draw/painter.h"

typedef enum {
    MEDIUM_FILE,    /* with the title, and without the hint about keys */
    MEDIUM_TERMINAL /* the other way round */
} Medium;

void paint_figure(Painter *painter, const Figure *figure, Medium medium, Box box);

#endif
