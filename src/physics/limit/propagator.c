#include "physics/limit/propagator.h"

#include <stdlib.h>

#include "physics/numeric/linear.h"

terrace_status trc_propagator_init(trc_propagator *propagator, const terrace_model *model,
                                   trc_propagator_methods methods) {
    const size_t sites = trc_box_sites(model);
    double *arrays = trc_doubles(3 * sites);
    *propagator = (trc_propagator){.methods = methods, .model = model};
    if (!arrays)
        return TERRACE_NO_MEMORY;
    propagator->atom = (trc_lone_atom){
        .eigenmode = arrays, .fast_visits = arrays + sites, .density = arrays + 2 * sites};
    return TERRACE_OK;
}

void trc_propagator_free(trc_propagator *propagator) {
    if (!propagator)
        return;
    propagator->methods.release(propagator);
    free(propagator->atom.eigenmode);
    free(propagator);
}
