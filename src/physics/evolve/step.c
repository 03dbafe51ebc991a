/* The literal way: the evolution equation, once for every step. */
#include <gsl/gsl_math.h>

#include "physics/evolve/state.h"

terrace_status trc_step(terrace_simulation *state, int64_t steps, trc_progress progress) {
    const trc_layout *layout = &state->layout;
    const double scale = exp2(state->now.log2_scale);
    const int batch = trc_passes_batch(layout);
    for (int64_t done = 0; done < steps; done += batch) {
        if (!trc_progress_report(progress, (double)done / (double)steps))
            return TERRACE_CANCELLED;
        const int count = (int)GSL_MIN(batch, steps - done);
        trc_pass passes[TRC_MAX_BATCH];
        for (int i = 0; i < count; i++)
            passes[i] = trc_state_queue_pass(state, i);
        trc_passes_run(layout, passes, count);
        for (int i = 0; i < count; i++) {
            const trc_outcome outcome = trc_pass_outcome(layout, &passes[i]);
            trc_state_credit(state, &outcome, 1);
            trc_history_record(state->now.when, ++state->now.t, scale * outcome.met);
        }
    }
    return TERRACE_OK;
}
