/* A lone atom on any terrace: where it is found under a steady flux, and how slowly it decays.
 * K is its matrix for one step, evaporation included. */
#ifndef PHYSICS_LIMIT_SLOW_MODES_H
#define PHYSICS_LIMIT_SLOW_MODES_H

#include "physics/model/model.h"

/* s = x / sum x with x = (1 - K)^-1 u, by site of the box. */
terrace_status trc_stationary_density(const terrace_model *model, double *density);

/* The `count` least eigenvalues of 1 - K, ascending and with their multiplicity; count is at most
 * the number of sites. Each has full relative precision, even behind a high barrier. Unless it is
 * NULL, `eigenmodes` receives count orthonormal arrays by site of the box; the first is positive.
 * No eigenvalue of K lies below -(1 - gaps[0]). */
terrace_status trc_slowest_modes(const terrace_model *model, int count, double *gaps,
                                 double *eigenmodes);

#endif
