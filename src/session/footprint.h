/* Whether a computation fits in the memory that this process may still take. */
#ifndef SESSION_FOOTPRINT_H
#define SESSION_FOOTPRINT_H

#include "base/failure.h"
#include "physics/model/model.h"

/* The bytes to simulate a model and hold two snapshots of it. */
uint64_t memory_for_field(const terrace_model *model);

/* `freed` bytes will be given back first. The failure names the amount needed. */
bool memory_check(const terrace_model *model, uint64_t needed, uint64_t freed, Failure *failure);

#endif
