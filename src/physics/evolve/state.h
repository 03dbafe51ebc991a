/* The inside of a simulation, shared by the three ways of moving it on: step, jump and coast. */
#ifndef PHYSICS_EVOLVE_STATE_H
#define PHYSICS_EVOLVE_STATE_H

#include <terrace/simulation.h>

#include "physics/evolve/history.h"
#include "physics/evolve/lattice.h"
#include "physics/evolve/spectrum.h"
#include "physics/evolve/sweeps.h"
#include "physics/model/start.h"
#include "physics/numeric/progress.h"

/* What is left at long times: a smooth mode, and one that changes sign at each step. */
typedef struct {
    bool known;
    double smooth_rate, alternating_rate; /* of decay, per step */
} trc_tail;

struct terrace_simulation {
    trc_lattice lattice;
    trc_start start;
    trc_spectrum spectrum;
    terrace_method method;
    trc_progress progress;

    int64_t t;
    trc_field field;   /* probabilities are 2^log2_scale times these cells */
    double log2_scale; /* carried apart, so the cells never fade into denormals */
    double mass;       /* the cells' sum */
    double log_norm;   /* ln of the probabilities' Euclidean norm */
    double log_rest;   /* ln of a bound on the part of that norm outside the tail's two modes */
    trc_tail tail;

    double *where;
    double escaped;
    trc_history when;

    trc_field spare[2];
    double *met[TRC_MAX_BATCH], *scratch[TRC_MAX_BATCH]; /* a double for each site */
};

/* out = T in, and the contact set in `met`; returns what escapes. All in the cells' units. */
double trc_state_hop(terrace_simulation *state, const trc_field *in, trc_field *out, double *met);

/* The sweep at this place in a batch, from the field to the first spare. The two are swapped at
 * once, so the field is right again when the batch has run. */
trc_sweep trc_state_queue_sweep(terrace_simulation *state, int place);

/* Each moves the state on by `steps`. A jump that is cancelled has spoilt the field. */
terrace_status trc_step(terrace_simulation *state, int64_t steps, trc_progress progress);
terrace_status trc_jump(terrace_simulation *state, int64_t steps, trc_progress progress);
void trc_coast(terrace_simulation *state, int64_t steps);

/* The sweeps that a jump over `steps` takes. */
int64_t trc_jump_sweeps(const terrace_simulation *state, int64_t steps);

/* Measures the tail's rates on a field that has relaxed. */
void trc_tail_measure(terrace_simulation *state);

#endif
