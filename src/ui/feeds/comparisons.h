/* The thread of all that is drawn beside the session's own field: the other mode, the pins and the
 * explorer's points. */
#ifndef UI_FEEDS_COMPARISONS_H
#define UI_FEEDS_COMPARISONS_H

#include "results/store.h"
#include "ui/feeds/worker.h"

typedef struct {
    Worker *worker;
    Job job;
    Simulator simulator;
    terrace_model last_other_mode, last_chosen; /* the latest that could be shown */
} ComparisonFeed;

/* Stop it whether or not this succeeds. It must not move while it runs. */
bool comparisons_start(ComparisonFeed *feed, EngineOptions options, void (*wake)(void));
void comparisons_stop(ComparisonFeed *feed);

/* Stores what the worker has finished. True if there was something. */
bool comparisons_collect(ComparisonFeed *feed, Store *store);

/* Hands the worker its next job. A NULL session wants none. While playing it leaves all threads but
 * one to the session's own field. */
void comparisons_follow(ComparisonFeed *feed, Store *store, const Session *session, bool playing,
                        int threads);

/* Lets the other mode's curve and the explorer's chosen point from before stand in while the new
 * ones are computed. They would otherwise flicker while a key is held. */
void comparisons_fill_gaps(ComparisonFeed *feed, Store *store, Results *results);

#endif
