/* A rate rises steadily with the barrier, and so does the hazard -ln(1 - f). Their logarithms are
 * nearly straight in u = ln(1 + les), so the root is sought there. */
#include "physics/islands/infer.h"

#include <float.h>
#include <math.h>

#include "physics/islands/scaling.h"
#include "physics/islands/two_state.h"
#include "physics/limit/rates.h"
#include "physics/numeric/root.h"

/* Values this close are the same, to the solver's accuracy. */
static const double SAME_VALUE = 1e-11;
/* The error after a secant's step is a small share of that step. */
static const double LAST_STEP = 1e-3;
enum { TYPICAL_SOLVES = 16, MOST_SECANT_STEPS = 6 };

typedef struct {
    const trc_measurement *given;
    double measured;     /* the rate, or the hazard */
    terrace_model model; /* for an island, only its mode */
    trc_progress progress;
    int solves;
    double end_misfits[2]; /* at the least and the greatest u */
    terrace_status status;
} Search;

static double value_of(const trc_measurement *given, terrace_mode mode,
                       const terrace_solution *solution) {
    if (given->dose == 0)
        return terrace_nucleation_rate(solution, mode, given->flux, given->diffusion);
    const double departures = given->dose / given->flux * given->diffusion / solution->residence;
    trc_two_state state = TRC_BARE_ISLAND;
    trc_two_state_advance(&state, given->dose * solution->sites, departures, solution->W[mode]);
    return state.hazard;
}

static double value_on_terrace(Search *search, double les) {
    const bool exact = search->model.mode == TERRACE_INTERACTING;
    const double done = search->solves / (double)TYPICAL_SOLVES;
    const trc_progress part =
        trc_progress_part(search->progress, fmin(done, 1), fmin(done + 1.0 / TYPICAL_SOLVES, 1));
    terrace_solution *solution = NULL;
    search->solves++;
    search->model.les = les;
    search->model.start = TERRACE_START_STATIONARY;
    if (search->status == TERRACE_OK)
        search->status = trc_solve(&search->model, exact ? TRC_SOLVE_WHERE : TRC_SOLVE_MEAN_FIELD,
                                   part, &solution);
    /* After a failure, a perfect fit ends the search at once. */
    const double value =
        solution ? value_of(search->given, search->model.mode, solution) : search->measured;
    terrace_solution_free(solution);
    return value;
}

static double value_at(Search *search, double les) {
    const trc_measurement *given = search->given;
    if (!given->islands)
        return value_on_terrace(search, les);
    const trc_island island = trc_island_of(given->islands, search->model.mode, given->sites, les);
    const double landings = given->flux * given->sites;
    return landings * island.total / (1 + given->diffusion / (landings * island.residence));
}

static double les_at(double u) {
    return fmin(expm1(u), TRC_MAX_LES);
}

/* With many atoms a rate can underflow, and the root finder needs a finite function. */
static double log_ratio(const Search *search, double value) {
    return log(fmax(value, DBL_MIN)) - log(search->measured);
}

static double log_ratio_at(Search *search, double les) {
    return log_ratio(search, value_at(search, les));
}

/* The root finder asks again for the ends of its bracket. */
static double misfit(double u, void *context) {
    Search *search = context;
    return u == 0 || u == log1p(TRC_MAX_LES) ? search->end_misfits[u > 0]
                                             : log_ratio_at(search, les_at(u));
}

/* Secant steps from a similar answer. False if they leave the range or do not settle. */
static bool follow(Search *search, const trc_inference *similar, trc_inference *inference) {
    double u = log1p(similar->les);
    double slope = similar->slope;
    double step = 0;
    double before = 0;
    for (int i = 0; i < MOST_SECANT_STEPS && slope > 0; i++) {
        const double here = log_ratio_at(search, les_at(u));
        slope = i == 0 ? slope : step / (here - before);
        step = -slope * here;
        before = here;
        u += step;
        if (!(u > 0 && u < log1p(TRC_MAX_LES)))
            return false;
        if (fabs(step) < (i == 0 ? LAST_STEP / 100 : LAST_STEP)) { /* the first slope is borrowed */
            *inference = (trc_inference){les_at(u), (double)NAN, (double)NAN, (double)NAN, slope};
            return true;
        }
    }
    return false;
}

static terrace_status invert(Search *search, trc_inference *inference) {
    const double measured = search->measured;
    const double top = log1p(TRC_MAX_LES);
    if (search->given->similar && follow(search, search->given->similar, inference))
        return search->status;
    *inference = (trc_inference){.les = (double)NAN, .sensitivity = HUGE_VAL};
    inference->lowest = value_at(search, 0);
    inference->highest = value_at(search, HUGE_VAL);
    if (measured < inference->lowest * (1 - SAME_VALUE) ||
        measured > inference->highest * (1 + SAME_VALUE))
        return search->status;
    search->end_misfits[0] = log_ratio(search, inference->lowest);
    search->end_misfits[1] = log_ratio_at(search, les_at(top));
    if (measured <= inference->lowest * (1 + SAME_VALUE)) {
        inference->les = 0;
    } else if (measured >= inference->highest * (1 - SAME_VALUE) || search->end_misfits[1] < 0) {
        inference->les = HUGE_VAL;
    } else {
        const trc_bracket all = {.lower = 0, .upper = top, .absolute = 1e-13, .relative = 1e-11};
        double u = 0;
        const terrace_status status = trc_root(misfit, search, all, &u);
        if (status != TERRACE_OK)
            return search->status == TERRACE_OK ? status : search->status;
        inference->les = les_at(u);
        const double nudge = inference->les < TRC_MAX_LES / 2 ? 1.01 : 0.99;
        inference->sensitivity = fabs(log(nudge) / log_ratio_at(search, inference->les * nudge));
        inference->slope = inference->sensitivity * inference->les / (1 + inference->les);
    }
    return search->status;
}

terrace_status trc_infer(const terrace_model *model, const trc_measurement *measurement,
                         trc_progress progress, trc_inference *inference) {
    const bool is_share = measurement->dose > 0;
    const double hazard = -log1p(-measurement->fraction);
    Search search = {.given = measurement,
                     .measured = is_share ? hazard : measurement->rate,
                     .model = *model,
                     .progress = progress};
    if (!is_share)
        return invert(&search, inference);
    if (trc_model_atoms(model) != 2 || measurement->islands)
        return TERRACE_INVALID;
    const terrace_status status = invert(&search, inference);
    inference->lowest = trc_covered_from_hazard(inference->lowest);
    inference->highest = trc_covered_from_hazard(inference->highest);
    if (isfinite(inference->sensitivity))
        inference->sensitivity *= expm1(hazard) / hazard; /* d ln(hazard) / d ln(fraction) */
    return status;
}
