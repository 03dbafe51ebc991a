#include "ui/hotspots.h"

bool hotspots_site_at(const Hotspots *hotspots, int x, int y, trc_map_kind *kind, int site[2]) {
    for (int i = 0; i < TRC_MAP_COUNT; i++)
        if (square_site_at(hotspots->maps[i], x, y, site)) {
            *kind = (trc_map_kind)i;
            return true;
        }
    return false;
}

bool hotspots_value_at(const Hotspots *hotspots, int x, int y, double *value) {
    for (const Plot *plot = hotspots->explorer; plot < hotspots->explorer + EXPLORER_CURVES; plot++)
        if (rect_holds(plot->area, x, y)) {
            *value = axis_value(plot->x, (x - plot->area.x + 0.5) / plot->area.w);
            return true;
        }
    return false;
}
