/* The histogram of many random walks, which grows towards P. */
#ifndef RESULTS_TALLY_H
#define RESULTS_TALLY_H

#include "physics/numeric/progress.h"
#include "results/results.h"

enum { MOST_WALKS = 200000 };

/* A tally, and the random numbers that continue it. All zero is none. */
typedef struct {
    Tally tally;
    trc_walker *walker;
} GrowingTally;

/* False where a walk would go on almost for ever, as for free atoms behind a high barrier. */
bool walks_end_soon(const terrace_model *model, const terrace_solution *limit);

bool tally_is_for(const Tally *tally, const terrace_model *model, uint32_t seed);

/* Starts afresh unless the tally is of this model and seed. Then adds walks until there are `walks`
 * of them, or `steps` steps in all. */
terrace_status tally_grow(GrowingTally *growing, const terrace_model *model, uint32_t seed,
                          int64_t walks, int64_t steps, trc_progress progress);
void tally_release(GrowingTally *growing);

#endif
