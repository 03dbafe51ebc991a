/* Two independent routes to where interacting atoms first meet. Each writes P by site and, unless
 * moment is NULL, the sum over t of t Q(t). */
#ifndef PHYSICS_LIMIT_FIRST_MEETING_H
#define PHYSICS_LIMIT_FIRST_MEETING_H

#include "physics/limit/free_pair.h"

/* Any dimension. For the moment, the pair must hold its own. */
terrace_status trc_solve_by_renewal(const trc_free_pair *pair, trc_progress progress, double *where,
                                    double *moment);

/* d=1 only, and far cheaper there. */
terrace_status trc_solve_by_antisymmetry(const trc_free_pair *pair, trc_progress progress,
                                         double *where, double *moment);

#endif
