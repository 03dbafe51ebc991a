/* A^-1 on any terrace, and what follows from it: a lone atom's steady density, and the lower end of
 * A's spectrum. Vectors are by rank. */
#ifndef PHYSICS_LIMIT_GENERAL_INVERSE_H
#define PHYSICS_LIMIT_GENERAL_INVERSE_H

#include "physics/limit/general/factor.h"

/* It points into itself, so it must not be copied. */
typedef struct {
    const terrace_model *model;
    trc_geometry *geometry;
    trc_elimination order;
    trc_factor factor;
    double *eigenmode; /* the slowest, once trc_inverse_slowest has found it */
    double *work;      /* one vector */
} trc_inverse;

/* The model must outlive it. */
terrace_status trc_inverse_init(trc_inverse *inverse, trc_pool *pool, const terrace_model *model);

/* From a vector by rank to an array by site of the box. */
void trc_inverse_to_box(const trc_inverse *inverse, const double *by_rank, double *by_box);

/* Writes s, and returns 1/N. */
double trc_inverse_steady_density(const trc_inverse *inverse, double *density);

/* Finds the slowest eigenmode, positive and of unit length, and returns its gap. Both have full
 * relative precision if the next gap is a fifth larger or more. Otherwise the gap may be 0.1% high.
 */
double trc_inverse_slowest(const trc_inverse *inverse);

/* The next gap, or up to a third more. */
double trc_inverse_next_gap(const trc_inverse *inverse);

/* Writes A^-1 u without the slowest eigenmode. */
void trc_inverse_fast_visits(const trc_inverse *inverse, double *visits);

#endif
