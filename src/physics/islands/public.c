/* The fits of the public header. */
#include <stdlib.h>

#include "physics/islands/classes.h"
#include "physics/islands/tops.h"

struct terrace_fit {
    trc_barrier_fit found;
    trc_goodness goodness;
};

terrace_status terrace_fit_counts(const terrace_islands *islands, const terrace_counts *counts,
                                  terrace_mode mode, double prefactor_ratio,
                                  terrace_progress_fn progress, void *context, terrace_fit **fit) {
    const trc_count_totals totals = trc_counts_totals(counts);
    trc_likelihood *likelihood = NULL;
    double *hazards = NULL;
    trc_classes classes = {0};
    terrace_fit *made = malloc(sizeof *made);
    terrace_status status =
        made ? trc_likelihood_alloc(islands, counts, &likelihood) : TERRACE_NO_MEMORY;
    if (status == TERRACE_OK)
        status = trc_fit_barrier(likelihood, &totals, mode, prefactor_ratio, true,
                                 trc_progress_whole(progress, context), &made->found);
    if (status == TERRACE_OK)
        status = trc_likelihood_hazards(likelihood, mode, made->found.law, &hazards);
    if (status == TERRACE_OK)
        status = trc_classes_make(counts, hazards, &classes);
    if (status == TERRACE_OK)
        made->goodness = trc_goodness_of(&classes, isnan(prefactor_ratio) ? 2 : 1);
    free(classes.classes);
    free(hazards);
    trc_likelihood_free(likelihood);
    *fit = status == TERRACE_OK ? made : NULL;
    if (!*fit)
        free(made);
    return status;
}

terrace_status terrace_fit_tops(const terrace_islands *islands, const terrace_counts *tops,
                                terrace_mode mode, double prefactor_ratio,
                                terrace_progress_fn progress, void *context, terrace_fit **fit) {
    terrace_fit made = {.goodness = {.deviance = (double)NAN}};
    const terrace_status status = trc_fit_tops(islands, tops, mode, prefactor_ratio, true,
                                               trc_progress_whole(progress, context), &made.found);
    *fit = status == TERRACE_OK ? malloc(sizeof made) : NULL;
    if (*fit)
        **fit = made;
    return status == TERRACE_OK && !*fit ? TERRACE_NO_MEMORY : status;
}

double terrace_islands_top_rate(const terrace_islands *islands, terrace_mode mode, double sites,
                                double les, double d_over_f) {
    if (!(sites >= 1 && sites <= TRC_MAX_ISLAND_SITES && les >= 0 && d_over_f > 0))
        return (double)NAN;
    return trc_top_rate(trc_island_of(islands, mode, sites, les), mode, sites, d_over_f);
}

void terrace_fit_free(terrace_fit *fit) {
    free(fit);
}

static double value_of(const trc_estimate *estimate, terrace_estimate which) {
    if (which == TERRACE_BEST)
        return estimate->best;
    return which == TERRACE_LOW ? estimate->low : estimate->high;
}

double terrace_fit_barrier(const terrace_fit *fit, terrace_estimate estimate) {
    return value_of(&fit->found.barrier, estimate);
}

double terrace_fit_prefactor_ratio(const terrace_fit *fit, terrace_estimate estimate) {
    return value_of(&fit->found.ratio, estimate);
}

double terrace_fit_deviance(const terrace_fit *fit) {
    return fit->goodness.deviance;
}

int terrace_fit_degrees_of_freedom(const terrace_fit *fit) {
    return fit->goodness.degrees_of_freedom;
}
