/* The pair's slowest rates of decay, per step, known before any field exists. */
#ifndef PHYSICS_EVOLVE_SPECTRUM_H
#define PHYSICS_EVOLVE_SPECTRUM_H

#include "physics/model/model.h"

typedef struct {
    double slowest;       /* exact, except for interacting atoms in d=2: there within about 20% */
    double slowest_bound; /* never below the true rate */
    double rest;          /* all but the slowest smooth and alternating modes decay this fast */
} trc_spectrum;

terrace_status trc_spectrum_find(const terrace_model *model, trc_spectrum *spectrum);

/* The step by which nothing more changes to the eye. */
int64_t trc_settling_time(const terrace_model *model);

#endif
