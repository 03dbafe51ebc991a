/* Many sample pairs, and where they met. Their number grows slowly enough to watch it converge. */
#ifndef UI_FEEDS_THROWS_H
#define UI_FEEDS_THROWS_H

#include "physics/walker.h"
#include "ui/feeds/worker.h"

enum { MOST_PAIRS = 200000 };

typedef struct {
    terrace_model model;
    uint32_t seed;
    int64_t pairs, steps;
    double *counts; /* meetings by site */
} Tally;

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
} Throws;

bool throws_start(Throws *throws, void (*wake)(void));
void throws_stop(Throws *throws);

/* False where a pair would walk on for too long: free atoms behind a high barrier. */
bool throws_can_finish(const terrace_model *model);

/* A NULL model forgets the tally. True when the tally has changed. */
bool throws_follow(Throws *throws, const terrace_model *model, uint32_t seed);

#endif
