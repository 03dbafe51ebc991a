/* A figure as lines of text on a stream. */
#ifndef PAINT_CELLS_PRINT_H
#define PAINT_CELLS_PRINT_H

#include <stdio.h>

#include "figure/figure.h"

typedef struct {
    int columns;
    int rows; /* for the parts; the title, legend and caption come on top of these */
    int indent;
    bool unicode; /* the thread's locale must then be one of UTF-8; otherwise only ASCII is used */
    const Theme *theme; /* for escape sequences of 256 colours; NULL for none */
} PrintOptions;

/* False if memory runs out. */
bool print_figure(FILE *stream, const Figure *figure, PrintOptions options);

#endif
