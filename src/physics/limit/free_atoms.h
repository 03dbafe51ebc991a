/* The walk of noninteracting atoms, summed over all time. Their meetings are
 * P_NI = fast + overlap slow / gap: the slowest eigenmode is kept apart, because its share diverges
 * with the barrier. Arrays are by contact cell. */
#ifndef PHYSICS_LIMIT_FREE_ATOMS_H
#define PHYSICS_LIMIT_FREE_ATOMS_H

#include "physics/limit/propagator.h"

/* What is summed besides the meetings. */
typedef struct {
    bool moment; /* the meetings weighted by their time */
    bool steps;  /* the length of the walk */
} trc_free_sums;

typedef struct {
    trc_free_sums summed;
    double *slow;             /* the atoms' slowest eigenmode on the contact cells */
    double slow_mass;         /* its sum over all cells */
    double gap;               /* its gap */
    double overlap;           /* its overlap with the start; 0 if the start stays whole */
    double *fast[TRC_POWERS]; /* the meetings of every other eigenmode */
    double fast_steps;        /* their part of the mean number of steps until an atom is gone */
    double *fast_steps_from;  /* the same for atoms that start on each contact cell */
} trc_free_atoms;

terrace_status trc_free_atoms_init(trc_free_atoms *atoms, trc_propagator *propagator,
                                   trc_free_sums wanted, trc_progress progress);

/* Writes P_NI / W_NI by site of the box, and returns W_NI. */
double trc_free_atoms_meetings(const trc_free_atoms *atoms, size_t sites, double *normalized_P);

#endif
