/* k steps in about sqrt(k) sweeps. With C_j the Chebyshev polynomials, x^k = sum_j b_j(k) C_j(x),
 * where b_j(k) is the chance that k coin tosses leave a lead of j. The vectors C_j(T) p give the
 * field; their values on the contact set and the edges give Q, P and the escape on the way. */
#include <math.h>
#include <stdlib.h>

#include <gsl/gsl_math.h>

#include "physics/evolve/state.h"
#include "physics/numeric/linear.h"

/* The weights beyond sqrt(2 k TAIL_EXPONENT) add up to less than 2 e^-TAIL_EXPONENT = 2e-17. */
static const double TAIL_EXPONENT = 39;

static int64_t degree_for(const terrace_simulation *state, int64_t steps) {
    const terrace_model *model = &state->lattice.model;
    const double k = (double)steps;
    double degree = sqrt(2 * k * TAIL_EXPONENT);
    /* Far from a point start the field is tiny, and made by the terms around the degree at which
     * the wave C_j(T) p gets there. With them, a Q of 1e-100 keeps its digits. */
    if (model->start == TERRACE_START_POINT)
        degree += 2.0 * model->dim * model->size * k / ((double)state->t + k);
    return (int64_t)fmin(ceil(degree), k);
}

int64_t trc_jump_sweeps(const terrace_simulation *state, int64_t steps) {
    return degree_for(state, steps) + 1;
}

/* Fills b_j(k) for the j <= degree of k's parity; the others are 0 and left untouched. */
static void power_weights(int64_t k, int64_t degree, double *weights) {
    double chance = 1;
    double total = 0;
    for (int64_t j = k % 2; j <= degree; j += 2) {
        weights[j] = j == 0 ? chance : 2 * chance;
        total += weights[j];
        chance *= (double)(k - j) / (double)(k + j + 2);
    }
    for (int64_t j = k % 2; j <= degree; j += 2)
        weights[j] /= total;
}

/* The weights of 1 + x + ... + x^(k-1): 2 sum_{i>j} (i - j) b_i(k), halved at j = 0. */
static void running_weights(const double *power, int64_t degree, double *weights) {
    double beyond = 0;
    double moment = 0;
    for (int64_t j = degree; j >= 0; j--) {
        moment += beyond;
        weights[j] = j == 0 ? moment : 2 * moment;
        beyond += power[j];
    }
}

static void record_meeting_times(terrace_simulation *state, int64_t steps, const double *moments,
                                 double *weights) {
    const double scale = exp2(state->log2_scale);
    const int64_t end = state->t + steps;
    for (int64_t t = state->t; t < end;) {
        t = trc_history_next(t, end);
        const int64_t k = t - state->t - 1; /* the moments already include one hop */
        const int64_t degree = k == 0 ? 0 : degree_for(state, k);
        power_weights(k, degree, weights);
        double value = 0;
        for (int64_t j = k % 2; j <= degree; j += 2)
            value += weights[j] * moments[j];
        trc_history_record(&state->when, t, scale * fmax(value, 0));
    }
}

static void copy_scaled(const trc_lattice *lattice, trc_field *to, double factor,
                        const trc_field *from) {
    TRC_PARALLEL_ROWS(lattice)
    for (size_t site = 0; site < lattice->sites; site++) {
        double *out = trc_field_row(to, lattice, site);
        const double *in = trc_field_row(from, lattice, site);
        /* Rounding can leave a true 0 a hair below it. */
#pragma omp simd
        for (size_t i = 0; i < lattice->span; i++)
            out[i] = in[i] > 0 ? factor * in[i] : 0;
    }
}

terrace_status trc_jump(terrace_simulation *state, int64_t steps, trc_progress progress) {
    const trc_lattice *lattice = &state->lattice;
    const int64_t degree = degree_for(state, steps);
    const size_t terms = (size_t)degree + 2;
    double *power = trc_doubles(3 * terms + lattice->sites);
    if (!power)
        return TERRACE_NO_MEMORY;
    double *running = power + terms;
    double *moments = running + terms;
    double *gained = moments + terms;
    power_weights(steps, degree, power);
    running_weights(power, degree, running);

    trc_field *sum = &state->spare[1];
    copy_scaled(lattice, sum, power[0], &state->field);
    double escaped = 0;
    const int batch = trc_sweeps_batch(lattice);
    for (int64_t j = 0; j <= degree; j += batch) {
        if (!trc_progress_report(progress, (double)j / (double)terms)) {
            free(power);
            return TERRACE_CANCELLED;
        }
        const int count = (int)GSL_MIN(batch, degree + 1 - j);
        trc_sweep sweeps[TRC_MAX_BATCH];
        for (int i = 0; i < count; i++) {
            sweeps[i] = trc_state_queue_sweep(state, i);
            sweeps[i].recurrence = j + i > 0;
            sweeps[i].weight = power[j + i + 1];
            sweeps[i].sum = sweeps[i].weight > 0 ? sum : NULL;
        }
        trc_sweeps_run(lattice, sweeps, count);
        for (int i = 0; i < count; i++) {
            escaped += running[j + i] * trc_sweep_escaped(lattice, &sweeps[i]);
            trc_add_scaled(gained, running[j + i], sweeps[i].met, lattice->sites);
            moments[j + i] = trc_sum(sweeps[i].met, lattice->sites);
        }
    }
    copy_scaled(lattice, &state->field, 1, sum);

    const double scale = exp2(state->log2_scale);
    state->escaped += scale * fmax(escaped, 0);
    for (size_t site = 0; site < lattice->sites; site++)
        state->where[site] += scale * fmax(gained[site], 0);
    record_meeting_times(state, steps, moments, power);
    state->t += steps;
    free(power);
    return TERRACE_OK;
}
