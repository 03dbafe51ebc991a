/* The rate rises steadily with the barrier, and its logarithm is nearly straight in
 * u = ln(1 + les), so the root is sought there. */
#include "physics/growth/infer.h"

#include <math.h>

#include "physics/limit/rates.h"
#include "physics/numeric/root.h"

/* Rates this close are the same, to the solver's accuracy. */
static const double SAME_RATE = 1e-11;
enum { TYPICAL_SOLVES = 16 };

typedef struct {
    terrace_model model;
    const trc_measurement *measurement;
    trc_progress progress;
    int solves;
    terrace_status status;
} Search;

static double rate_at(Search *search, double les) {
    const terrace_mode mode = search->model.mode;
    const double done = search->solves / (double)TYPICAL_SOLVES;
    const trc_progress part =
        trc_progress_part(search->progress, fmin(done, 1), fmin(done + 1.0 / TYPICAL_SOLVES, 1));
    terrace_solution *solution = NULL;
    search->solves++;
    search->model.les = les;
    if (search->status == TERRACE_OK)
        search->status = trc_solve(
            &search->model, mode == TERRACE_INTERACTING ? TRC_SOLVE_WHERE : TRC_SOLVE_MEAN_FIELD,
            part, &solution);
    /* After a failure, a perfect fit ends the search at once. */
    const double rate = solution
                            ? terrace_nucleation_rate(solution, mode, search->measurement->flux,
                                                      search->measurement->diffusion)
                            : search->measurement->rate;
    terrace_solution_free(solution);
    return rate;
}

static double les_at(double u) {
    return fmin(expm1(u), TRC_MAX_LES);
}

static double misfit(double u, void *context) {
    Search *search = context;
    return log(rate_at(search, les_at(u)) / search->measurement->rate);
}

static double sensitivity_at(Search *search, double les) {
    const double nudge = les < TRC_MAX_LES / 2 ? 1.01 : 0.99;
    return fabs(log(nudge) / log(rate_at(search, les * nudge) / search->measurement->rate));
}

terrace_status trc_infer(const terrace_model *model, const trc_measurement *measurement,
                         trc_progress progress, trc_inference *inference) {
    Search search = {*model, measurement, progress, 0, TERRACE_OK};
    search.model.start = TERRACE_START_STATIONARY;
    const double rate = measurement->rate;
    const double top = log1p(TRC_MAX_LES);
    *inference = (trc_inference){.les = (double)NAN,
                                 .lowest = rate_at(&search, 0),
                                 .highest = model->mode == TERRACE_INTERACTING
                                                ? 1 / trc_deposition_time(model, measurement->flux)
                                                : HUGE_VAL,
                                 .sensitivity = HUGE_VAL};

    if (rate < inference->lowest * (1 - SAME_RATE) || rate > inference->highest * (1 + SAME_RATE))
        return search.status;
    if (rate <= inference->lowest * (1 + SAME_RATE)) {
        inference->les = 0;
    } else if (rate >= inference->highest * (1 - SAME_RATE) || misfit(top, &search) < 0) {
        inference->les = HUGE_VAL;
    } else {
        double u = 0;
        const terrace_status status =
            trc_root(misfit, &search, (trc_bracket){0, top, 1e-13, 1e-11}, &u);
        if (status != TERRACE_OK)
            return status;
        inference->les = les_at(u);
        inference->sensitivity = sensitivity_at(&search, inference->les);
    }
    return search.status;
}
