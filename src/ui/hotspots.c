#include "ui/hotspots.h"

#include <math.h>

static Point pixel_in(const Hotspots *hotspots, const Hotspot *spot, double x, double y) {
    return (Point){(x - spot->rect.x + 0.5) * hotspots->cell_width,
                   (y - spot->rect.y + 0.5) * hotspots->cell_height};
}

bool hotspots_site_at(const Hotspots *hotspots, double x, double y, trc_map_kind *kind,
                      int site[2]) {
    for (const Hotspot *spot = hotspots->spots; spot < hotspots->spots + hotspots->count; spot++)
        if ((spot->id == FIGURE_FIELD || spot->id == FIGURE_SKETCH) &&
            (site_grid_site_at(&spot->cells.map, x, y, site) ||
             places_site_at(&spot->places, pixel_in(hotspots, spot, x, y), site))) {
            *kind = spot->slice;
            return true;
        }
    return false;
}

bool hotspots_value_at(const Hotspots *hotspots, double x, double y, double *value) {
    for (const Hotspot *spot = hotspots->spots; spot < hotspots->spots + hotspots->count; spot++) {
        const Axes *axes = &spot->cells.chart;
        Point values;
        if (spot->id != FIGURE_RATE && spot->id != FIGURE_SHARE && spot->id != FIGURE_OVERESTIMATE)
            continue;
        if (rect_holds(axes->area, (int)lround(x), (int)lround(y))) {
            *value = axis_value(axes->x, (x - axes->area.x + 0.5) / axes->area.w);
            return true;
        }
        if (places_value_at(&spot->places, pixel_in(hotspots, spot, x, y), &values)) {
            *value = values.x;
            return true;
        }
    }
    return false;
}
