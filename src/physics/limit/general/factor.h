/* A + shift = L D L^T for one atom's A = 1 - K, on any terrace. Vectors are by rank. */
#ifndef PHYSICS_LIMIT_GENERAL_FACTOR_H
#define PHYSICS_LIMIT_GENERAL_FACTOR_H

#include "physics/model/geometry.h"

/* The order in which sites are eliminated from a linear system on the terrace, and where that
 * leaves entries in the triangular factor. A site's place in the order is its rank. */
typedef struct {
    const trc_geometry *geometry;
    int sites;
    int *site; /* by rank */
    int *rank; /* by site */
    /* The entries below the diagonal are numbered column by column, and by rising row. */
    int *column_start; /* sites + 1 of them */
    int *row;          /* by entry */
    /* The same entries, row by row. */
    int *row_start;
    int *row_column, *row_entry;
} trc_elimination;

/* The geometry must outlive it. */
terrace_status trc_elimination_init(trc_elimination *order, trc_pool *pool,
                                    const trc_geometry *geometry);

static inline size_t trc_elimination_entries(const trc_elimination *order) {
    return (size_t)order->column_start[order->sites];
}

/* So many vectors are solved for at once, interleaved: [rank TRC_BATCH + vector]. */
enum { TRC_BATCH = 16 };

typedef struct {
    const trc_elimination *order;
    double *lower; /* -L, by entry */
    double *pivot; /* D, by rank */
} trc_factor;

/* The chance that an atom on this site is gone after one step, which is its row sum of A. */
double trc_site_loss(const terrace_model *model, const trc_geometry *geometry, int site);

/* The shift is positive. */
terrace_status trc_factor_init(trc_factor *factor, trc_pool *pool, const trc_elimination *order,
                               const terrace_model *model, double shift);

/* Each replaces its vectors b with (A + shift)^-1 b. */
void trc_factor_solve(const trc_factor *factor, double *vector);
void trc_factor_solve_batch(const trc_factor *factor, double *batch);

#endif
