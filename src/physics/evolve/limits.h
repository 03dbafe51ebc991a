/* Which models have a field. Whether the memory is at hand is for the caller to find out. */
#ifndef PHYSICS_EVOLVE_LIMITS_H
#define PHYSICS_EVOLVE_LIMITS_H

#include "physics/model/model.h"

enum { TRC_MAX_FIELD_ATOMS = 3 };

/* The largest L for the model's dimension and atoms; 0 with too many atoms. */
int trc_largest_field_size(const terrace_model *model);

/* NULL if the model has a field. Otherwise the reason, a static clause such as
 * "the field of three atoms on a line stops at L = 256". */
const char *trc_field_refusal(const terrace_model *model);

#endif
