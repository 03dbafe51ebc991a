#include "physics/islands/classes.h"

#include <float.h>
#include <stdlib.h>

#include <gsl/gsl_cdf.h>

#include "physics/islands/two_state.h"

enum { CLASSES_IN_A_SET = 10, LEAST_IN_A_CLASS = 5 };

typedef enum { SAME_CONDITIONS, SAME_TEMPERATURE, ALL_TOGETHER } Grouping;

static bool belong_together(const trc_conditions *a, const trc_conditions *b, Grouping grouping) {
    if (grouping == SAME_CONDITIONS)
        return trc_conditions_compare(a, b) == 0;
    return grouping == ALL_TOGETHER || !islessgreater(a->temperature, b->temperature);
}

/* set_count if there is none yet. */
static int set_of(const trc_classes *classes, const trc_conditions *conditions, Grouping grouping) {
    int set = 0;
    while (set < classes->set_count && !belong_together(&classes->sets[set], conditions, grouping))
        set++;
    return set;
}

static int by_conditions(const void *a, const void *b) {
    return trc_conditions_compare(a, b);
}

static bool find_sets(const terrace_counts *counts, Grouping grouping, trc_classes *classes) {
    classes->set_count = 0;
    for (size_t i = 0; i < counts->count; i++) {
        const trc_conditions *row = &counts->rows[i].conditions;
        const int index = set_of(classes, row, grouping);
        if (index == TRC_MAX_SETS)
            return false;
        if (index == classes->set_count)
            classes->sets[classes->set_count++] = *row;
        trc_conditions_keep_shared(&classes->sets[index], row);
    }
    qsort(classes->sets, (size_t)classes->set_count, sizeof *classes->sets, by_conditions);
    return true;
}

static int by_set_and_size(const void *first, const void *second) {
    const trc_class *a = first;
    const trc_class *b = second;
    return a->set != b->set ? a->set - b->set : (a->sites > b->sites) - (a->sites < b->sites);
}

static void merge(trc_class *into, const trc_class *row) {
    into->islands += row->islands;
    into->sites *= pow(row->sites / into->sites, row->islands / into->islands);
    into->covered += row->covered;
    into->expected_covered += row->expected_covered;
    into->expected_bare += row->expected_bare;
}

/* Islands of one size stay together, and a remainder that is too small joins the last class. */
void trc_classes_pool(trc_classes *classes) {
    if (classes->pooled)
        return;
    classes->pooled = true;
    double totals[TRC_MAX_SETS] = {0};
    for (size_t i = 0; i < classes->count; i++)
        totals[classes->classes[i].set] += classes->classes[i].islands;
    size_t count = 0;
    double left = 0;
    double last_size = 0;
    for (size_t i = 0; i < classes->count; i++) {
        const trc_class row = classes->classes[i];
        trc_class *open = &classes->classes[count ? count - 1 : 0];
        const double enough = fmax(totals[row.set] / CLASSES_IN_A_SET, LEAST_IN_A_CLASS);
        const bool new_set = count == 0 || open->set != row.set;
        left = new_set ? totals[row.set] : left;
        if (new_set || (open->islands >= enough && left >= enough / 2 && row.sites != last_size))
            classes->classes[count++] = row;
        else
            merge(open, &row);
        left -= row.islands;
        last_size = row.sites;
    }
    classes->count = count;
}

terrace_status trc_classes_make(const terrace_counts *counts, const double *hazards,
                                trc_classes *classes) {
    *classes = (trc_classes){.classes = calloc(counts->count, sizeof *classes->classes)};
    if (!classes->classes)
        return TERRACE_NO_MEMORY;
    Grouping grouping = SAME_CONDITIONS;
    while (!find_sets(counts, grouping, classes))
        grouping++;
    classes->uniform = grouping == SAME_CONDITIONS;
    classes->count = counts->count;
    for (size_t i = 0; i < counts->count; i++) {
        const trc_count *row = &counts->rows[i];
        classes->classes[i] =
            (trc_class){.set = set_of(classes, &row->conditions, grouping),
                        .sites = row->sites,
                        .islands = row->islands,
                        .covered = row->covered,
                        .expected_covered = row->islands * trc_covered_from_hazard(hazards[i]),
                        .expected_bare = row->islands * exp(-hazards[i])};
    }
    qsort(classes->classes, classes->count, sizeof *classes->classes, by_set_and_size);
    return TERRACE_OK;
}

/* Whether the rows hold too few islands each for their deviance to follow chi-square. A row of n
 * islands adds about 1/n too much to the deviance, whose spread is sqrt(2 rows). */
static bool need_pooling(const trc_classes *rows) {
    double islands = 0;
    for (size_t i = 0; i < rows->count; i++)
        islands += rows->classes[i].islands;
    const double mean = islands / (double)rows->count;
    return mean < LEAST_IN_A_CLASS || (double)rows->count > mean * mean;
}

static double deviance_term(double observed, double expected) {
    return observed > 0 ? 2 * observed * (log(observed) - log(fmax(expected, DBL_MIN))) : 0;
}

trc_goodness trc_goodness_of(trc_classes *classes, int fitted_parameters) {
    trc_goodness goodness = {.chance = (double)NAN, .pooled = need_pooling(classes)};
    if (goodness.pooled)
        trc_classes_pool(classes);
    for (size_t i = 0; i < classes->count; i++) {
        const trc_class *class = &classes->classes[i];
        goodness.deviance +=
            fmax(deviance_term(class->covered, class->expected_covered) +
                     deviance_term(class->islands - class->covered, class->expected_bare),
                 0);
    }
    if (classes->count > (size_t)fitted_parameters) {
        goodness.degrees_of_freedom = (int)classes->count - fitted_parameters;
        /* Far beyond this the chance underflows, and GSL would call its error handler. */
        const double freedom = goodness.degrees_of_freedom;
        const bool remote = goodness.deviance > freedom + 25 * sqrt(2 * freedom) + 500;
        goodness.chance = remote ? 0 : gsl_cdf_chisq_Q(goodness.deviance, freedom);
    }
    return goodness;
}
