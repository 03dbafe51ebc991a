#include "physics/limit/limits.h"

#include "physics/model/geometry.h"

int trc_distinct_sites(const terrace_model *model) {
    int count = (int)trc_terrace_sites(model);
    trc_geometry *geometry = NULL;
    if (trc_geometry_alloc(model, &geometry) != TERRACE_OK)
        return count;
    const trc_group group = trc_start_group(geometry, model);
    trc_orbits orbits;
    if (trc_orbits_init(&orbits, &group, geometry->sites) == TERRACE_OK)
        count = orbits.count;
    trc_orbits_release(&orbits);
    trc_geometry_free(geometry);
    return count;
}

const char *trc_solve_refusal(const terrace_model *model) {
    if (model->dim == 1)
        return model->size > TRC_MAX_SOLVED_LINE ? "the line is solved up to L = 4096" : NULL;
    if (trc_model_is_separable(model))
        return model->size > TRC_MAX_SOLVED_SQUARE ? "the square is solved up to L = 1024" : NULL;
    if (model->size > TRC_MAX_MASK_SIZE || trc_terrace_sites(model) > TRC_MAX_SOLVED_SITES)
        return "a terrace other than the line or the square is solved up to 20000 sites";
    if (trc_terrace_sites(model) > TRC_MAX_SOLVED_ORBITS &&
        trc_distinct_sites(model) > TRC_MAX_SOLVED_ORBITS)
        return "at most 8000 sites may differ by a symmetry of the terrace and the start";
    return NULL;
}

int trc_largest_solve_size(const terrace_model *model) {
    if (model->dim == 1)
        return TRC_MAX_SOLVED_LINE;
    if (trc_model_is_separable(model))
        return TRC_MAX_SOLVED_SQUARE;
    if (trc_model_has_mask(model))
        return TRC_MAX_MASK_SIZE;
    terrace_model trial = {.dim = 2, .shape = model->shape, .lattice = model->lattice};
    int taken = TRC_MIN_SIZE;
    for (int refused = TRC_MAX_MASK_SIZE + 1; refused - taken > 1;) {
        trial.size = (taken + refused) / 2;
        *(trc_solve_refusal(&trial) ? &refused : &taken) = trial.size;
    }
    return taken;
}
