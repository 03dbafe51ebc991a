/* Computes a session's results on the calling thread, for commands and exports. */
#ifndef RESULTS_COMPUTE_H
#define RESULTS_COMPUTE_H

#include "results/results.h"

typedef struct {
    terrace_method method;
    int threads;
} EngineOptions;

typedef enum {
    WANT_SNAPSHOT, /* the field's numbers alone; fails for a model without a field */
    WANT_VIEW,     /* all that a picture of the session's view shows */
    WANT_LIMIT     /* the limits of the model and its pins, without any field */
} Wanted;

/* It keeps its simulation and all that it has computed, so a later time costs only the difference.
 */
typedef struct Computation Computation;

/* NULL if there is no memory. */
Computation *computation_new(EngineOptions options);
void computation_free(Computation *computation);

/* The results hold until the next call. NULL on failure, or if the progress function cancels. */
const Results *computation_run(Computation *computation, const Session *session, Wanted wanted,
                               trc_progress progress, Failure *failure);

#endif
