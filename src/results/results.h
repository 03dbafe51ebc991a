/* All that has been computed for a session, as the figures read it. The pointers are borrowed:
 * they hold until whatever gave the bundle computes or collects again.
 *
 * A command gets a complete bundle. On screen, parts are NULL until they arrive, and `model` and
 * `t` may lag behind the session's. */
#ifndef RESULTS_RESULTS_H
#define RESULTS_RESULTS_H

#include "physics/limit/solution.h"
#include "results/sample.h"
#include "session/session.h"

/* A model drawn beside the session's own: a pin, or the other interaction mode. */
typedef struct {
    const terrace_solution *limit; /* it may lack the mean time */
    const trc_history *when;       /* may run past the end of the time axis */
    bool no_field;                 /* `when` will never come: the field is too large */
} ComparedModel;

/* Where many random walks ended in a meeting. */
typedef struct {
    terrace_model model;
    uint32_t seed;
    int64_t pairs, steps;
    double *counts; /* meetings by site */
} Tally;

enum { EXPLORER_CAPACITY = 128 };

typedef struct {
    double value;                  /* les or L */
    double place;                  /* on the axis: les/L or L */
    const terrace_solution *limit; /* its scalars; NULL until it is known */
} ExplorerPoint;

/* One model's limit along the explorer's axis, in rising order, with the stationary start. */
typedef struct {
    int count;
    ExplorerPoint points[EXPLORER_CAPACITY];
} ExplorerCurve;

typedef struct {
    int curve_count; /* 0 unless view.explorer is set */
    /* The session's model, then each pin. A pin that would repeat an earlier curve has no points.
     */
    ExplorerCurve curves[1 + MAX_PINS];
    const terrace_solution *chosen; /* the session's model with the stationary start, with shapes */
} Explorer;

typedef struct Results {
    /* Nothing of the field, Q or P can be drawn while `limit` is NULL. Once it is set, it, the
     * snapshot and the sample are all of this model and time. */
    terrace_model model;
    int64_t t;
    const terrace_solution *limit;
    const trc_snapshot *snapshot; /* NULL for a model without a field */
    const char *no_field;         /* then why, as a sentence for the user */

    int64_t settling_time; /* the step by which nothing more changes; 0 without a snapshot */
    int64_t time_axis_end; /* where the axis of Q(t) ends */
    ComparedModel other_mode;
    ComparedModel pins[MAX_PINS]; /* by the index in view.pins */
    const Sample *sample;         /* NULL unless the sample walker is shown */
    const Tally *tally;           /* NULL unless the histogram is shown and has a pair */
    Explorer explorer;

    /* For a frame of an animation, the results of its last frame, from which the axes take their
     * ranges. Otherwise NULL. */
    const struct Results *last_frame;
} Results;

/* les/L, or L. */
static inline double explorer_place(const terrace_model *model, SweepAxis axis) {
    return axis == SWEEP_LES ? model->les / model->size : model->size;
}

#endif
