/* The characters that stand for the lines, dots, areas and marks of a figure. */
#ifndef PAINT_CELLS_SYMBOLS_H
#define PAINT_CELLS_SYMBOLS_H

#include "figure/figure.h"
#include "paint/cells/canvas.h"

/* For each dot along a line in turn, '#' if it is drawn and '.' if not. */
const char *dash_pattern(LineStyle style);

/* What a line is made of in ASCII. */
char line_character(LineStyle style);

/* A short piece of the line, for a legend. */
Label line_sample(const Canvas *canvas, LineStyle style);
Style line_sample_style(LineStyle style);

uint32_t dot_glyph(LineStyle style);
uint32_t fill_glyph(Fill fill);
uint32_t mark_glyph(const Mark *mark);
Style mark_style(const Mark *mark);

#endif
