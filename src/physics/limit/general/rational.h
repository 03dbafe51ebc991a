/* exp(-time A) as a sum of a few dozen rational functions of A, the same for every time.
 *
 * With shifts p_j, the terms are r_j(x) = 2 p_j / (x + p_j) times the product over i < j of
 * (x - p_i) / (x + p_i). Zolotarev's shifts make that product as small as it can be on A's
 * spectrum, and each term costs one sparse solve. One more term holds the eigenmode split off. */
#ifndef PHYSICS_LIMIT_GENERAL_RATIONAL_H
#define PHYSICS_LIMIT_GENERAL_RATIONAL_H

#include "physics/limit/general/factor.h"
#include "physics/numeric/progress.h"

enum { TRC_MAX_TERMS = 128 };

typedef struct {
    double least;            /* a lower bound on the spectrum, but for the eigenmode split off */
    double gap;              /* of that eigenmode */
    const double *eigenmode; /* by rank; all 0 if none is split off */
} trc_spectrum_bounds;

typedef struct {
    const trc_elimination *order;
    trc_spectrum_bounds spectrum;
    int shifts, terms; /* terms = shifts + 1 */
    double shift[TRC_MAX_TERMS];
    trc_factor factors[TRC_MAX_TERMS];
    double *fit; /* the QR decomposition of the r_j at the points where they are fitted */
    double fit_points[2 * TRC_MAX_TERMS], reflectors[TRC_MAX_TERMS];
} trc_rational;

/* How many terms a spectrum with this lower bound takes. */
int trc_rational_terms(double least);

/* The order and the eigenmode must outlive it. */
terrace_status trc_rational_init(trc_rational *rational, trc_pool *pool,
                                 const trc_elimination *order, const terrace_model *model,
                                 trc_spectrum_bounds spectrum, trc_progress progress);

/* The factor of each term in exp(-time A). */
void trc_rational_coefficients(const trc_rational *rational, double time, double *coefficients);

/* Room to apply the terms to a batch of vectors. */
typedef struct {
    double *vectors; /* the caller fills all of it: [rank TRC_BATCH + vector] */
    double *solved;
    double *terms; /* the result: [(rank terms + term) TRC_BATCH + vector] */
} trc_expansion;

/* It leaves the memory untouched, so room that is never used costs nothing. */
terrace_status trc_expansion_init(trc_expansion *expansion, trc_pool *pool,
                                  const trc_rational *rational);

/* Uses up the vectors. */
void trc_rational_expand(const trc_rational *rational, const trc_expansion *expansion);

#endif
