/* Passes of the hop matrix T over a whole field, several at a time. */
#ifndef PHYSICS_EVOLVE_SWEEPS_H
#define PHYSICS_EVOLVE_SWEEPS_H

#include "physics/evolve/stencil.h"

enum { TRC_MAX_BATCH = 8 };

/* How many sweeps of this lattice are best made together. */
int trc_sweeps_batch(const trc_lattice *lattice);

/* Makes up to a batch of sweeps as if one after the other. Each must read the field that the one
 * before wrote, and write the field that it read. */
void trc_sweeps_run(const trc_lattice *lattice, const trc_sweep *sweeps, int count);

/* The part of a finished sweep's input that stepped off the terrace. */
double trc_sweep_escaped(const trc_lattice *lattice, const trc_sweep *sweep);

#endif
