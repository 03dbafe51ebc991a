/* Deposition on one round island of the triangular lattice, atom by atom and hop by hop. It shares
 * no code with the library. */
#ifndef SUPPORT_DEPOSITION_H
#define SUPPORT_DEPOSITION_H

#include <gsl/gsl_rng.h>

typedef struct {
    int sites;         /* in the end; at most 5000 */
    double grown_from; /* the share of those that it has at the start */
    double flux, dose;
    double hop_rate; /* of one atom, in all directions together */
    double les;
} Deposition;

/* On how many of so many islands two atoms came to share a site. */
int count_covered_islands(const Deposition *deposition, int islands, gsl_rng *generator);

#endif
