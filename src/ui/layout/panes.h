/* What a layout leaves behind: where its panels are, and the figures that pictures are to fill. */
#ifndef UI_LAYOUT_PANES_H
#define UI_LAYOUT_PANES_H

#include "ui/hotspots.h"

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

#endif
