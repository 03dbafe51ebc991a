/* One piece of computing, as plain data: what is asked, and then what came of it. It touches
 * nothing else but the simulator that it is given, so it can run on any thread. */
#ifndef RESULTS_JOB_H
#define RESULTS_JOB_H

#include "physics/limit/solution.h"
#include "results/simulator.h"
#include "session/session.h"

typedef enum {
    JOB_FRAME,         /* the session's own model: its limit and its snapshot */
    JOB_LIMIT,         /* the limit alone */
    JOB_HISTORY,       /* Q(t) of a pin or of the other mode */
    JOB_EXPLORER_POINT /* `model` is the curve's key */
} JobKind;

typedef struct {
    JobKind kind;
    terrace_model model;
    bool solve, simulate;
    trc_solve_level level;
    int64_t t;
    trc_positions cursor;
    SweepAxis axis;
    int index; /* of the explorer's point */

    terrace_status status;
    terrace_solution *limit; /* it may be there though the job was cancelled later */
    trc_snapshot *snapshot;
    int64_t settling_time; /* as given, or else found with the snapshot */
    bool no_field;
    Failure why_no_field;
} Job;

/* Returns the job's status. A model without a field is no failure. */
terrace_status job_run(Job *job, Simulator *simulator, trc_progress progress);

/* Frees what came of it. */
void job_release(Job *job);

#endif
