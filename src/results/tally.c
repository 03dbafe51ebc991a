#include "results/tally.h"

#include <math.h>
#include <stdlib.h>

#include "physics/numeric/linear.h"

static const double LONGEST_MEAN_WALK = 1e7;

bool walks_end_soon(const terrace_model *model, const terrace_solution *limit) {
    const double until_one_leaves =
        limit->residence / (trc_model_step_time(model) * trc_model_atoms(model));
    return until_one_leaves < LONGEST_MEAN_WALK ||
           (model->mode == TERRACE_INTERACTING && limit->mean_time < LONGEST_MEAN_WALK);
}

bool tally_is_for(const Tally *tally, const terrace_model *model, uint32_t seed) {
    return tally->counts && tally->seed == seed && trc_model_equal(&tally->model, model);
}

void tally_release(GrowingTally *growing) {
    free(growing->tally.counts);
    trc_walker_free(growing->walker);
    *growing = (GrowingTally){0};
}

static terrace_status begin(GrowingTally *growing, const terrace_model *model, uint32_t seed) {
    tally_release(growing);
    const terrace_status status = trc_walker_alloc(model, seed, &growing->walker);
    if (status != TERRACE_OK)
        return status;
    growing->tally =
        (Tally){.model = *model, .seed = seed, .counts = trc_doubles(trc_box_sites(model))};
    return growing->tally.counts ? TERRACE_OK : TERRACE_NO_MEMORY;
}

terrace_status tally_grow(GrowingTally *growing, const terrace_model *model, uint32_t seed,
                          int64_t walks, int64_t steps, trc_progress progress) {
    Tally *tally = &growing->tally;
    const terrace_status status =
        tally_is_for(tally, model, seed) ? TERRACE_OK : begin(growing, model, seed);
    while (status == TERRACE_OK && tally->pairs < walks && tally->steps < steps) {
        tally->steps += trc_walker_throw(growing->walker, INT64_MAX, tally->counts).steps;
        tally->pairs++;
        const double done =
            fmax((double)tally->pairs / (double)walks, (double)tally->steps / (double)steps);
        if (!trc_progress_report(progress, fmin(done, 1)))
            return TERRACE_CANCELLED;
    }
    return status;
}
