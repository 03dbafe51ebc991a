/* Any number of steps at once, when only two modes are left, with eigenvalues r and -q. Then
 * T^k p = r^k (A_k p + B_k T p), where A_k and B_k are never negative. */
#include <math.h>

#include "physics/evolve/state.h"
#include "physics/numeric/linear.h"

typedef struct {
    double now, next; /* A and B */
} Mix;

/* The field and its next two steps, held in the spare fields. */
static void look_ahead(terrace_simulation *state, double escaped[2]) {
    escaped[0] = trc_state_hop(state, &state->field, &state->spare[0], state->met[0]);
    escaped[1] = trc_state_hop(state, &state->spare[0], &state->spare[1], state->met[1]);
}

/* The Rayleigh quotient of (T - other) p, as its distance from `guess`. Subtracting cell by cell
 * keeps the digits of a gap far below 1. */
static double eigenvalue_correction(terrace_simulation *state, double guess, double other) {
    const trc_lattice *lattice = &state->lattice;
    TRC_PARALLEL_ROWS(lattice)
    for (size_t site = 0; site < lattice->sites; site++) {
        const double *now = trc_field_row(&state->field, lattice, site);
        const double *next = trc_field_row(&state->spare[0], lattice, site);
        const double *after = trc_field_row(&state->spare[1], lattice, site);
        double residual = 0;
        double norm = 0;
#pragma omp simd reduction(+ : residual, norm)
        for (size_t i = 0; i < lattice->span; i++) {
            const double mode = next[i] - other * now[i];
            residual += mode * ((after[i] - other * next[i]) - guess * mode);
            norm += mode * mode;
        }
        state->scratch[0][site] = residual;
        state->scratch[1][site] = norm;
    }
    const double norm = trc_sum(state->scratch[1], lattice->sites);
    return norm > 0 ? trc_sum(state->scratch[0], lattice->sites) / norm : 0;
}

void trc_tail_measure(terrace_simulation *state) {
    const terrace_model *model = &state->lattice.model;
    const double least_ratio = 1e-3; /* a faster alternating mode has died, and is only noise */
    const int rounds = 4;            /* each one squares the error */
    double escaped[2];
    look_ahead(state, escaped);

    double smooth = exp(-state->spectrum.slowest);
    double alternating = smooth;
    trc_tail tail = {.known = true};
    for (int round = 0; round < rounds; round++) {
        const double rise = eigenvalue_correction(state, smooth, -alternating);
        if (!(smooth + rise > 0))
            break;
        tail.smooth_rate = -(log(smooth) + log1p(rise / smooth));
        smooth += rise;
        const double fall = eigenvalue_correction(state, -alternating, smooth);
        const double ratio = fmax(-fall / alternating, least_ratio * smooth / alternating - 1);
        tail.alternating_rate = -(log(alternating) + log1p(ratio));
        alternating = fmin(exp(-tail.alternating_rate), smooth);
    }
    /* Behind a high barrier the free pair's rate is below rounding, but it is known exactly. */
    if (model->mode == TERRACE_NONINTERACTING)
        tail.smooth_rate = state->spectrum.slowest;
    /* Without bounces the lattice is bipartite and the two rates are one. */
    if (model->les == 0 || tail.alternating_rate < tail.smooth_rate)
        tail.alternating_rate = tail.smooth_rate;
    state->tail = tail;
}

/* Weighs p and T p so that the smooth mode counts `smooth` times and the other `alternating`. */
static Mix mix_of(const trc_tail *tail, double smooth, double alternating) {
    const double r = exp(-tail->smooth_rate);
    const double q = exp(-tail->alternating_rate);
    return (Mix){fmax(q * smooth + r * alternating, 0) / (r + q),
                 fmax(smooth - alternating, 0) / (r + q)};
}

/* (-q/r)^k */
static double alternation(const trc_tail *tail, int64_t k) {
    return (k % 2 ? -1 : 1) * exp((tail->smooth_rate - tail->alternating_rate) * (double)k);
}

/* 1 + T + ... + T^(k-1) */
static Mix running_mix(const trc_tail *tail, int64_t steps) {
    const double k = (double)steps;
    const double rate = tail->smooth_rate;
    const double smooth = rate > 0 ? expm1(-rate * k) / expm1(-rate) : k;
    const double alternating =
        (1 - exp(-rate * k) * alternation(tail, steps)) / (1 + exp(-tail->alternating_rate));
    return mix_of(tail, smooth, alternating);
}

void trc_coast(terrace_simulation *state, int64_t steps) {
    const trc_lattice *lattice = &state->lattice;
    const trc_tail *tail = &state->tail;
    const double log2_decay = -tail->smooth_rate / log(2);
    const double scale = exp2(state->log2_scale);
    double escaped[2];
    look_ahead(state, escaped);

    const Mix running = running_mix(tail, steps);
    state->escaped += scale * (running.now * escaped[0] + running.next * escaped[1]);
    trc_add_scaled(state->where, scale * running.now, state->met[0], lattice->sites);
    trc_add_scaled(state->where, scale * running.next, state->met[1], lattice->sites);

    const double met_now = trc_sum(state->met[0], lattice->sites);
    const double met_next = trc_sum(state->met[1], lattice->sites);
    const int64_t end = state->t + steps;
    for (int64_t t = state->t; t < end;) {
        t = trc_history_next(t, end);
        const int64_t k = t - state->t - 1;
        const Mix mix = mix_of(tail, 1, alternation(tail, k));
        trc_history_record(&state->when, t,
                           exp2(state->log2_scale + log2_decay * (double)k) *
                               (mix.now * met_now + mix.next * met_next));
    }

    const Mix mix = mix_of(tail, 1, alternation(tail, steps));
    TRC_PARALLEL_ROWS(lattice)
    for (size_t site = 0; site < lattice->sites; site++) {
        double *row = trc_field_row(&state->field, lattice, site);
        trc_scale(row, mix.now, lattice->span);
        trc_add_scaled(row, mix.next, trc_field_row(&state->spare[0], lattice, site),
                       lattice->span);
    }
    state->log2_scale += log2_decay * (double)steps;
    state->t = end;
}
