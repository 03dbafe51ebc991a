/* The models of a sweep: every combination of its lists. The size varies slowest, then the number
 * of atoms, then evaporation, and les fastest. */
#ifndef CLI_SWEEP_PLAN_H
#define CLI_SWEEP_PLAN_H

#include "cli/request.h"

typedef struct {
    size_t rows;
    terrace_model *terraces; /* one for each size and number of atoms */
    NumberList evaporations, lengths;
} SweepPlan;

/* Checks every model. The caller frees plan->terraces, whether or not this succeeds. */
bool sweep_plan_read(const Request *request, SweepPlan *plan, Failure *failure);

terrace_model sweep_plan_model(const SweepPlan *plan, size_t row);

#endif
