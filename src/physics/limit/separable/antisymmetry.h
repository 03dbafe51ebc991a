/* The paper's method for two atoms on the line, without evaporation. */
#ifndef PHYSICS_LIMIT_SEPARABLE_ANTISYMMETRY_H
#define PHYSICS_LIMIT_SEPARABLE_ANTISYMMETRY_H

#include "physics/limit/propagator.h"
#include "physics/limit/separable/modes.h"

/* Writes P by site and, unless moment is NULL, the sum over t of t Q(t). */
terrace_status trc_solve_by_antisymmetry(const trc_propagator *propagator, const trc_modes *modes,
                                         trc_progress progress, double *where, double *moment);

#endif
