/* Where the last frame put the things that can be clicked or scrolled. */
#ifndef UI_HOTSPOTS_H
#define UI_HOTSPOTS_H

#include "paint/cells/plot.h"
#include "paint/cells/square.h"
#include "session/session.h"

enum { EXPLORER_CURVES = 3 };

typedef struct {
    Rect panels[PANEL_COUNT];
    Square maps[TRC_MAP_COUNT];
    Plot explorer[EXPLORER_CURVES];
    int help_overflow; /* lines that did not fit */
} Hotspots;

#endif
