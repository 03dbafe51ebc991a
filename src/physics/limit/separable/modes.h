/* The eigenmodes of one atom hopping along one axis, slowest first. Eigenmode k has k nodes.
 * Evaporation turns each gap g into e + (1 - e) g, and leaves the shapes alone. */
#ifndef PHYSICS_LIMIT_SEPARABLE_MODES_H
#define PHYSICS_LIMIT_SEPARABLE_MODES_H

#include "physics/model/model.h"
#include "physics/numeric/pool.h"

typedef struct {
    int size;
    bool mirrored;   /* both ends have one barrier, so the modes are even and odd in turn */
    double *gap;     /* 1 - eigenvalue, to full relative precision */
    double *shape;   /* orthonormal; mode k at site n is shape[k size + n] */
    double *uniform; /* each mode's overlap with the uniform density 1/size */
} trc_modes;

/* The les at an axis's lower end, which is end 0, or at its upper end. */
static inline double trc_axis_les(const terrace_model *model, int axis, int end) {
    return trc_side_les(model, (terrace_side)(2 * axis + end));
}

bool trc_axis_is_mirrored(const terrace_model *model, int axis);
/* 1 where y has the barriers of x, or on the line; else 2. */
int trc_distinct_axes(const terrace_model *model);

terrace_status trc_modes_init(trc_modes *modes, trc_pool *pool, const terrace_model *model,
                              int axis);

static inline const double *trc_mode(const trc_modes *modes, int k) {
    return modes->shape + (size_t)k * (size_t)modes->size;
}

/* The two least gaps of an atom on the line or the square. */
terrace_status trc_separable_gaps(const terrace_model *model, double gaps[2]);

/* How many modes still matter once each has decayed by exp(-time gap). */
int trc_modes_alive(const trc_modes *modes, double time);

#endif
