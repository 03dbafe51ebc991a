/* A fractal island: a diffusion-limited aggregate with arms about three sites wide. */
#ifndef PHYSICS_MODEL_DENDRITE_H
#define PHYSICS_MODEL_DENDRITE_H

#include "physics/model/mask.h"

/* It is one piece, and fills the disc inscribed in its box. A larger box continues the same
 * aggregate. The mask is left empty if memory runs out. */
void trc_grow_dendrite(int size, terrace_lattice lattice, uint32_t seed, trc_mask *mask);

#endif
