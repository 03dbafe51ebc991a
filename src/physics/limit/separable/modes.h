/* The eigenmodes of one atom hopping along one axis, slowest first. Eigenmode k has k nodes.
 * Evaporation turns each gap g into e + (1 - e) g, and leaves the shapes alone. */
#ifndef PHYSICS_LIMIT_SEPARABLE_MODES_H
#define PHYSICS_LIMIT_SEPARABLE_MODES_H

#include "physics/model/model.h"

typedef struct {
    int size;
    double *gap;     /* 1 - eigenvalue, to full relative precision */
    double *shape;   /* orthonormal; mode k at site n is shape[k size + n] */
    double *uniform; /* each mode's overlap with the uniform density 1/size */
} trc_modes;

/* Release the modes whether or not this succeeds. */
terrace_status trc_modes_init(trc_modes *modes, const terrace_model *model);
void trc_modes_release(trc_modes *modes);

static inline const double *trc_mode(const trc_modes *modes, int k) {
    return modes->shape + (size_t)k * (size_t)modes->size;
}

/* The gaps of the first `count` modes alone. */
terrace_status trc_mode_gaps(const terrace_model *model, int count, double *gaps);

/* How many modes still matter once each has decayed by exp(-time gap). */
int trc_modes_alive(const trc_modes *modes, double time);

#endif
