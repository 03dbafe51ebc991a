/* Every start is a mixture of two densities a and b over the sites: a (x) b for a point start,
 * (a (x) b + b (x) a)/2 for the others. */
#ifndef PHYSICS_MODEL_START_H
#define PHYSICS_MODEL_START_H

#include "physics/model/model.h"

typedef struct {
    double *density[TRC_ATOMS];
    bool symmetrised;
} trc_start;

/* Release the start whether or not this succeeds. */
terrace_status trc_start_init(trc_start *start, const terrace_model *model);
void trc_start_release(trc_start *start);

static inline double trc_start_value(const trc_start *start, size_t first, size_t second) {
    const double direct = start->density[0][first] * start->density[1][second];
    const double swapped = start->density[0][second] * start->density[1][first];
    return start->symmetrised ? (direct + swapped) / 2 : direct;
}

#endif
