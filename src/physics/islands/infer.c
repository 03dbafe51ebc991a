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
/* The error after a secant's step is less than the product of the last two steps. */
static const double SHORT_STEP = 1e-3;
static const double LAST_RELATIVE_STEP = 1e-8;
enum { TYPICAL_SOLVES = 16, MOST_SECANT_STEPS = 7 };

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

/* The first step has none before it, and its slope is borrowed, so it is trusted less. */
static bool has_settled(trc_inference_part wanted, double u, double step, double earlier_step) {
    if (wanted == TRC_INFER_ROUGH_LES)
        return fabs(step) < (isinf(earlier_step) ? SHORT_STEP / 100 : SHORT_STEP);
    return fabs(earlier_step) < SHORT_STEP && fabs(step) < LAST_RELATIVE_STEP * u;
}

/* Secant steps from the similar answer. NAN if they leave the range or do not settle. */
static double les_from_similar(Search *search) {
    const trc_inference *similar = search->given->similar;
    if (!similar)
        return (double)NAN;
    double u = log1p(similar->les);
    double slope = similar->slope;
    double step = HUGE_VAL;
    double before = 0;
    for (int i = 0; i < MOST_SECANT_STEPS && slope > 0; i++) {
        const double here = log_ratio_at(search, les_at(u));
        const double earlier_step = step;
        slope = i == 0 ? slope : step / (here - before);
        step = -slope * here;
        before = here;
        u += step;
        if (!(u > 0 && u < log1p(TRC_MAX_LES)))
            break;
        if (here == 0 || has_settled(search->given->wanted, u, step, earlier_step))
            return les_at(u);
    }
    return (double)NAN;
}

static double les_from_whole_range(Search *search, double lowest) {
    const trc_bracket all = {
        .lower = 0, .upper = log1p(TRC_MAX_LES), .absolute = 1e-13, .relative = 1e-11};
    double u = 0;
    search->end_misfits[0] = log_ratio(search, lowest);
    search->end_misfits[1] = log_ratio_at(search, les_at(all.upper));
    if (search->end_misfits[1] < 0)
        return HUGE_VAL;
    const terrace_status status = trc_root(misfit, search, all, &u);
    search->status = search->status == TERRACE_OK ? status : search->status;
    return les_at(u);
}

static void invert(Search *search, trc_inference *inference) {
    const double measured = search->measured;
    const bool whole = search->given->wanted == TRC_INFER_WHOLE;
    *inference = (trc_inference){.les = whole ? (double)NAN : les_from_similar(search),
                                 .lowest = (double)NAN,
                                 .highest = (double)NAN,
                                 .sensitivity = HUGE_VAL};
    if (!isnan(inference->les))
        return;
    inference->lowest = value_at(search, 0);
    inference->highest = value_at(search, HUGE_VAL);
    if (measured < inference->lowest * (1 - SAME_VALUE) ||
        measured > inference->highest * (1 + SAME_VALUE))
        return;
    if (measured <= inference->lowest * (1 + SAME_VALUE)) {
        inference->les = 0;
        return;
    }
    double les = measured >= inference->highest * (1 - SAME_VALUE) ? HUGE_VAL : (double)NAN;
    if (isnan(les) && whole)
        les = les_from_similar(search);
    if (isnan(les))
        les = les_from_whole_range(search, inference->lowest);
    inference->les = les;
    if (whole && isfinite(les)) {
        const double nudge = les < TRC_MAX_LES / 2 ? 1.01 : 0.99;
        inference->sensitivity = fabs(log(nudge) / log_ratio_at(search, les * nudge));
        inference->slope = inference->sensitivity * les / (1 + les);
    }
}

terrace_status trc_infer(const terrace_model *model, const trc_measurement *measurement,
                         trc_progress progress, trc_inference *inference) {
    const bool is_share = measurement->dose > 0;
    const double hazard = -log1p(-measurement->fraction);
    Search search = {.given = measurement,
                     .measured = is_share ? hazard : measurement->rate,
                     .model = *model,
                     .progress = progress};
    if (is_share && (trc_model_atoms(model) != 2 || measurement->islands))
        return TERRACE_INVALID;
    invert(&search, inference);
    if (!is_share)
        return search.status;
    inference->lowest = trc_covered_from_hazard(inference->lowest);
    inference->highest = trc_covered_from_hazard(inference->highest);
    if (isfinite(inference->sensitivity))
        inference->sensitivity *= expm1(hazard) / hazard; /* d ln(hazard) / d ln(fraction) */
    return search.status;
}
