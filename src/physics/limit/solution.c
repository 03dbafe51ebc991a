#include "physics/limit/solution.h"

#include <math.h>
#include <stdlib.h>

#include "physics/limit/first_meeting.h"
#include "physics/limit/green.h"
#include "physics/numeric/linear.h"

static terrace_status solve_interacting(terrace_solution *solution, const trc_free_pair *pair,
                                        bool timed, trc_progress progress) {
    const terrace_model *model = &solution->model;
    const size_t sites = trc_model_sites(model);
    double *where = solution->shape[TERRACE_INTERACTING];
    double moment = 0;
    if (model->start == TERRACE_START_POINT && trc_pair_in_contact(&model->point)) {
        where[trc_site_index(model, model->point.at[0])] = 1;
    } else {
        const terrace_status status =
            (model->dim == 1 ? trc_solve_by_antisymmetry
                             : trc_solve_by_renewal)(pair, progress, where, timed ? &moment : NULL);
        if (status != TERRACE_OK)
            return status;
    }
    for (size_t site = 0; site < sites; site++)
        where[site] = fmax(where[site], 0);
    const double total = trc_sum(where, sites);
    trc_scale(where, 1 / total, sites);
    /* Atoms that cannot leave are sure to meet: rounding should not say otherwise. */
    solution->total[TERRACE_INTERACTING] = isinf(model->les) ? 1 : fmin(total, 1);
    if (timed)
        solution->mean_time = moment / total;
    return TERRACE_OK;
}

static terrace_status fill(terrace_solution *solution, trc_solve_level level,
                           trc_progress progress) {
    const terrace_model *model = &solution->model;
    const bool timed = level == TRC_SOLVE_WHEN;
    trc_free_pair pair;
    terrace_status status = trc_free_pair_init(&pair, model, timed && model->dim == 2,
                                               trc_progress_part(progress, 0, 0.1));
    if (status == TERRACE_OK) {
        solution->total[TERRACE_NONINTERACTING] =
            trc_free_pair_meetings(&pair, solution->shape[TERRACE_NONINTERACTING]);
        solution->residence =
            pair.inverse_stay > 0 ? 1 / (2 * model->dim * pair.inverse_stay) : HUGE_VAL;
        if (level != TRC_SOLVE_MEAN_FIELD)
            status = solve_interacting(solution, &pair, timed, trc_progress_part(progress, 0.1, 1));
    }
    trc_free_pair_release(&pair);
    return status;
}

terrace_status trc_solve(const terrace_model *model, trc_solve_level level, trc_progress progress,
                         terrace_solution **solution) {
    *solution = NULL;
    if (!trc_model_is_valid(model))
        return TERRACE_INVALID;
    if (model->size > trc_max_solve_size(model->dim))
        return TERRACE_TOO_LARGE;
    if (!trc_model_is_separable(model) || trc_model_atoms(model) > 2 || trc_model_evaporates(model))
        return TERRACE_INVALID;
    terrace_solution *result = malloc(sizeof *result);
    if (!result)
        return TERRACE_NO_MEMORY;
    const size_t sites = trc_model_sites(model);
    *result = (terrace_solution){.model = *model,
                                 .total = {(double)NAN, (double)NAN},
                                 .shape = {trc_doubles(sites), trc_doubles(sites)},
                                 .mean_time = (double)NAN,
                                 .sites = (int)sites};
    const terrace_status status =
        result->shape[0] && result->shape[1] ? fill(result, level, progress) : TERRACE_NO_MEMORY;
    for (int mode = 0; mode < 2; mode++)
        result->omega_scaled[mode] =
            model->start == TERRACE_START_STATIONARY
                ? (double)sites * (double)sites * result->residence * result->total[mode]
                : (double)NAN;
    if (status == TERRACE_OK)
        *solution = result;
    else
        terrace_solution_free(result);
    return status;
}

uint64_t trc_solve_bytes(const terrace_model *model) {
    const uint64_t square = (uint64_t)model->size * (uint64_t)model->size * sizeof(double);
    return model->dim == 1 ? 3 * square : 18 * square + trc_green_bytes(model);
}

terrace_status terrace_solve(const terrace_model *model, terrace_progress_fn progress,
                             void *context, terrace_solution **solution) {
    return trc_solve(model, TRC_SOLVE_WHEN, trc_progress_whole(progress, context), solution);
}

void terrace_solution_free(terrace_solution *solution) {
    if (!solution)
        return;
    free(solution->shape[0]);
    free(solution->shape[1]);
    free(solution);
}

double terrace_solution_total(const terrace_solution *solution, terrace_mode mode) {
    return solution->total[mode];
}

const double *terrace_solution_shape(const terrace_solution *solution, terrace_mode mode) {
    return solution->shape[mode];
}

double terrace_solution_mean_time(const terrace_solution *solution) {
    return solution->mean_time;
}

double terrace_solution_residence(const terrace_solution *solution) {
    return solution->residence;
}

int terrace_solution_sites(const terrace_solution *solution) {
    return solution->sites;
}

double terrace_solution_evaporated(const terrace_solution *solution) {
    return solution->evaporated;
}

double terrace_solution_omega_scaled(const terrace_solution *solution, terrace_mode mode) {
    return solution->omega_scaled[mode];
}
