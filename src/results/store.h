/* What has been computed, by model, so that no work is done twice. One thread uses it. */
#ifndef RESULTS_STORE_H
#define RESULTS_STORE_H

#include "results/job.h"
#include "results/results.h"

typedef struct {
    bool tried[EXPLORER_CAPACITY];
    terrace_solution *scalars[EXPLORER_CAPACITY]; /* NULL where the solver refused */
} StoredCurve;

typedef struct Stored {
    terrace_model model;

    /* A limit covers both modes, and is kept under the interacting one. */
    terrace_solution *limit;
    trc_solve_level level;
    bool no_limit; /* solving failed */

    trc_snapshot *snapshot; /* the latest */
    uint64_t snapshot_bytes;
    int64_t settling_time; /* 0 until there has been a snapshot */
    char no_field[200];    /* why there is none, or empty */

    trc_history *when; /* the longest so far */
    int64_t when_end;
    bool no_history; /* there was no room for its field beside the session's own */

    StoredCurve *curves[2]; /* by SweepAxis, if the model is an explorer's key */

    bool in_use;
    struct Stored *next; /* used longer ago */
} Stored;

/* All zero is empty. */
typedef struct {
    Stored *first;
} Store;

void store_release(Store *store);

/* Each is NULL if nothing is known. What they find counts as in use until the next store_trim. */
Stored *store_find(Store *store, const terrace_model *model);
Stored *store_find_limit(Store *store, const terrace_model *model);

/* Takes what came of a job. A failure is noted too, so that the job is not asked for again; that
 * of a JOB_FRAME is left to the caller. False if memory runs out. */
bool store_keep(Store *store, Job *job);

/* Drops what was used longest ago, until what is not in use fits in `budget` bytes. */
void store_trim(Store *store, uint64_t budget);

#endif
