/* A simulation's life and what can be read from it. */
#include <math.h>
#include <stdlib.h>

#include "physics/evolve/seek.h"
#include "physics/evolve/snapshot.h"
#include "physics/numeric/linear.h"

enum { FIELDS = 3, SITE_ARRAYS = 1 + 2 * TRC_MAX_BATCH };

uint64_t terrace_simulation_bytes(const terrace_model *model) {
    /* Past the size limit the exact figure could overflow, and no longer matters. */
    if (trc_field_refusal(model))
        return UINT64_MAX;
    const uint64_t small_arrays = 2 * sizeof(double) * SITE_ARRAYS * trc_model_sites(model);
    return FIELDS * trc_field_bytes(model) + small_arrays + sizeof(terrace_simulation);
}

static terrace_status allocate_parts(terrace_simulation *state, const terrace_model *model) {
    terrace_status status = trc_lattice_init(&state->lattice, model);
    if (status == TERRACE_OK)
        status = trc_start_init(&state->start, model);
    if (status == TERRACE_OK)
        status = trc_spectrum_find(model, &state->spectrum);
    if (status != TERRACE_OK)
        return status;
    const size_t sites = state->lattice.sites;
    state->where = trc_doubles(SITE_ARRAYS * sites);
    if (!state->where || !trc_field_init(&state->field, &state->lattice) ||
        !trc_field_init(&state->spare[0], &state->lattice) ||
        !trc_field_init(&state->spare[1], &state->lattice))
        return TERRACE_NO_MEMORY;
    for (size_t i = 0; i < TRC_MAX_BATCH; i++) {
        state->met[i] = state->where + (1 + 2 * i) * sites;
        state->scratch[i] = state->met[i] + sites;
    }
    return TERRACE_OK;
}

terrace_status terrace_simulation_alloc(const terrace_model *model,
                                        terrace_simulation **simulation) {
    *simulation = NULL;
    if (!trc_model_is_valid(model))
        return TERRACE_INVALID;
    if (trc_field_refusal(model))
        return TERRACE_TOO_LARGE;
    if (!trc_model_is_separable(model) || trc_model_evaporates(model) || trc_model_atoms(model) > 2)
        return TERRACE_INVALID;
    terrace_simulation *state = calloc(1, sizeof *state);
    const terrace_status status = state ? allocate_parts(state, model) : TERRACE_NO_MEMORY;
    if (status != TERRACE_OK) {
        terrace_simulation_free(state);
        return status;
    }
    /* The caller has had no chance yet to limit the threads. */
    state->lattice.threads = 1;
    trc_rewind(state);
    state->lattice.threads = 0;
    *simulation = state;
    return TERRACE_OK;
}

void terrace_simulation_free(terrace_simulation *simulation) {
    if (!simulation)
        return;
    trc_field_release(&simulation->field);
    trc_field_release(&simulation->spare[0]);
    trc_field_release(&simulation->spare[1]);
    trc_start_release(&simulation->start);
    trc_lattice_release(&simulation->lattice);
    free(simulation->where);
    free(simulation);
}

void terrace_simulation_set_method(terrace_simulation *simulation, terrace_method method) {
    simulation->method = method;
}

void terrace_simulation_set_threads(terrace_simulation *simulation, int threads) {
    simulation->lattice.threads = threads;
}

void terrace_simulation_set_progress(terrace_simulation *simulation, terrace_progress_fn progress,
                                     void *context) {
    simulation->progress = trc_progress_whole(progress, context);
}

int64_t terrace_simulation_time(const terrace_simulation *simulation) {
    return simulation->t;
}

double terrace_simulation_nucleated(const terrace_simulation *simulation) {
    return trc_sum(simulation->where, simulation->lattice.sites);
}

double terrace_simulation_escaped(const terrace_simulation *simulation) {
    return fmin(simulation->escaped, 1);
}

double terrace_simulation_surviving(const terrace_simulation *simulation) {
    return fmin(simulation->mass * exp2(simulation->log2_scale), 1);
}

const double *terrace_simulation_where(const terrace_simulation *simulation) {
    return simulation->where;
}

size_t terrace_simulation_when(const terrace_simulation *simulation, const int64_t **times,
                               const double **values) {
    *times = simulation->when.times;
    *values = simulation->when.values;
    return simulation->when.count;
}

double terrace_simulation_field(const terrace_simulation *simulation, size_t first, size_t second) {
    const trc_lattice *lattice = &simulation->lattice;
    if (first >= lattice->sites || second >= lattice->sites)
        return 0;
    return trc_field_row(&simulation->field, lattice, first)[lattice->offset[second]] *
           exp2(simulation->log2_scale);
}

double terrace_simulation_field_at(const terrace_simulation *simulation, const size_t *sites) {
    return terrace_simulation_field(simulation, sites[0], sites[1]);
}

double terrace_simulation_evaporated(const terrace_simulation *simulation) {
    (void)simulation;
    return 0;
}

void terrace_simulation_set_checkpoint_budget(terrace_simulation *simulation, uint64_t bytes) {
    (void)simulation;
    (void)bytes;
}

const trc_history *trc_simulation_history(const terrace_simulation *simulation) {
    return &simulation->when;
}
