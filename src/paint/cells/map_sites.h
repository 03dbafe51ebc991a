/* The inside of a map: its colours, its outline, and what is marked on its sites. */
#ifndef PAINT_CELLS_MAP_SITES_H
#define PAINT_CELLS_MAP_SITES_H

#include "paint/cells/canvas.h"
#include "paint/cells/site_grid.h"

void draw_map_sites(Canvas *canvas, const SiteGrid *grid, const Map *map);

/* One cell that shows two shares of the ramp. A lower share of NAN leaves that half empty. */
void draw_shares(Canvas *canvas, int x, int y, double upper, double lower);

#endif
