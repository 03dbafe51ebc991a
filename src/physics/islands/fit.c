/* With nu'/nu given, one parameter is left, and so it is with the energy given. Either way it is
 * taken to be u, the least ln(1 + les) among the table's temperatures. Then les >= 0 is simply
 * u >= 0, and the likelihood changes over about 1 in u whatever the temperature. */
#include "physics/islands/fit.h"

#include <float.h>

#include "physics/islands/peak.h"

/* les = 5e21 is an infinite barrier for the largest island. */
static const double LARGEST_U = 50;
static const double LARGEST_LOG_RATIO = 600;
/* About as many values of the likelihood as a fit takes, for the progress function. */
enum { TYPICAL_VALUES = 70, TYPICAL_PROFILED_VALUES = 2000 };

typedef struct {
    const trc_likelihood *likelihood;
    const trc_count_totals *totals;
    terrace_mode mode;
    double cold, hot;      /* kT */
    trc_barrier_law given; /* one of its two is NAN, and follows from u */
    trc_progress progress;
    double values, typical_values;
    terrace_status status;
} Search;

static trc_barrier_law law_at(const Search *search, double u) {
    const double energy = search->given.energy;
    if (isnan(energy))
        return trc_barrier_law_from_least(u, search->given.log_ratio, search->totals);
    return (trc_barrier_law){energy, fmin(energy / search->hot, energy / search->cold) - u};
}

static double likelihood_at(double u, void *context) {
    Search *search = context;
    const double done = fmin(search->values++ / search->typical_values, 1);
    if (search->status == TERRACE_OK && !trc_progress_report(search->progress, done))
        search->status = TERRACE_CANCELLED;
    /* After a failure the function is flat, which soon ends every search. */
    return search->status == TERRACE_OK
               ? trc_log_likelihood(search->likelihood, search->mode, law_at(search, u))
               : 0;
}

static trc_profile profile_of(double (*function)(double, void *), Search *search, double least,
                              double most) {
    return (trc_profile){
        .at = function, .context = search, .least = least, .most = most, .status = &search->status};
}

static trc_maximum best_u(Search *search, double energy, double log_ratio) {
    const trc_profile profile = profile_of(likelihood_at, search, 0, LARGEST_U);
    search->given = (trc_barrier_law){.energy = energy, .log_ratio = log_ratio};
    return trc_profile_peak(&profile);
}

/* The energy that makes ln(1 + les) greater by `spread` at the lowest temperature than at the
 * highest. */
static double energy_of_spread(const Search *search, double spread) {
    return spread / (1 / search->cold - 1 / search->hot);
}

static double best_at_spread(double spread, void *context) {
    return best_u(context, energy_of_spread(context, spread), (double)NAN).height;
}

static double best_at_log_ratio(double log_ratio, void *context) {
    return best_u(context, (double)NAN, log_ratio).height;
}

static trc_estimate estimate_of(const trc_profile *profile, trc_maximum peak, bool with_interval) {
    trc_estimate estimate = {.best = peak.x, .low = (double)NAN, .high = (double)NAN};
    if (with_interval) {
        estimate.low = trc_profile_interval_end(profile, peak, profile->least);
        estimate.high = trc_profile_interval_end(profile, peak, profile->most);
    }
    estimate.bounded_below = (with_interval ? estimate.low : peak.x) > profile->least;
    estimate.bounded_above = (with_interval ? estimate.high : peak.x) < profile->most;
    return estimate;
}

static double energy_of_u(const Search *search, double u) {
    return u >= LARGEST_U ? HUGE_VAL : law_at(search, u).energy;
}

static double reported_energy_of_spread(const Search *search, double spread) {
    return fabs(spread) >= LARGEST_U ? copysign(HUGE_VAL, spread)
                                     : energy_of_spread(search, spread);
}

static double ratio_of_log(const Search *search, double log_ratio) {
    (void)search;
    return exp(fabs(log_ratio) >= LARGEST_LOG_RATIO ? copysign(HUGE_VAL, log_ratio) : log_ratio);
}

static trc_estimate converted(trc_estimate estimate, double (*convert)(const Search *, double),
                              const Search *search) {
    estimate.best = convert(search, estimate.best);
    estimate.low = convert(search, estimate.low);
    estimate.high = convert(search, estimate.high);
    return estimate;
}

static void fit_energy(Search *search, double ratio, bool with_intervals, trc_barrier_fit *fit) {
    const trc_profile profile = profile_of(likelihood_at, search, 0, LARGEST_U);
    trc_maximum peak = best_u(search, (double)NAN, log(ratio));
    /* The likelihood is then level to the last digit long before the barrier is infinite. */
    if (search->totals->covered == search->totals->islands)
        peak = (trc_maximum){LARGEST_U, likelihood_at(LARGEST_U, search)};
    fit->law = law_at(search, peak.x);
    fit->barrier = converted(estimate_of(&profile, peak, with_intervals), energy_of_u, search);
    fit->ratio = (trc_estimate){.best = ratio, .low = ratio, .high = ratio};
}

