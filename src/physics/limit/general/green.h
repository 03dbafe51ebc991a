/* G on any terrace, as a matrix between the orbits of the symmetries that keep the start. An orbit
 * stands for the vector of unit length that is uniform on its contacts. */
#ifndef PHYSICS_LIMIT_GENERAL_GREEN_H
#define PHYSICS_LIMIT_GENERAL_GREEN_H

#include "physics/limit/general/rational.h"
#include "physics/limit/propagator.h"

/* The first thread works in `room`, and overwrites it. */
terrace_status trc_orbit_green(const trc_propagator *propagator, const trc_rational *rational,
                               trc_expansion room, trc_progress progress,
                               trc_green_operator *result);

/* A bound on the memory that building it takes. */
uint64_t trc_orbit_green_bytes(int sites, int orbits, int terms);

#endif
