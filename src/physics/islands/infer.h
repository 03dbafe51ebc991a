/* The barrier that gives one measured number: a nucleation rate, or a share of covered terraces.
 * The model's mode is the theory, exact or mean field, and its les and start play no part. */
#ifndef PHYSICS_ISLANDS_INFER_H
#define PHYSICS_ISLANDS_INFER_H

#include <terrace/growth.h>

#include "physics/model/model.h"
#include "physics/numeric/progress.h"

typedef struct {
    double les;             /* NAN when no barrier gives the measured value */
    double lowest, highest; /* the values at les = 0 and les = inf */
    double sensitivity;     /* d ln(les) / d ln(value): large where les is poorly determined */
    double slope;           /* d ln(1 + les) / d ln(rate or hazard); 0 at the ends of the range */
} trc_inference;

/* Short of the whole, only les is sure to be set. A rough ln(1 + les) is good to about 1e-4. */
typedef enum { TRC_INFER_WHOLE, TRC_INFER_LES, TRC_INFER_ROUGH_LES } trc_inference_part;

typedef struct {
    double rate, flux, diffusion;
    double fraction, dose; /* unless the dose is 0, this covered share stands in the rate's place */
    const terrace_islands *islands; /* with its sites, for a rate; NULL for the model's terrace */
    double sites;
    const trc_inference *similar; /* an answer nearby, which shortens the search; or NULL */
    trc_inference_part wanted;
} trc_measurement;

/* A share follows the two-state model, which needs two atoms. */
terrace_status trc_infer(const terrace_model *model, const trc_measurement *measurement,
                         trc_progress progress, trc_inference *inference);

#endif
