/* Which models the barrier explorer solves. Its values of les and L are the round numbers
 * 1, 1.5, 2, 3, 5, 7, 10, 15 ..., which are counted by an index from 0.1. */
#ifndef RESULTS_EXPLORER_H
#define RESULTS_EXPLORER_H

#include "results/results.h"

double explorer_value(int index);

/* The indexes that a curve of this session covers. */
typedef struct {
    int first, last;
} IndexRange;

IndexRange explorer_range(const Session *session, const terrace_model *model);

/* The model as the explorer solves it: with the stationary start, to which rates belong. */
terrace_model explorer_model(const terrace_model *model);

/* The same without its value on the axis. Models that give the same curve have the same key. */
terrace_model explorer_key(const terrace_model *model, SweepAxis axis);

/* The model at a point of a key's curve. A very small terrace may have a fault. */
terrace_model explorer_model_at(const terrace_model *key, SweepAxis axis, int index);

#endif
