/* The literal route: the evolution equation, once for every step. */
#include <math.h>

#include <gsl/gsl_math.h>

#include "physics/evolve/state.h"
#include "physics/numeric/linear.h"

double trc_state_hop(terrace_simulation *state, const trc_field *in, trc_field *out, double *met) {
    trc_sweep sweep = {.in = *in, .out = *out, .outward = state->scratch[0]};
    sweep.met = met;
    trc_sweeps_run(&state->lattice, &sweep, 1);
    return trc_sweep_escaped(&state->lattice, &sweep);
}

trc_sweep trc_state_queue_sweep(terrace_simulation *state, int place) {
    const trc_sweep sweep = {.in = state->field,
                             .out = state->spare[0],
                             .met = state->met[place],
                             .outward = state->scratch[place]};
    trc_field_swap(&state->field, &state->spare[0]);
    return sweep;
}

terrace_status trc_step(terrace_simulation *state, int64_t steps, trc_progress progress) {
    const trc_lattice *lattice = &state->lattice;
    const double scale = exp2(state->log2_scale);
    const int batch = trc_sweeps_batch(lattice);
    for (int64_t done = 0; done < steps; done += batch) {
        if (!trc_progress_report(progress, (double)done / (double)steps))
            return TERRACE_CANCELLED;
        const int count = (int)GSL_MIN(batch, steps - done);
        trc_sweep sweeps[TRC_MAX_BATCH];
        for (int i = 0; i < count; i++)
            sweeps[i] = trc_state_queue_sweep(state, i);
        trc_sweeps_run(lattice, sweeps, count);
        for (int i = 0; i < count; i++) {
            state->escaped += scale * trc_sweep_escaped(lattice, &sweeps[i]);
            trc_add_scaled(state->where, scale, sweeps[i].met, lattice->sites);
            trc_history_record(&state->when, ++state->t,
                               scale * trc_sum(sweeps[i].met, lattice->sites));
        }
    }
    return TERRACE_OK;
}
