/* From a folded field to its maps and to each atom's density. */
#ifndef PHYSICS_EVOLVE_PROJECTION_H
#define PHYSICS_EVOLVE_PROJECTION_H

#include "physics/evolve/field.h"
#include "physics/evolve/limits.h"
#include "physics/evolve/maps.h"

typedef struct {
    double *maps[TRC_MAP_COUNT];          /* [across][up]; unused for a map that the model lacks */
    double *density[TRC_MAX_FIELD_ATOMS]; /* by site of the box */
} trc_projection;

/* Adds weight times the field to every array. False when memory runs out. */
bool trc_project(const trc_layout *layout, const trc_field *field, const trc_positions *cursor,
                 double weight, const trc_projection *onto);

/* The sum of the cells where the coordinates' sum is even, less that of the others. It is 0 on a
 * lattice that has no two sublattices. */
double trc_sublattice_excess(const trc_layout *layout, const trc_field *field);

#endif
