/* A film at one instant, and what the files of this folder do to it. */
#ifndef PHYSICS_FILM_STATE_H
#define PHYSICS_FILM_STATE_H

#include <math.h>

#include "physics/film/surface.h"
#include "physics/islands/scaling.h"

/* A congruential generator of 64 bits, with a multiplier of Steele and Vigna (2022). A call into
 * GSL would cost more than the hop that it decides. A hop uses only the highest bits, which are
 * good; every other draw mixes the word first, as SplitMix64 does. */
typedef uint64_t trc_random;

static inline uint64_t trc_random_step(trc_random *random) {
    return *random = *random * 0xd1342543de82ef95 + 1;
}

static inline uint64_t trc_random_bits(trc_random *random) {
    uint64_t x = trc_random_step(random);
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return x ^ x >> 31;
}

/* Near seeds start far apart on the cycle. */
static inline trc_random trc_random_seeded(uint32_t seed) {
    return trc_random_bits(&(trc_random){seed});
}

/* From 0 to count - 1. */
static inline int trc_random_below(trc_random *random, int count) {
    return (int)((trc_random_bits(random) >> 32) * (uint64_t)count >> 32);
}

/* Strictly between 0 and 1. */
static inline double trc_random_uniform(trc_random *random) {
    return ((double)(int64_t)(trc_random_bits(random) >> 12) + 0.5) * 0x1p-52;
}

/* With a mean of 1, and below 37. */
static inline double trc_random_exponential(trc_random *random) {
    return -log(trc_random_uniform(random));
}

/* ---- theory.c: what is expected of the tops. The film's own rules use none of it. */

typedef struct {
    trc_island by_mode[2];
    double places[2][TRC_PLACE_BINS]; /* P, by mode */
} trc_solved_line;

/* It starts as zeros. */
typedef struct {
    trc_film_settings settings;
    terrace_status status; /* the first failure since it was prepared */
    terrace_islands *islands[TRC_LATTICES];
    trc_solved_line *lines[TRC_MAX_FILM_LINE]; /* by length, at the settings' les */
    int longest;                               /* of those */
} trc_film_theory;

void trc_film_theory_release(trc_film_theory *theory);

/* Makes it ready for a film. What it has solved is kept if it serves that film too. */
terrace_status trc_film_theory_prepare(trc_film_theory *theory, const trc_film_settings *settings,
                                       trc_progress progress);

/* The nucleations a monolayer on all the tops of the surface, by mode. */
void trc_film_theory_rates(trc_film_theory *theory, trc_surface *surface, double rates[2]);

/* Counts a nucleation on a top of the line, whose two atoms were at these places from its edge. */
void trc_film_theory_add_places(trc_film_theory *theory, int length, const int places[2],
                                trc_film_counts *counts);

/* ---- The state */

/* A lone atom that is trapped on a top, and whose hops are not made. */
typedef struct {
    int site;
    double leaving; /* its rate, in units of the rate of landings on the whole film */
} trc_resting;

/* Time runs from the last landing, in ticks. Whole numbers add up the same however a seek is cut.
 */
#define TRC_TICKS_PER_LANDING 0x1p56

/* All of the state but its arrays. */
typedef struct {
    trc_random random;
    int64_t landed;
    int64_t now, next_landing, next_leaving;
    int64_t bounces_to_crossing; /* tries at an edge, up to the one that succeeds */
    int64_t bounces_to_rest;     /* and up to the next look at whether the atom may rest */
    int landing_site;
    int moving, resting;
    double leaving; /* the sum over the resting atoms */
    int censuses, marks;
    double top_rates[2]; /* by mode: nucleations a monolayer, at the last census */
    trc_film_counts counts;
} trc_film_moment;

enum {
    TRC_FEW_ATOMS = 12, /* so many are quicker to look through than to keep track of */
    TRC_CACHED_HOP_TICKS = 64
};

