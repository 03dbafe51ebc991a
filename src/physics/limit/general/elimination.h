/* The order in which sites are eliminated from a linear system on the terrace, and where that
 * leaves entries in the triangular factor. A site's place in the order is its rank. */
#ifndef PHYSICS_LIMIT_GENERAL_ELIMINATION_H
#define PHYSICS_LIMIT_GENERAL_ELIMINATION_H

#include "physics/model/geometry.h"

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

/* Release it whether or not this succeeds. The geometry must outlive it. */
terrace_status trc_elimination_init(trc_elimination *order, const trc_geometry *geometry);
void trc_elimination_release(trc_elimination *order);

static inline size_t trc_elimination_entries(const trc_elimination *order) {
    return (size_t)order->column_start[order->sites];
}

#endif
