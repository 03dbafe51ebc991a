/* A + shift = L D L^T for one atom's A = 1 - K, on any terrace. Vectors are by rank. */
#ifndef PHYSICS_LIMIT_GENERAL_FACTOR_H
#define PHYSICS_LIMIT_GENERAL_FACTOR_H

#include "physics/limit/general/elimination.h"

/* So many vectors are solved for at once, interleaved: [rank TRC_BATCH + vector]. */
enum { TRC_BATCH = 16 };

typedef struct {
    const trc_elimination *order;
    double *lower; /* -L, by entry */
    double *pivot; /* D, by rank */
} trc_factor;

/* The chance that an atom on this site is gone after one step, which is its row sum of A. */
double trc_site_loss(const terrace_model *model, const trc_geometry *geometry, int site);

/* The shift is positive. Release the factor whether or not this succeeds. */
terrace_status trc_factor_init(trc_factor *factor, const trc_elimination *order,
                               const terrace_model *model, double shift);
void trc_factor_release(trc_factor *factor);

/* Each replaces its vectors b with (A + shift)^-1 b. */
void trc_factor_solve(const trc_factor *factor, double *vector);
void trc_factor_solve_batch(const trc_factor *factor, double *batch);

#endif
