#include "paint/cells/site_grid.h"

#include <math.h>

#include "figure/box.h"

bool map_is_shaped(const Map *map) {
    return map->mask || map->cells == CELLS_HEXAGONAL;
}

static double shift_of_row(const SiteGrid *grid, double row) {
    return grid->cells == CELLS_HEXAGONAL ? row / 2 : 0;
}

/* Hexagons are drawn as bricks, so their tips are cut off. */
static Bounds bounds_in_rows(const Map *map) {
    Bounds bounds = map_bounds(map);
    if (map->cells == CELLS_HEXAGONAL) {
        bounds.low.y = ceil(bounds.low.y / ROW_HEIGHT) - 0.5;
        bounds.high.y = floor(bounds.high.y / ROW_HEIGHT) + 0.5;
    }
    return bounds;
}

SiteGrid site_grid_fit(const Map *map, int w, int h) {
    SiteGrid grid = {.border = map_is_shaped(map),
                     .side = map->side,
                     .cells = map->cells,
                     .bounds = bounds_in_rows(map)};
    const double across = grid.bounds.high.x - grid.bounds.low.x;
    const double rows = grid.bounds.high.y - grid.bounds.low.y;
    w -= 2 * grid.border;
    h -= 2 * grid.border;
    if (min_int(w, h) < 2 || !(across > 0 && rows > 0))
        return grid;
    if (map->cells == CELLS_HEXAGONAL) {
        const double scale = fmin(w / across, h / (rows * ROW_HEIGHT));
        w = (int)fmax(round(scale * across), 1);
        h = (int)fmax(round(scale * rows * ROW_HEIGHT), 1);
    } else {
        w = square_map_pixels(map->side, min_int(w, h));
        /* Sites numbered from -n to n need the middle one to lie in the middle. */
        if (map->first < 0 && w % map->side != 0)
            w -= 1 - w % 2;
        h = w;
    }
    grid.w = w + 2 * grid.border;
    grid.h = h + 2 * grid.border;
    return grid;
}

Rect site_grid_rect(const SiteGrid *grid) {
    return (Rect){grid->x, grid->y, grid->w, (grid->h + 1) / 2};
}

Point site_grid_pitch(const SiteGrid *grid) {
    return (Point){(grid->bounds.high.x - grid->bounds.low.x) / (grid->w - 2 * grid->border),
                   (grid->bounds.high.y - grid->bounds.low.y) / (grid->h - 2 * grid->border)};
}

Point site_grid_pixel_of(const SiteGrid *grid, Point site) {
    const Point pitch = site_grid_pitch(grid);
    return (Point){grid->border +
                       (site.x + shift_of_row(grid, site.y) - grid->bounds.low.x) / pitch.x,
                   grid->border + (grid->bounds.high.y - site.y) / pitch.y};
}

Point site_grid_site_of(const SiteGrid *grid, Point pixel) {
    const Point pitch = site_grid_pitch(grid);
    const double row = grid->bounds.high.y - (pixel.y - grid->border) * pitch.y;
    return (Point){
        grid->bounds.low.x + (pixel.x - grid->border) * pitch.x - shift_of_row(grid, row), row};
}

/* A pixel halfway between two sites goes to the outer one, so that a symmetric map stays so. */
static double middle_of_pixel(int index, int count) {
    return index + 0.5 + (2 * index < count ? -1e-6 : 1e-6);
}

void site_grid_nearest(const SiteGrid *grid, int column, int row, int site[2]) {
    const Point exact = site_grid_site_of(
        grid, (Point){middle_of_pixel(column, grid->w), middle_of_pixel(row, grid->h)});
    site[1] = (int)lround(exact.y);
    site[0] = (int)lround(exact.x + shift_of_row(grid, exact.y - site[1]));
}

int site_grid_column(const SiteGrid *grid, Point site) {
    return grid->x + (int)floor(site_grid_pixel_of(grid, site).x + ROUNDING_SLACK);
}

/* The cell whose upper half is nearest to the middle of the site. */
int site_grid_row(const SiteGrid *grid, Point site) {
    const double middle = site_grid_pixel_of(grid, site).y;
    const bool owns_an_upper_half = site_grid_pitch(grid).y <= 0.5;
    return grid->y + (int)floor(owns_an_upper_half ? middle / 2 + 0.25 : middle / 2);
}

bool site_grid_site_at(const SiteGrid *grid, double x, double y, int site[2]) {
    if (!rect_holds(site_grid_rect(grid), (int)lround(x), (int)lround(y)))
        return false;
    /* The outline counts as the sites beside it. */
    const int last_column = grid->w - 1 - grid->border;
    const int last_row = grid->h - 1 - grid->border;
    site_grid_nearest(grid, clamp_int((int)lround(x) - grid->x, grid->border, last_column),
                      clamp_int((int)ceil(2 * (y - grid->y)), grid->border, last_row), site);
    return rect_holds((Rect){0, 0, grid->side, grid->side}, site[0], site[1]);
}
