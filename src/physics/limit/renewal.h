/* Where interacting atoms first meet, from the meetings of free ones. */
#ifndef PHYSICS_LIMIT_RENEWAL_H
#define PHYSICS_LIMIT_RENEWAL_H

#include "physics/limit/contact.h"
#include "physics/limit/free_atoms.h"

/* The moment and the steps mean nothing unless the free atoms have summed them. */
terrace_status trc_solve_by_renewal(trc_propagator *propagator, const trc_free_atoms *atoms,
                                    trc_progress progress, trc_first_meetings *result);

#endif
