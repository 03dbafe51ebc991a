/* A line that is being edited. */
#ifndef UI_PANELS_PROMPT_H
#define UI_PANELS_PROMPT_H

#include "paint/cells/canvas.h"
#include "ui/line_editor.h"

/* Draws the text with its caret, scrolled so that the caret shows. */
void draw_edited_line(Pen *pen, const LineEditor *line);

/* As much of the end of the text as fits in `columns`. */
const char *text_tail(const Canvas *canvas, const char *text, int columns);

#endif
