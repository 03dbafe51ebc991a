/* The terminal: opened, painted from a canvas, and put back as it was. */
#ifndef UI_TERMINAL_TERMINAL_H
#define UI_TERMINAL_TERMINAL_H

#include "paint/cells/canvas.h"

typedef struct Terminal Terminal;

typedef struct {
    bool ascii, mouse;
    bool piped; /* standard input held the session, so keys come from /dev/tty */
} TerminalWishes;

/* NULL on failure. There can be one at a time. */
Terminal *terminal_open(TerminalWishes wishes, Failure *failure);

/* The one way out, which restores everything. */
void terminal_close(Terminal *terminal);

/* For poll: readable when keyboard_read has something. */
int terminal_descriptor(const Terminal *terminal);

/* A blank canvas of the window's size and abilities; NULL when memory runs out. */
Canvas *terminal_begin_frame(Terminal *terminal);

/* Sends only what changed. */
void terminal_show_frame(Terminal *terminal, const Theme *theme);

/* Hands the terminal back to the shell and stops, until the process is continued. */
void terminal_suspend(Terminal *terminal);

/* Makes the next frame a full one, at the window's present size. */
void terminal_repaint(Terminal *terminal);

#endif
