/* Computes a session's results on the calling thread, for commands and exports. */
#ifndef RESULTS_COMPUTE_H
#define RESULTS_COMPUTE_H

#include "results/results.h"
#include "results/simulator.h"

typedef enum {
    WANT_SNAPSHOT, /* the field's numbers alone; fails for a model without a field */
    WANT_FRAME,    /* the limit, the snapshot if there is a field, and the sample walker */
    WANT_VIEW,     /* all that a picture of the session's view shows */
    WANT_LIMIT     /* the limits of the model and its pins, without any field */
} Wanted;

/* It keeps all that it has computed, so a later time costs only the difference. */
typedef struct Computation Computation;

/* NULL if there is no memory. The second uses a simulator that stays the caller's. */
Computation *computation_new(EngineOptions options);
Computation *computation_borrowing(Simulator *simulator);
void computation_free(Computation *computation);

/* The results hold until the next call. NULL on failure, or if the progress function cancels. */
const Results *computation_run(Computation *computation, const Session *session, Wanted wanted,
                               trc_progress progress, Failure *failure);

/* After computation_run with WANT_VIEW: the same view at an earlier time, for a frame of an
 * animation. Its `last_frame` is that run's results, which still hold. */
const Results *computation_earlier_frame(Computation *computation, const Session *session,
                                         trc_progress progress, Failure *failure);

#endif
