/* A lone atom on any terrace: where it is found under a steady flux, and how slowly it decays.
 * K is its matrix for one step, evaporation included. */
#ifndef PHYSICS_LIMIT_LONE_ATOM_H
#define PHYSICS_LIMIT_LONE_ATOM_H

#include "physics/model/model.h"

/* s = x / sum x with x = (1 - K)^-1 u, by site of the box. */
terrace_status trc_stationary_density(const terrace_model *model, double *density);

/* The two least eigenvalues of 1 - K. The first has full relative precision, even behind a high
 * barrier, unless the second is within a fifth of it; then it may be 0.1% high. The second may be a
 * third high. */
terrace_status trc_slowest_gaps(const terrace_model *model, double gaps[2]);

#endif
