/* The thread of the random walks. Their number grows slowly enough to watch it converge. */
#ifndef UI_FEEDS_HISTOGRAM_H
#define UI_FEEDS_HISTOGRAM_H

#include "results/tally.h"
#include "ui/feeds/worker.h"

typedef struct {
    Tally shown; /* a copy of the worker's tally after its last round */
    bool growing;
    double next_round;
    Worker *worker;
    struct {
        terrace_model model;
        uint32_t seed;
        int64_t walks, steps;
        GrowingTally grown;
    } job;
} HistogramFeed;

/* Stop it whether or not this succeeds. It must not move while it runs. */
bool histogram_start(HistogramFeed *feed, void (*wake)(void));
void histogram_stop(HistogramFeed *feed);

/* A NULL model forgets the tally. True when the tally has changed. */
bool histogram_follow(HistogramFeed *feed, const terrace_model *model, uint32_t seed);

#endif
