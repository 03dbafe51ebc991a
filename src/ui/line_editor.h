/* One line of UTF-8 text, edited with the keys of a shell's prompt. */
#ifndef UI_LINE_EDITOR_H
#define UI_LINE_EDITOR_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

#include "scenes/event.h"

/* All zero is an empty line. */
typedef struct {
    char text[PATH_MAX];
    size_t caret; /* in bytes */
} LineEditor;

/* Replaces the text, and puts the caret at its end. */
void line_set(LineEditor *line, const char *text);

/* Inserts at the caret. A text that does not fit leaves the line unchanged. */
void line_insert(LineEditor *line, const char *text);

/* Takes characters, a paste, Left, Right, Home, End, Backspace, Delete, Ctrl-A, B, D, E, F, K, U
 * and W, and Alt with B, D, F, Backspace, Left or Right. False for any other event. */
bool line_edit(LineEditor *line, Event event);

#endif
