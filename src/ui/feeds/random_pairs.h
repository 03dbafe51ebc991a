/* Many sample pairs, and where they met. Their number grows slowly enough to watch it converge. */
#ifndef UI_FEEDS_RANDOM_PAIRS_H
#define UI_FEEDS_RANDOM_PAIRS_H

#include "results/results.h"
#include "ui/feeds/worker.h"

enum { MOST_PAIRS = 200000 };

typedef struct {
    Tally tally; /* its counts are NULL while there is nothing to show */
    bool growing;
    double next_round;
    Worker *worker;
    struct {
        Tally tally;
        trc_walker *walker;
        int64_t goal;
    } job;
} RandomPairs;

bool random_pairs_start(RandomPairs *random_pairs, void (*wake)(void));
void random_pairs_stop(RandomPairs *random_pairs);

/* False where a pair would walk on for too long: free atoms behind a high barrier. */
bool random_pairs_can_finish(const terrace_model *model);

/* A NULL model forgets the tally. True when the tally has changed. */
bool random_pairs_follow(RandomPairs *random_pairs, const terrace_model *model, uint32_t seed);

#endif
