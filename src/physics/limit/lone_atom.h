/* One atom under a steady flux. With K its hop matrix and u the uniform density,
 * x = (1 - K)^-1 u counts its visits to each site, N = sum x, and s = x/N is its density.
 * The slowest mode is kept apart, because its share of x diverges with the barrier. */
#ifndef PHYSICS_LIMIT_LONE_ATOM_H
#define PHYSICS_LIMIT_LONE_ATOM_H

#include "physics/limit/modes.h"
#include "physics/limit/slow_modes.h"

typedef struct {
    double *slow_density; /* the slowest mode's part of s, by site */
    double *fast_visits;  /* x without the slowest mode, by site */
    double inverse_stay;  /* 1/N, which is 0 behind an infinite barrier */
} trc_lone_atom;

/* Release the atom whether or not this succeeds. */
terrace_status trc_lone_atom_init(trc_lone_atom *atom, const terrace_model *model,
                                  const trc_modes *modes);
void trc_lone_atom_release(trc_lone_atom *atom);

/* exp(-time (1 - K)) x without the slowest mode, by site. */
terrace_status trc_fast_visits(const terrace_model *model, const trc_modes *modes, double time,
                               double *visits);

/* The terrace's slowest mode, by site. */
void trc_slowest_mode(const terrace_model *model, const trc_modes *modes, double *mode);

#endif
