#include "physics/film/surface.h"

#include <stdlib.h>

#include "physics/numeric/vector.h"

/* A border is 3 times the side along x plus the side along y. */
enum { INSIDE, FIRST, LAST, SIDES };

static int side_of(int coordinate, int size) {
    if (coordinate == 0)
        return FIRST;
    return coordinate == size - 1 ? LAST : INSIDE;
}

static int wrapped_change(int change, int side, int size) {
    const bool wraps = (change < 0 && side == FIRST) || (change > 0 && side == LAST);
    return wraps ? change * (1 - size) : change;
}

bool trc_surface_init(trc_surface *surface, const trc_film_settings *settings, const int *heights) {
    const int size = settings->size;
    const int directions = settings->dim == 1 ? 2 : trc_lattice_directions(settings->lattice);
    *surface =
        (trc_surface){.size = size, .sites = trc_film_sites(settings), .directions = directions};
    for (int border = 0; border < TRC_BORDERS; border++)
        for (int d = 0; d < directions; d++) {
            const int offset =
                wrapped_change(TRC_HOPS[d][0], border / SIDES, size) * (surface->sites / size) +
                wrapped_change(TRC_HOPS[d][1], border % SIDES, size);
            surface->offsets[border][d] = offset;
            for (int lower = 0; lower <= TRC_CELL_LOWER; lower++)
                surface->level_hops[border << TRC_CELL_BORDER_SHIFT | lower][d] =
                    lower >> d & 1 ? 0 : offset;
        }
    surface->cells = calloc((size_t)surface->sites, sizeof *surface->cells);
    surface->queue = calloc((size_t)surface->sites + 1, sizeof *surface->queue);
    /* No two tops touch. */
    surface->tops = malloc(((size_t)surface->sites / 2 + 1) * sizeof *surface->tops);
    if (!surface->cells || !surface->queue || !surface->tops)
        return false;
    trc_surface_set(surface, heights);
    return true;
}

void trc_surface_release(trc_surface *surface) {
    free(surface->cells);
    free(surface->queue);
    free(surface->tops);
}

/* Works out a site's lower neighbours, its bonds and whether it is at a step. */
TRC_ALWAYS_INLINE void survey(trc_surface *surface, int site, int directions) {
    trc_cell *cell = surface->cells + site;
    const int *offsets = trc_surface_offsets(surface, site);
    const int height = trc_cell_height(*cell);
    trc_cell lower = 0;
    trc_cell bonds = 0;
#pragma GCC unroll 6
    for (int d = 0; d < directions; d++) {
        lower |= (trc_cell)(trc_cell_height(cell[offsets[d]]) < height) << d;
        bonds += trc_cell_height(cell[offsets[d]]) > height;
    }
    bool at_step = bonds > 0;
    for (int corner = 0; directions == 4 && corner < 4; corner++)
        at_step |= trc_cell_height(cell[offsets[corner / 2] + offsets[2 + corner % 2]]) > height;
    *cell = (*cell & ~(trc_cell)(TRC_CELL_LOWER | TRC_CELL_BONDS | TRC_CELL_AT_STEP)) | lower |
            bonds << TRC_CELL_BOND_SHIFT | (at_step ? TRC_CELL_AT_STEP : 0);
}

void trc_surface_set(trc_surface *surface, const int *heights) {
    const int row = surface->sites / surface->size;
    for (int x = 0, site = 0; x < surface->size; x++)
        for (int y = 0; y < row; y++, site++) {
            const int border = SIDES * side_of(x, surface->size) + side_of(y, row);
            surface->cells[site] = (trc_cell)border << TRC_CELL_BORDER_SHIFT |
                                   (trc_cell)(heights ? heights[site] : 0) << TRC_CELL_HEIGHT_SHIFT;
        }
    for (int site = 0; heights && site < surface->sites; site++)
        survey(surface, site, surface->directions);
}

