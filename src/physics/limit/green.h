/* G = (1 - T)^-1 between contact cells, without the slowest mode, applied but never stored.
 *
 * Vectors are folded about the terrace's middle: along each axis the even combinations of mirror
 * sites come first, then the odd ones, which only a point start needs. G does not mix them. */
#ifndef PHYSICS_LIMIT_GREEN_H
#define PHYSICS_LIMIT_GREEN_H

#include "physics/limit/free_pair.h"

typedef struct {
    const trc_free_pair *pair;
    int sectors;   /* 1: even only; 2: even and odd */
    int extent[2]; /* of each sector along an axis */
    int rows, columns;
    size_t length;   /* of a folded vector */
    double *kernels; /* H for each node and sector */
    double *slow;    /* the slowest mode, folded */
    double *scratch;
} trc_green;

/* Release it whether or not this succeeds. The pair must outlive it. */
terrace_status trc_green_init(trc_green *green, const trc_free_pair *pair, trc_progress progress);
void trc_green_release(trc_green *green);

uint64_t trc_green_bytes(const terrace_model *model);

/* out = G in; with TRC_MOMENT the same for (1 - T)^-2. */
void trc_green_apply(const trc_green *green, trc_power power, const double *in, double *out);

/* Both keep lengths and dot products. */
void trc_green_fold(const trc_green *green, const double *by_site, double *folded);
void trc_green_unfold(const trc_green *green, const double *folded, double *by_site);

#endif
