/* Any terrace in the plane, by sparse solves in place of eigenmodes. */
#ifndef PHYSICS_LIMIT_GENERAL_GENERAL_H
#define PHYSICS_LIMIT_GENERAL_GENERAL_H

#include "physics/limit/propagator.h"

/* The model must outlive it. */
terrace_status trc_general_in(trc_pool *pool, const terrace_model *model, trc_progress progress,
                              trc_propagator **propagator);

/* A bound on its memory, with G between so many orbits. */
uint64_t trc_general_bytes(const terrace_model *model, int orbits);

#endif