/* A neighbour of the old height gains a bond, and one of the new height loses a lower neighbour. */
TRC_ALWAYS_INLINE void raise_site(trc_surface *surface, int site, int directions) {
    trc_cell *cell = surface->cells + site;
    const int *offsets = trc_surface_offsets(surface, site);
    const int height = trc_cell_height(*cell);
    *cell += 1 << TRC_CELL_HEIGHT_SHIFT;
    survey(surface, site, directions);
#pragma GCC unroll 6
    for (int d = 0; d < directions; d++) {
        const trc_cell other = cell[offsets[d]];
        const trc_cell below = trc_cell_height(other) == height;
        const trc_cell level = trc_cell_height(other) == height + 1;
        cell[offsets[d]] = (other + (below << TRC_CELL_BOND_SHIFT) - (level << (d ^ 1))) |
                           below * TRC_CELL_AT_STEP;
    }
    for (int corner = 0; directions == 4 && corner < 4; corner++) {
        trc_cell *other = cell + offsets[corner / 2] + offsets[2 + corner % 2];
        *other |= trc_cell_height(*other) == height ? TRC_CELL_AT_STEP : 0;
    }
}

void trc_surface_raise(trc_surface *surface, int site) {
    if (surface->directions == 6)
        raise_site(surface, site, 6);
    else
        raise_site(surface, site, surface->directions);
}

/* Appends the level region of a site to the queue from *end on, and marks it as seen. Every
 * neighbour of a site without bonds is level or lower. */
static trc_top flood(trc_surface *surface, int site, int most, int *end) {
    trc_cell *cells = surface->cells;
    int *queue = surface->queue;
    const int first = *end;
    const int directions = surface->directions;
    int tail = first;
    int bonds = 0;
    trc_cell met = cells[site];
    cells[queue[tail++] = site] |= TRC_CELL_SEEN;
    const trc_cell fatal = TRC_CELL_BONDS | TRC_CELL_NO_TOP;
    for (int head = first; head < tail && !(met & fatal) && tail - first <= most; head++) {
        const int from = queue[head];
        const int *hops = surface->level_hops[cells[from] & (TRC_CELL_BORDER | TRC_CELL_LOWER)];
        for (int d = 0; d < directions; d++) {
            const trc_cell cell = cells[from + hops[d]];
            bonds += hops[d] == 0;
            met |= cell;
            cells[queue[tail] = from + hops[d]] = cell | TRC_CELL_SEEN;
            tail += !(cell & TRC_CELL_SEEN);
        }
    }
    *end = tail;
    const bool whole = !(met & fatal) && tail - first <= most;
    return (trc_top){.site = queue[(first + tail) / 2],
                     .sites = whole ? tail - first : 0,
                     .bonds = whole ? bonds : 0,
                     .height = trc_cell_height(cells[site])};
}

static void forget(trc_surface *surface, int end) {
    for (int i = 0; i < end; i++)
        surface->cells[surface->queue[i]] &= ~(trc_cell)(TRC_CELL_SEEN | TRC_CELL_NO_TOP);
}

trc_top trc_surface_top_at(trc_surface *surface, int site, int most) {
    int end = 0;
    const trc_top top = flood(surface, site, most, &end);
    forget(surface, end);
    return top;
}

/* The first site of a top lies on the border, or has lower neighbours in the three directions that
 * lead to earlier sites. So few sites need start a search. */
int trc_surface_list_tops(trc_surface *surface) {
    const trc_cell earlier = (1 << 0 | 1 << 2 | 1 << 4) & ((1U << surface->directions) - 1);
    const trc_cell border = surface->directions == 2 ? 0 : TRC_CELL_BORDER;
    const trc_cell *cells = surface->cells;
    const int sites = surface->sites;
    int count = 0;
    int end = 0;
    for (int site = 0; site < sites; site++) {
        const trc_cell cell = cells[site];
        if ((cell & (earlier | TRC_CELL_BONDS | TRC_CELL_SEEN)) != earlier &&
            (!(cell & border) || cell & (TRC_CELL_BONDS | TRC_CELL_SEEN)))
            continue;
        const int first = end;
        const trc_top top = flood(surface, site, sites, &end);
        if (top.bonds > 0)
            surface->tops[count++] = top;
        for (int i = first; top.sites == 0 && i < end; i++)
            surface->cells[surface->queue[i]] |= TRC_CELL_NO_TOP;
    }
    forget(surface, end);
    return count;
}
