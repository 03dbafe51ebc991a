/* Where the last frame put the things that can be clicked or scrolled. */
#ifndef UI_HOTSPOTS_H
#define UI_HOTSPOTS_H

#include "figure/figures.h"
#include "paint/cells/painter.h"
#include "paint/vector/places.h"

/* One figure on the screen. */
typedef struct {
    FigureId id;
    trc_map_kind slice; /* for the field */
    Rect rect;          /* under its title */
    CellPlaces cells;   /* if it was drawn in cells */
    Places places;      /* if it is a picture: in pixels from the top left of `rect` */
} Hotspot;

enum { MOST_HOTSPOTS = 12 };

typedef struct {
    int cell_width, cell_height; /* in pixels; set by whoever shows pictures, and kept by a draw */
    Rect panels[PANEL_COUNT];
    int count;
    Hotspot spots[MOST_HOTSPOTS];
    int help_overflow; /* lines that did not fit */
} Hotspots;

/* In both, x and y are in cells, and whole numbers are the middles of cells. */

/* Whether a click hit a map of the field. If so, which view it is, and the site's column and row
 * in it. The site is in the map's box, but may be off the terrace. */
bool hotspots_site_at(const Hotspots *hotspots, double x, double y, trc_map_kind *kind,
                      int site[2]);

/* Whether a click hit a chart along the explorer's axis. If so, the value on that axis. */
bool hotspots_value_at(const Hotspots *hotspots, double x, double y, double *value);

#endif
