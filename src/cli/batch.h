/* Many models solved on several threads, and handed back in their order. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "base/failure.h"
#include "physics/limit/solution.h"

typedef struct {
    size_t count;
    /* Called on any thread. */
    terrace_model (*model_at)(size_t index, const void *context);
    int threads;
    bool prints; /* receiving writes to the terminal, so the progress bar makes way */
    /* Called on the calling thread, with a solution that has no shapes. False ends the batch. */
    bool (*receive)(const terrace_solution *solution, void *context, Failure *failure);
    void *context;
} Batch;

/* Shows progress, uses fewer threads if memory is short, and ends early if an interrupt waits. */
bool batch_solve(const Batch *batch, Failure *failure);

#endif
