/* Going back to the start; terrace_simulation_seek does the rest. */
#ifndef PHYSICS_SEEK_H
#define PHYSICS_SEEK_H

#include "physics/state.h"

void trc_rewind(terrace_simulation *state);

#endif
