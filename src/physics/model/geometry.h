/* A terrace as tables: its sites, their neighbours, its edges, its contact cells and its
 * symmetries.
 *
 * Here a "site" is a number from 0 to sites - 1. Only the terrace's own sites have one, in the
 * order of their index in the box. On the line and the square the two are the same. */
#ifndef PHYSICS_MODEL_GEOMETRY_H
#define PHYSICS_MODEL_GEOMETRY_H

#include "physics/model/model.h"
#include "physics/numeric/pool.h"

enum { TRC_OFF_TERRACE = -1, TRC_MAX_SYMMETRIES = 12, TRC_MAX_TOUCHING = 1 + TRC_MAX_DIRECTIONS };

/* Distinct permutations of the sites that keep every bond, and every barrier. */
typedef struct {
    int order;
    const int *image[TRC_MAX_SYMMETRIES]; /* image[symmetry][site]; symmetry 0 is the identity */
    int turn[TRC_MAX_SYMMETRIES];         /* by symmetry: its number for trc_lattice_transform */
} trc_group;

/* Nothing changes it once it is made, so threads may share it. */
typedef struct {
    int dim, size;
    terrace_lattice lattice;
    int sites, box_sites;
    int directions;        /* z */
    int edge_bonds;        /* how many bonds cross the edge */
    const int *box_index;  /* by site */
    const int *site_of;    /* by index in the box; TRC_OFF_TERRACE where there is none */
    const int *neighbours; /* [site z + direction of TRC_HOPS]; TRC_OFF_TERRACE over an edge */
    const int *edges;      /* by site: how many of its directions cross the edge */
    const double *leak,
        *bounce;            /* by site: those directions' chances to pass and to stay, summed */
    int contact_directions; /* in how many of the directions an atom touches its neighbour: 0 or z
                             */
    trc_group group;        /* its rotations and reflections */
} trc_geometry;

/* The model must be valid. The caller frees *geometry. */
terrace_status trc_geometry_alloc(const terrace_model *model, trc_geometry **geometry);
void trc_geometry_free(trc_geometry *geometry);
/* The same, but the pool owns it. */
terrace_status trc_geometry_in(trc_pool *pool, const terrace_model *model, trc_geometry **geometry);

/* TRC_OFF_TERRACE for coordinates that are not on it. */
int trc_geometry_site(const trc_geometry *geometry, const int at[TRC_MAX_DIM]);
void trc_geometry_coordinates(const trc_geometry *geometry, int site, int at[TRC_MAX_DIM]);

/* Writes the sites on which an atom is in contact with one on `site`, which is the first of them.
 * Returns how many they are. */
int trc_geometry_touching(const trc_geometry *geometry, int site, int touching[TRC_MAX_TOUCHING]);

/* The fewest hops from one site to each site. The caller frees it; NULL when memory runs out. */
int *trc_geometry_hops(const trc_geometry *geometry, int from);

/* The symmetries that also keep the model's start: those that fix each atom of a point start, and
 * all of them for the other starts. The tables remain the geometry's. */
trc_group trc_start_group(const trc_geometry *geometry, const terrace_model *model);

#endif
