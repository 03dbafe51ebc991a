/* Many models solved on several threads, and handed back in their order. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "base/failure.h"
#include "physics/limit/solution.h"

typedef struct {
    size_t count;
    const terrace_model *models;
    int threads;
    bool prints; /* receiving writes to the terminal, so the progress bar makes way */
    /* Called on the calling thread, with a solution that has no shapes. False ends the batch. */
    bool (*receive)(const terrace_solution *solution, void *context, Failure *failure);
    void *context;
} Batch;

/* Shows progress, and uses fewer threads if memory is short. */
bool batch_solve(const Batch *batch, Failure *failure);

#endif
