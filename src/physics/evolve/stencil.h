/* The evolution equation: the hop matrix T, applied to rows of a field. */
#ifndef PHYSICS_EVOLVE_STENCIL_H
#define PHYSICS_EVOLVE_STENCIL_H

#include "physics/evolve/lattice.h"

typedef struct {
    trc_field in;
    trc_field out;   /* becomes T in; for interacting atoms its contact set is then emptied */
    bool recurrence; /* out becomes 2 T in - out instead: Chebyshev's recurrence */
    trc_field *sum;  /* if not NULL, gains weight times the new out */
    double weight;
    double *met;     /* receives T in on the contact set, by site */
    double *outward; /* receives each row of in, summed over its hops towards the outside */
} trc_sweep;

/* Sweeps `count` rows, from site `first` of atom 1. */
void trc_stencil_rows(const trc_lattice *lattice, const trc_sweep *sweep, size_t first,
                      size_t count);

/* The instruction set chosen for this processor. */
const char *trc_stencil_instruction_set(void);

#endif
