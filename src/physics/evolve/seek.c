/* Plans the way to a time as stretches, each stepped, jumped or coasted. */
#include "physics/evolve/seek.h"

#include <math.h>
#include <string.h>

#include "physics/numeric/linear.h"

/* A jump's error is relative to the field it starts from, so it may lose only e^-7 of it. */
static const double JUMP_DECAY = 7;
/* The faster modes count as gone at e^-30 = 1e-13 of the field. */
static const double RELAXED_EXPONENT = 30;
/* A jump's sweep moves three fields through memory where a step moves two. */
static const double SWEEP_COST = 1.5;
/* Stepping stops to rescale after this many steps, or this much decay. */
static const double LONGEST_WALK = 256;
static const double WALK_DECAY = 100;

/* Updates mass and norm, and moves the field's magnitude into its scale. */
static void update_norms(terrace_simulation *state) {
    const trc_lattice *lattice = &state->lattice;
    TRC_PARALLEL_ROWS(lattice)
    for (size_t site = 0; site < lattice->sites; site++) {
        const double *row = trc_field_row(&state->field, lattice, site);
        state->scratch[0][site] = trc_sum(row, lattice->span);
        state->scratch[1][site] = trc_dot(row, row, lattice->span);
    }
    state->mass = trc_sum(state->scratch[0], lattice->sites);
    state->log_norm =
        log(trc_sum(state->scratch[1], lattice->sites)) / 2 + state->log2_scale * log(2);
    if (!isnormal(state->mass) || state->mass > 0x1p-32)
        return;
    const int shift = -ilogb(state->mass);
    TRC_PARALLEL_ROWS(lattice)
    for (size_t site = 0; site < lattice->sites; site++)
        trc_scale(trc_field_row(&state->field, lattice, site), ldexp(1, shift), lattice->span);
    state->mass = ldexp(state->mass, shift);
    state->log2_scale -= shift;
}

void trc_rewind(terrace_simulation *state) {
    const trc_lattice *lattice = &state->lattice;
    TRC_PARALLEL_ROWS(lattice)
    for (size_t first = 0; first < lattice->sites; first++) {
        double *row = trc_field_row(&state->field, lattice, first);
        for (size_t second = 0; second < lattice->sites; second++)
            row[lattice->offset[second]] =
                trc_start_value(&state->start, (size_t[]){first, second});
        state->where[first] = row[lattice->offset[first]];
        if (lattice->model.mode == TERRACE_INTERACTING)
            row[lattice->offset[first]] = 0;
    }
    state->t = 0;
    state->log2_scale = 0;
    state->escaped = 0;
    state->tail = (trc_tail){0};
    state->when.count = 0;
    trc_history_record(&state->when, 0, trc_sum(state->where, lattice->sites));
    update_norms(state);
    state->log_rest = state->log_norm;
}

static bool has_relaxed(const terrace_simulation *state) {
    return isinf(state->log_norm) || state->log_rest < state->log_norm - RELAXED_EXPONENT;
}

/* An estimate, on the long side. */
static double steps_to_relax(const terrace_simulation *state) {
    const double separation = state->spectrum.rest - state->spectrum.slowest;
    const double exponent = state->log_rest - state->log_norm + RELAXED_EXPONENT + 1;
    return fmax(exponent / fmax(separation, state->spectrum.rest / 8), 4);
}

static double longest_jump(const terrace_simulation *state) {
    double steps = fmin(JUMP_DECAY / state->spectrum.slowest_bound, steps_to_relax(state));
    /* From a point the field first falls as a power of t, faster than any rate tells. */
    if (state->lattice.model.start == TERRACE_START_POINT)
        steps = fmin(steps, 64 + 7 * (double)state->t);
    return steps;
}

static int64_t whole_steps(double wanted, int64_t remaining) {
    return (int64_t)fmax(fmin(wanted, (double)remaining), 1);
}

typedef struct {
    enum { STEP, JUMP, COAST } route;
    int64_t steps;
} Stretch;

static Stretch plan_stretch(const terrace_simulation *state, int64_t remaining) {
    const int64_t coast_sweeps = 3;
    double walk = fmin(LONGEST_WALK, WALK_DECAY / state->spectrum.slowest_bound);
    if (state->method == TERRACE_METHOD_AUTO && remaining > coast_sweeps) {
        if (state->tail.known || has_relaxed(state))
            return (Stretch){COAST, remaining};
        const int64_t jump = whole_steps(longest_jump(state), remaining);
        if (SWEEP_COST * (double)trc_jump_sweeps(state, jump) < (double)jump)
            return (Stretch){JUMP, jump};
        walk = fmin(walk, steps_to_relax(state));
    }
    return (Stretch){STEP, whole_steps(walk, remaining)};
}

static terrace_status travel(terrace_simulation *state, Stretch stretch, trc_progress progress) {
    const int64_t departure = state->t;
    terrace_status status = TERRACE_OK;
    if (stretch.route == COAST) {
        if (!state->tail.known)
            trc_tail_measure(state);
        trc_coast(state, stretch.steps);
    } else {
        status = (stretch.route == JUMP ? trc_jump : trc_step)(state, stretch.steps, progress);
    }
    if (status == TERRACE_CANCELLED && stretch.route == JUMP) {
        trc_rewind(state);
        return status;
    }
    update_norms(state);
    const double decayed = state->log_rest - state->spectrum.rest * (double)(state->t - departure);
    state->log_rest = fmin(decayed, state->log_norm);
    return status;
}

terrace_status terrace_simulation_seek(terrace_simulation *simulation, int64_t t) {
    if (t < 0 || t > TRC_MAX_TIME)
        return TERRACE_INVALID;
    if (t < simulation->t)
        trc_rewind(simulation);
    trc_progress left = simulation->progress;
    terrace_status status = TERRACE_OK;
    while (status == TERRACE_OK && simulation->t < t) {
        const Stretch stretch = plan_stretch(simulation, t - simulation->t);
        double laborious = (double)(t - simulation->t);
        if (simulation->method == TERRACE_METHOD_AUTO)
            laborious = fmin(laborious, steps_to_relax(simulation));
        const double share = fmin((double)stretch.steps / laborious, 1);
        status = travel(simulation, stretch, trc_progress_part(left, 0, share));
        left = trc_progress_part(left, share, 1);
    }
    return status;
}
