/* What a session needs: the jobs that are still to do, and the bundle of what is there. Commands
 * run the jobs one by one, and the visualizer hands them to threads. */
#ifndef RESULTS_NEEDS_H
#define RESULTS_NEEDS_H

#include "results/store.h"

/* Each fills in the next job of its kind, or is false if none is left. */

/* The limit and the snapshot of the session's own model and time. */
bool next_frame_job(Store *store, const Session *session, Job *job);

/* The limits of the session's model and its pins. */
bool next_limit_job(Store *store, const Session *session, Job *job);

typedef enum { SHOWN_IN_FILE, SHOWN_PAUSED, SHOWN_PLAYING } Showing;

/* The rest of the view: the explorer's points, or else the pins and the other mode. It needs a
 * frame of this model first. While playing, curves are computed well ahead of the time. */
bool next_comparison_job(Store *store, const Session *session, Showing showing, Job *job);

/* All but the sample walker and the tally. The field is that of `shown`, which may be NULL, or on
 * screen an earlier model than the session's. */
void gather_results(Store *store, const Session *session, const terrace_model *shown,
                    Results *results);

/* The sample walker is there when asked for, and in place of a field. */
bool shows_sample(const Session *session, const Results *results);

#endif
