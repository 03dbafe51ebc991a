/* Going back to the start; terrace_simulation_seek does the rest. */
#ifndef PHYSICS_EVOLVE_SEEK_H
#define PHYSICS_EVOLVE_SEEK_H

#include "physics/evolve/state.h"

void trc_rewind(terrace_simulation *state);

#endif
