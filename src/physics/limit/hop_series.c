#include "physics/limit/hop_series.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "physics/numeric/linear.h"

static const double LONGEST_STRETCH = 512; /* e^512 is still a double */
static const double NEGLIGIBLE = 1e-17;
static const double UNDERFLOW = 1e-300; /* less counts as 0, since denormal numbers are slow */

/* The density is followed by two terms of the series. Before each lies a 0, which is what the
 * neighbour TRC_OFF_TERRACE reads. */
terrace_status trc_hop_series_init(trc_hop_series *series, const trc_geometry *geometry,
                                   double bounce, int site) {
    *series = (trc_hop_series){.geometry = geometry,
                               .bounce = bounce,
                               .density = trc_doubles(3 * (size_t)geometry->sites + 2)};
    if (!series->density)
        return TERRACE_NO_MEMORY;
    series->density[site] = 1;
    return TERRACE_OK;
}

void trc_hop_series_release(trc_hop_series *series) {
    free(series->density);
    series->density = NULL;
}

/* next = factor K term, which is added to the density. False once that changes no site. */
static bool add_term(const trc_hop_series *series, double factor, const double *term,
                     double *next) {
    const trc_geometry *geometry = series->geometry;
    const int *neighbour = geometry->neighbours;
    const double share = factor / geometry->directions;
    bool matters = false;
    for (int site = 0; site < geometry->sites; site++) {
        double arriving = series->bounce * geometry->edges[site] * term[site];
        for (int direction = 0; direction < geometry->directions; direction += 2, neighbour += 2)
            arriving += term[neighbour[0]] + term[neighbour[1]];
        arriving *= share;
        next[site] = arriving < UNDERFLOW ? 0 : arriving;
        series->density[site] += next[site];
        matters |= next[site] > NEGLIGIBLE * series->density[site];
    }
    return matters;
}

void trc_hop_series_advance(trc_hop_series *series, double time) {
    const size_t sites = (size_t)series->geometry->sites;
    double *terms[2] = {series->density + sites + 1, series->density + 2 * sites + 2};
    while (series->time < time) {
        const double end = fmin(series->time + LONGEST_STRETCH, time);
        const double stretch = end - series->time;
        memcpy(terms[0], series->density, sites * sizeof(double));
        for (int hops = 1; add_term(series, stretch / hops, terms[1 - hops % 2], terms[hops % 2]);)
            hops++;
        trc_scale(series->density, exp(-stretch), sites);
        series->time = end;
    }
}
