/* Whether a computation fits in the memory that this process may still take. */
#ifndef SESSION_MEMORY_H
#define SESSION_MEMORY_H

#include "physics/model.h"
#include "session/failure.h"

/* The least that the machine, any control group around us and our own limits leave.
 * `root` is "" or, for tests, a folder that stands in for the file system's root. */
uint64_t memory_available(const char *root);

/* The bytes to simulate a model and hold two snapshots of it. */
uint64_t memory_for_field(const terrace_model *model);

/* `freed` bytes will be given back first. The failure names the amount needed. */
bool memory_check(const terrace_model *model, uint64_t needed, uint64_t freed, Failure *failure);

#endif
