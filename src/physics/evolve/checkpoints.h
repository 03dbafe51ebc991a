/* Copies of earlier moments, within a budget: dense near the present, and sparse far from it. */
#ifndef PHYSICS_EVOLVE_CHECKPOINTS_H
#define PHYSICS_EVOLVE_CHECKPOINTS_H

#include "physics/evolve/moment.h"

enum {
    TRC_MAX_CHECKPOINTS = 24,
    TRC_CHECKPOINT_SPACING = 64 /* nearer than this many steps, a second copy does not pay */
};

typedef struct {
    int capacity, count;
    trc_moment kept[TRC_MAX_CHECKPOINTS]; /* in the order of their times */
} trc_checkpoints;

/* Drops what no longer fits. A budget of 0 releases everything. */
void trc_checkpoints_set_budget(trc_checkpoints *checkpoints, const trc_layout *layout,
                                uint64_t bytes);

/* Keeps a copy if that is worth while, and if memory allows. */
void trc_checkpoints_offer(trc_checkpoints *checkpoints, const trc_moment *moment,
                           const trc_layout *layout);

/* The last one at or before t, or NULL. */
const trc_moment *trc_checkpoints_before(const trc_checkpoints *checkpoints, int64_t t);

#endif
