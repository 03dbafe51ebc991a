/* The whole screen: which panels a window has room for, and where they go. */
#ifndef UI_SCREEN_H
#define UI_SCREEN_H

#include "ui/hotspots.h"
#include "ui/state.h"

/* A figure whose cells were left blank, for a picture to fill. */
typedef struct {
    Rect rect;      /* under its title; never on the last row, and never under any text */
    Figure *figure; /* owned until the next draw: to take it, leave NULL. It borrows from the
                       results until figure_detach */
    int map_above;  /* for a strip, the earlier pane whose map its sites lie under; or -1 */
    Hotspot *spot;  /* set its `places` from the picture on screen, after every draw */
} Pane;

/* Starts as all zeros. */
typedef struct {
    bool pixels; /* set by the caller: charts and maps become panes, and are not drawn */
    int pane_count;
    Pane panes[MOST_HOTSPOTS]; /* in the same order for as long as the layout is the same */
    Hotspots hotspots;
} Screen;

/* Draws everything on a blank canvas. */
void screen_draw(Canvas *canvas, const State *state, Screen *screen);

/* Frees the figures of the panes. */
void screen_release(Screen *screen);

#endif
