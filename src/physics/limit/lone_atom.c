#include "physics/limit/lone_atom.h"

#include <math.h>
#include <string.h>

#include "physics/limit/general/inverse.h"
#include "physics/limit/separable/modes.h"
#include "physics/limit/separable/separable.h"

static terrace_status density_by_modes(trc_pool *pool, const terrace_model *model,
                                       double *density) {
    trc_propagator *propagator = NULL;
    const terrace_status status = trc_separable_in(pool, model, &propagator);
    if (status == TERRACE_OK)
        memcpy(density, propagator->atom.density, trc_box_sites(model) * sizeof *density);
    return status;
}

static terrace_status density_by_elimination(trc_pool *pool, const terrace_model *model,
                                             double *density) {
    trc_inverse inverse;
    const terrace_status status = trc_inverse_init(&inverse, pool, model);
    if (status == TERRACE_OK) {
        trc_inverse_steady_density(&inverse, inverse.work);
        trc_inverse_to_box(&inverse, inverse.work, density);
    }
    return status;
}

/* On the line elimination takes L operations, where the table of eigenmodes would take L^2. */
terrace_status trc_stationary_density(const terrace_model *model, double *density) {
    trc_pool pool = {0};
    const terrace_status status = model->dim == 2 && trc_model_is_separable(model)
                                      ? density_by_modes(&pool, model, density)
                                      : density_by_elimination(&pool, model, density);
    trc_pool_release(&pool);
    return status;
}

terrace_status trc_slowest_gaps(const terrace_model *model, double gaps[2]) {
    if (trc_model_is_separable(model))
        return trc_separable_gaps(model, gaps);
    trc_pool pool = {0};
    trc_inverse inverse;
    const terrace_status status = trc_inverse_init(&inverse, &pool, model);
    if (status == TERRACE_OK) {
        gaps[0] = trc_inverse_slowest(&inverse);
        gaps[1] = fmax(trc_inverse_next_gap(&inverse), gaps[0]);
    }
    trc_pool_release(&pool);
    return status;
}