typedef struct {
    trc_film_settings settings;
    trc_film_moment at;
    trc_surface surface;
    int *moving; /* the sites of the atoms that hop */
    trc_resting *resting;
    int *slot; /* by site with a free atom: its place in its list; for a moving atom, a guess */
    uint64_t inverse_size;                   /* 2^40/L, rounded up */
    double hop_rate;                         /* of one atom, in units of the rate of landings */
    double bounce_log;                       /* -ln of the chance that a try at an edge bounces */
    int64_t hop_ticks[TRC_CACHED_HOP_TICKS]; /* by the number of moving atoms; 0 if not yet known */
    trc_nucleation marks[TRC_MAX_NUCLEATION_MARKS];
    trc_film_theory theory;
} trc_film_state;

static inline void trc_film_set_atom(trc_film_state *state, int atom, int site) {
    state->moving[atom] = site;
    if (state->at.moving > TRC_FEW_ATOMS)
        state->slot[site] = atom;
}

static inline void trc_film_add_atom(trc_film_state *state, int site) {
    state->surface.cells[site] |= TRC_CELL_ATOM;
    trc_film_set_atom(state, state->at.moving++, site);
}

/* The place in the list of the moving atom on a site. */
static inline int trc_film_atom_at(const trc_film_state *state, int site) {
    int atom = state->slot[site];
    if (atom >= state->at.moving || state->moving[atom] != site)
        for (atom = 0; state->moving[atom] != site;)
            atom++;
    return atom;
}

static inline void trc_film_remove_atom(trc_film_state *state, int atom) {
    state->surface.cells[state->moving[atom]] &= ~(trc_cell)TRC_CELL_ATOM;
    const int last = state->moving[--state->at.moving];
    if (atom < state->at.moving)
        trc_film_set_atom(state, atom, last);
}

/* ---- hops.c: the passing of time */

/* Sets the clock going on a state whose settings and empty surface are in place. */
void trc_film_start(trc_film_state *state);

/* Does all that happens up to a tick before the next landing. It stops early, and returns false,
 * once the count of hops has reached `most_hops`. */
bool trc_film_hop_until(trc_film_state *state, int64_t tick, int64_t most_hops);

/* Lands the next atom, after all the hops before it. */
void trc_film_land(trc_film_state *state);

/* Beside a higher site an atom that arrives slides along the step, and attaches. Beside or on a
 * free atom it nucleates. So no free atom ever has a bond, or a free neighbour. */
void trc_film_arrive(trc_film_state *state, int site);

/* ---- rest.c: trapped atoms */

/* How many bounces should pass between two tries to lay an atom to rest. */
int64_t trc_film_bounces_to_rest(const trc_film_settings *settings);

/* Whether one atom moves, and all the others would make up whole layers. */
static inline bool trc_film_may_be_flat(const trc_film_state *state) {
    return state->at.moving == 1 && state->at.landed % state->surface.sites == 1;
}

/* Lays the moving atom on this site to rest, if it is trapped and alone. */
void trc_film_try_rest(trc_film_state *state, int site);

/* The atom that rests on the top of this site moves again, from a random site of that top. */
void trc_film_wake(trc_film_state *state, int site);

/* One resting atom goes over a random bond of its edge. Returns the site that it reaches. */
int trc_film_leave(trc_film_state *state);

/* Draws the time at which the next resting atom leaves. */
void trc_film_schedule_leaving(trc_film_state *state);

/* ---- checkpoints.c: earlier states, dense near the present and sparse far from it */

enum { TRC_MAX_FILM_CHECKPOINTS = 48, TRC_FILM_CHECKPOINT_BYTES = 64 << 20 };

typedef struct {
    trc_film_moment at;
    char *arrays; /* the resting atoms, the moving ones and the cells */
    size_t bytes;
} trc_film_checkpoint;

typedef struct {
    int count;
    size_t bytes;
    trc_film_checkpoint kept[TRC_MAX_FILM_CHECKPOINTS]; /* in no order */
} trc_film_checkpoints;

/* Keeps a copy of a state in which an atom has just landed, if memory allows. */
void trc_film_checkpoints_offer(trc_film_checkpoints *checkpoints, const trc_film_state *state);

/* Restores the last copy with from `least` to `most` atoms landed. False if there is none. */
bool trc_film_checkpoints_restore(const trc_film_checkpoints *checkpoints, int64_t least,
                                  int64_t most, trc_film_state *state);

void trc_film_checkpoints_clear(trc_film_checkpoints *checkpoints);

#endif
