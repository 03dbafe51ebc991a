/* G on the line and the square, as a sum over the quadrature of one factor for each axis. */
#ifndef PHYSICS_LIMIT_SEPARABLE_GREEN_H
#define PHYSICS_LIMIT_SEPARABLE_GREEN_H

#include "physics/limit/propagator.h"
#include "physics/limit/separable/axis.h"

typedef struct {
    const terrace_model *model;
    trc_quadrature rule;
    int distinct_axes;
    /* Their slots hold G for each power on the line, and H at each node on the square. An axis
     * that is not distinct is a copy of the first, with the same matrices. */
    trc_axis axes[TRC_MAX_DIM];
    bool keeps_nodes; /* if they would take too much memory, each is made when it is needed */
    /* A folded vector has a part for the sites, or one for the bonds along each axis. */
    bool bonds;
    int parts, rows, columns;
    double *scratch;
} trc_green;

/* The modes must outlive `green`, and that must outlive the result. */
terrace_status trc_green_init(trc_green *green, const trc_propagator *propagator,
                              const trc_modes modes[TRC_MAX_DIM], bool moment,
                              trc_progress progress, trc_green_operator *result);

uint64_t trc_green_bytes(const terrace_model *model);

#endif