static void fit_energy_and_ratio(Search *search, bool with_intervals, trc_barrier_fit *fit) {
    const trc_profile spreads = profile_of(best_at_spread, search, -LARGEST_U, LARGEST_U);
    const trc_profile ratios =
        profile_of(best_at_log_ratio, search, -LARGEST_LOG_RATIO, LARGEST_LOG_RATIO);
    const trc_maximum peak = trc_profile_peak(&spreads);
    const double u = best_u(search, energy_of_spread(search, peak.x), (double)NAN).x;
    fit->law = law_at(search, u);
    const trc_maximum ratio = {fmax(fmin(fit->law.log_ratio, ratios.most), ratios.least),
                               peak.height};
    fit->barrier =
        converted(estimate_of(&spreads, peak, with_intervals), reported_energy_of_spread, search);
    fit->ratio = converted(estimate_of(&ratios, ratio, with_intervals), ratio_of_log, search);
    if (isinf(fit->barrier.best))
        fit->ratio.best = (double)NAN;
    if (!fit->barrier.bounded_below && !fit->barrier.bounded_above)
        fit->barrier.best = fit->ratio.best = (double)NAN;
    /* An energy without a bound takes the ratio with it, past where the search can follow. */
    if (with_intervals && !fit->barrier.bounded_below)
        fit->ratio = (trc_estimate){.best = fit->ratio.best,
                                    .high = fit->ratio.high,
                                    .bounded_above = fit->ratio.bounded_above};
    if (with_intervals && !fit->barrier.bounded_above)
        fit->ratio = (trc_estimate){.best = fit->ratio.best,
                                    .low = fit->ratio.low,
                                    .high = HUGE_VAL,
                                    .bounded_below = fit->ratio.bounded_below};
}

static Search search_of(const trc_likelihood *likelihood, const trc_count_totals *totals,
                        terrace_mode mode, double ratio, trc_progress progress) {
    return (Search){.likelihood = likelihood,
                    .totals = totals,
                    .mode = mode,
                    .cold = trc_thermal_energy(totals->coldest),
                    .hot = trc_thermal_energy(totals->hottest),
                    .progress = progress,
                    .typical_values = isnan(ratio) ? TYPICAL_PROFILED_VALUES : TYPICAL_VALUES};
}

terrace_status trc_fit_barrier(const trc_likelihood *likelihood, const trc_count_totals *totals,
                               terrace_mode mode, double ratio, bool with_intervals,
                               trc_progress progress, trc_barrier_fit *fit) {
    Search search = search_of(likelihood, totals, mode, ratio, progress);
    if (isnan(ratio) && search.cold < search.hot)
        fit_energy_and_ratio(&search, with_intervals, fit);
    else if (ratio > 0 && isfinite(ratio))
        fit_energy(&search, ratio, with_intervals, fit);
    else
        return TERRACE_INVALID;
    return search.status;
}

double trc_likelihood_of_barrier(const trc_likelihood *likelihood, const trc_count_totals *totals,
                                 terrace_mode mode, double ratio, double energy) {
    Search search = search_of(likelihood, totals, mode, ratio, (trc_progress){0});
    return isnan(ratio)
               ? best_u(&search, energy, ratio).height
               : trc_log_likelihood(likelihood, mode, (trc_barrier_law){energy, log(ratio)});
}

/* The log-likelihood of a count, against ln(f/(1 - f)). */
static double share_likelihood(double log_odds, void *context) {
    const trc_count *count = context;
    return -count->covered * log1p(exp(-log_odds)) -
           (count->islands - count->covered) * log1p(exp(log_odds));
}

static double log_odds_of(double share) {
    const double inside = fmin(fmax(share, 1e-300), 1 - DBL_EPSILON);
    return log(inside) - log1p(-inside);
}

trc_estimate trc_fit_share(double islands, double covered, double least, double most) {
    trc_count count = {.islands = islands, .covered = covered};
    terrace_status status = TERRACE_OK;
    const trc_profile profile = {.at = share_likelihood,
                                 .context = &count,
                                 .least = log_odds_of(least),
                                 .most = log_odds_of(most),
                                 .status = &status};
    const double best = fmin(fmax(covered / islands, least), most);
    const trc_maximum peak = {log_odds_of(best), share_likelihood(log_odds_of(best), &count)};
    trc_estimate share = estimate_of(&profile, peak, true);
    share.best = best;
    share.low = share.bounded_below ? 1 / (1 + exp(-share.low)) : least;
    share.high = share.bounded_above ? 1 / (1 + exp(-share.high)) : most;
    return share;
}
