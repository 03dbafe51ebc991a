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

/* Whether a click hit a site of a map of the field. If so, which view it is, and the site's column
 * and row in it. */
bool hotspots_site_at(const Hotspots *hotspots, int x, int y, trc_map_kind *kind, int site[2]);

/* Whether a click hit a plot of the explorer. If so, the value on its horizontal axis. */
bool hotspots_value_at(const Hotspots *hotspots, int x, int y, double *value);

#endif
