#include "physics/limit/free_pair.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "physics/limit/lone_atom.h"
#include "physics/numeric/linear.h"

/* The stationary start has P_NI = x^2/N, and the moment is the integral over s of the same with
 * each x decayed for s/2. Here the slowest mode's own square is left out. */
static void add_stationary_term(const trc_lone_atom *atom, const double *visits, double slow_decay,
                                double weight, size_t sites, double *sum) {
    for (size_t site = 0; site < sites; site++)
        sum[site] +=
            weight * visits[site] *
            (2 * slow_decay * atom->slow_density[site] + atom->inverse_stay * visits[site]);
}

static terrace_status sum_stationary(trc_free_pair *pair, const trc_lone_atom *atom, bool moment,
                                     trc_progress progress) {
    const size_t sites = trc_model_sites(&pair->model);
    /* slow still holds the lone atom's mode. */
    pair->overlap =
        trc_dot(atom->slow_density, pair->slow, sites) * trc_sum(pair->slow, sites) / (double)sites;
    add_stationary_term(atom, atom->fast_visits, 1, 1, sites, pair->fast[TRC_TOTAL]);
    if (!moment)
        return TERRACE_OK;
    double *visits = trc_doubles(sites);
    terrace_status status = visits ? TERRACE_OK : TERRACE_NO_MEMORY;
    for (int node = 0; status == TERRACE_OK && node < pair->rule.count; node++) {
        const double time = pair->rule.time[node] / 2;
        status = trc_fast_visits(&pair->model, &pair->modes, time, visits);
        add_stationary_term(atom, visits, exp(-time * pair->gap), pair->rule.weight[node], sites,
                            pair->fast[TRC_MOMENT]);
        if (!trc_progress_report(progress, (double)node / pair->rule.count))
            status = TERRACE_CANCELLED;
    }
    free(visits);
    return status;
}

static double mode_overlap(const trc_free_pair *pair, int k, int atom, int axis) {
    return pair->model.start == TERRACE_START_POINT
               ? trc_mode(&pair->modes, k)[pair->model.point.at[atom][axis]]
               : pair->modes.uniform[k];
}

/* One atom's density along one axis after diffusing for `time`. */
static void spread(const trc_free_pair *pair, int atom, int axis, double time, double *density) {
    const int size = pair->model.size;
    int from = 0;
    int to = size;
    /* Out of a point's reach the modes cancel to rounding noise, which would swamp the tiny
     * chance that atoms in far corners meet. */
    if (pair->model.start == TERRACE_START_POINT) {
        const double reach = 9 * sqrt(time) + 12;
        from = (int)fmax(pair->model.point.at[atom][axis] - reach, 0);
        to = (int)fmin(pair->model.point.at[atom][axis] + reach, size);
    }
    memset(density, 0, (size_t)size * sizeof *density);
    for (int k = trc_modes_alive(&pair->modes, time) - 1; k >= 0; k--) {
        const double weight = mode_overlap(pair, k, atom, axis) * exp(-time * pair->modes.gap[k]);
        if (weight != 0)
            trc_add_scaled(density + from, weight, trc_mode(&pair->modes, k) + from,
                           (size_t)(to - from));
    }
}

/* The uniform and point starts are products over the coordinates, and stay so at every node. */
static terrace_status sum_product(trc_free_pair *pair, int powers, trc_progress progress) {
    const int dim = pair->model.dim;
    const size_t size = (size_t)pair->model.size;
    double *together = trc_doubles((TRC_MAX_DIM + 1) * size);
    if (!together)
        return TERRACE_NO_MEMORY;
    double *partner = together + TRC_MAX_DIM * size;
    const double *last_axis = together + (size_t)(dim - 1) * size;
    const size_t lines = trc_model_sites(&pair->model) / size;

    bool wanted = true;
    for (int node = 0; wanted && node < pair->rule.count; node++) {
        for (int axis = 0; axis < dim; axis++) {
            double *both = together + (size_t)axis * size;
            spread(pair, 0, axis, pair->rule.time[node] / (2 * dim), both);
            spread(pair, 1, axis, pair->rule.time[node] / (2 * dim), partner);
            for (size_t n = 0; n < size; n++)
                both[n] *= partner[n];
        }
        for (int power = 0; power < powers; power++) {
            const double weight = trc_node_weight(&pair->rule, node, (trc_power)power);
            for (size_t x = 0; x < lines; x++)
                trc_add_scaled(pair->fast[power] + x * size, weight * (dim == 2 ? together[x] : 1),
                               last_axis, size);
        }
        wanted = trc_progress_report(progress, (double)node / pair->rule.count);
    }
    free(together);
    pair->overlap = 1;
    for (int axis = 0; axis < dim; axis++)
        pair->overlap *= mode_overlap(pair, 0, 0, axis) * mode_overlap(pair, 0, 1, axis);
    return wanted ? TERRACE_OK : TERRACE_CANCELLED;
}

static terrace_status sum_meetings(trc_free_pair *pair, const trc_lone_atom *atom, bool moment,
                                   trc_progress progress) {
    const size_t sites = trc_model_sites(&pair->model);
    const bool stationary = pair->model.start == TERRACE_START_STATIONARY;
    const int powers = moment ? TRC_POWERS : 1;
    trc_slowest_mode(&pair->model, &pair->modes, pair->slow);
    const terrace_status status = stationary ? sum_stationary(pair, atom, moment, progress)
                                             : sum_product(pair, powers, progress);
    for (size_t site = 0; site < sites; site++)
        pair->slow[site] *= pair->slow[site];
    for (int power = 0; !stationary && power < powers; power++) {
        const double included = trc_quadrature_sum(&pair->rule, pair->gap, (trc_power)power);
        trc_add_scaled(pair->fast[power], -pair->overlap * included, pair->slow, sites);
    }
    return status;
}

terrace_status trc_free_pair_init(trc_free_pair *pair, const terrace_model *model, bool moment,
                                  trc_progress progress) {
    const size_t sites = trc_model_sites(model);
    *pair = (trc_free_pair){.model = *model, .slow = trc_doubles((1 + TRC_POWERS) * sites)};
    if (!pair->slow)
        return TERRACE_NO_MEMORY;
    pair->fast[TRC_TOTAL] = pair->slow + sites;
    pair->fast[TRC_MOMENT] = pair->slow + 2 * sites;
    terrace_status status = trc_modes_init(&pair->modes, model);
    if (status != TERRACE_OK)
        return status;
    pair->gap = pair->modes.gap[0];
    trc_quadrature_init(&pair->rule, model, &pair->modes);

    trc_lone_atom atom;
    status = trc_lone_atom_init(&atom, model, &pair->modes);
    pair->inverse_stay = atom.inverse_stay;
    if (status == TERRACE_OK)
        status = sum_meetings(pair, &atom, moment, progress);
    trc_lone_atom_release(&atom);
    return status;
}

void trc_free_pair_release(trc_free_pair *pair) {
    trc_modes_release(&pair->modes);
    free(pair->slow);
    pair->slow = NULL;
}

double trc_free_pair_meetings(const trc_free_pair *pair, double *shape) {
    const size_t sites = trc_model_sites(&pair->model);
    for (size_t site = 0; site < sites; site++)
        shape[site] =
            fmax(pair->gap * pair->fast[TRC_TOTAL][site] + pair->overlap * pair->slow[site], 0);
    const double gap_times_total = trc_sum(shape, sites);
    trc_scale(shape, 1 / gap_times_total, sites);
    return pair->gap > 0 ? gap_times_total / pair->gap : HUGE_VAL;
}
