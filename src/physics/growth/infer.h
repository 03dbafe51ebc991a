/* The barrier that gives a measured nucleation rate. */
#ifndef PHYSICS_GROWTH_INFER_H
#define PHYSICS_GROWTH_INFER_H

#include "physics/model/model.h"
#include "physics/numeric/progress.h"

typedef struct {
    double rate, flux, diffusion;
} trc_measurement;

typedef struct {
    double les;             /* NAN when no barrier gives the rate */
    double lowest, highest; /* the rates at les = 0 and les = inf */
    double sensitivity;     /* d ln(les) / d ln(rate): large where les is poorly determined */
} trc_inference;

/* Uses the model's dimension and size, and its mode as the theory: exact or mean field. */
terrace_status trc_infer(const terrace_model *model, const trc_measurement *measurement,
                         trc_progress progress, trc_inference *inference);

#endif
