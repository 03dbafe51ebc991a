/* The meetings of noninteracting atoms, summed over all time: P_NI = fast + overlap slow / gap.
 * The pair's slowest mode is kept apart, because its share diverges with the barrier. */
#ifndef PHYSICS_LIMIT_FREE_PAIR_H
#define PHYSICS_LIMIT_FREE_PAIR_H

#include "physics/limit/quadrature.h"
#include "physics/numeric/progress.h"

typedef struct {
    terrace_model model;
    trc_modes modes;
    trc_quadrature rule;
    double *slow;             /* the slowest mode on the contact set, by site */
    double gap;               /* its gap */
    double overlap;           /* its overlap with the start */
    double *fast[TRC_POWERS]; /* every other mode's meetings, by site */
    double inverse_stay;      /* 1/N of a lone atom */
} trc_free_pair;

/* Fills fast[TRC_MOMENT] only if asked. Release the pair whether or not this succeeds. */
terrace_status trc_free_pair_init(trc_free_pair *pair, const terrace_model *model, bool moment,
                                  trc_progress progress);
void trc_free_pair_release(trc_free_pair *pair);

/* Writes P_NI / W_NI by site and returns W_NI. */
double trc_free_pair_meetings(const trc_free_pair *pair, double *shape);

#endif
