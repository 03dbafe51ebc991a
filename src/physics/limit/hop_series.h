/* One atom spreading from a site, as a Poisson sum over its number of hops:
 * exp(-time (1 - K)) = e^-time sum_j (time K)^j / j!.
 *
 * No term is negative, so a site that the atom hardly reaches keeps all its digits. A sum over
 * eigenmodes would leave only rounding there. The cost grows in proportion to the time. */
#ifndef PHYSICS_LIMIT_HOP_SERIES_H
#define PHYSICS_LIMIT_HOP_SERIES_H

#include "physics/model/geometry.h"

typedef struct {
    const trc_geometry *geometry;
    double hop_chance, evaporation_chance;
    double hops;     /* their mean number so far */
    double *density; /* by site of the geometry, without evaporation */
} trc_hop_series;

/* The geometry must outlive the series. */
terrace_status trc_hop_series_init(trc_hop_series *series, trc_pool *pool,
                                   const trc_geometry *geometry, const terrace_model *model,
                                   int site);

/* Writes the density by site of the box. The times must rise. */
void trc_hop_series_spread(trc_hop_series *series, double time, double *density);

#endif
