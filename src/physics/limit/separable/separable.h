/* The line and the square, where an atom's eigenmodes are products of one for each axis. */
#ifndef PHYSICS_LIMIT_SEPARABLE_SEPARABLE_H
#define PHYSICS_LIMIT_SEPARABLE_SEPARABLE_H

#include "physics/limit/propagator.h"

/* The model must outlive it. */
terrace_status trc_separable_in(trc_pool *pool, const terrace_model *model,
                                trc_propagator **propagator);

/* A bound on its memory, with G. */
uint64_t trc_separable_bytes(const terrace_model *model);

#endif
