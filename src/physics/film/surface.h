/* The heights of a periodic crystal. One word for each site holds all that a hop or a slide asks
 * about it and its neighbours. Site (x, y) has the index x L + y. */
#ifndef PHYSICS_FILM_SURFACE_H
#define PHYSICS_FILM_SURFACE_H

#include "physics/film/film.h"
#include "physics/model/lattice.h"

typedef uint32_t trc_cell;

enum {
    TRC_CELL_LOWER = 0x3f, /* bit d: the neighbour in direction d is lower */
    TRC_CELL_BORDER_SHIFT = 6,
    TRC_CELL_BORDER = 0xf << TRC_CELL_BORDER_SHIFT, /* which sides of the box it lies on */
    TRC_CELL_BOND_SHIFT = 10,
    TRC_CELL_BONDS = 7 << TRC_CELL_BOND_SHIFT, /* how many neighbours are higher */
    TRC_CELL_AT_STEP = 1 << 13, /* it has bonds, or on the square lattice a higher diagonal */
    TRC_CELL_ATOM = 1 << 14,    /* a free atom is on it */
    TRC_CELL_REST = 1 << 15,    /* it belongs to a top on which an atom rests */
    TRC_CELL_SEEN = 1 << 16,    /* by the search in hand */
    TRC_CELL_NO_TOP = 1 << 17,  /* as an earlier search of the same census found */
    TRC_CELL_HEIGHT_SHIFT = 18,
    TRC_BORDERS = 9
};

typedef struct {
    int size, sites, directions;
    trc_cell *cells;
    int *queue;                  /* the sites of the last search */
    trc_top *tops;               /* those of the last listing */
    int offsets[TRC_BORDERS][8]; /* from a site to its neighbours, by its border and direction */
    /* The same by border and lower neighbours together, with 0 for a hop down a step. */
    int level_hops[TRC_BORDERS << TRC_CELL_BORDER_SHIFT][8];
} trc_surface;

/* With heights as for trc_surface_set. False when memory runs out. Release it in either case. */
bool trc_surface_init(trc_surface *surface, const trc_film_settings *settings, const int *heights);
void trc_surface_release(trc_surface *surface);

/* Replaces every height, and clears every mark. NULL makes the surface flat. */
void trc_surface_set(trc_surface *surface, const int *heights);

/* Adds one atom to the height of a site. */
void trc_surface_raise(trc_surface *surface, int site);

static inline int trc_cell_height(trc_cell cell) {
    return (int)(cell >> TRC_CELL_HEIGHT_SHIFT);
}

static inline const int *trc_surface_offsets(const trc_surface *surface, int site) {
    return surface->offsets[(surface->cells[site] & TRC_CELL_BORDER) >> TRC_CELL_BORDER_SHIFT];
}

/* The level region around a site, whose sites it leaves in the queue. It has no sites if it has
 * more than `most`, or a higher neighbour. It has no bonds if the whole surface is flat. */
trc_top trc_surface_top_at(trc_surface *surface, int site, int most);

/* Fills `tops`, in an order that depends on the heights alone. Returns how many they are. */
int trc_surface_list_tops(trc_surface *surface);

#endif
