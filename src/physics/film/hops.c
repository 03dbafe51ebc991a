/* With n atoms moving, the next event is a hop with the chance q = n r/(1 + n r), where r is an
 * atom's rate of hops over the rate of landings. So an exponential time to the next landing is
 * drawn once, and each hop uses up -ln q of it. The tries at an edge that bounce before one
 * succeeds are drawn at once in the same way. A hop then needs one random word, and no branch. */
#include "physics/film/state.h"

#include <gsl/gsl_math.h>
#include <stdlib.h>
#include <string.h>

#include "physics/numeric/vector.h"

enum {
    NEAR_ROWS = 6, /* around the next landing, which are fetched into the cache ahead of it */
    SHORT_RUN = 16 /* in hops */
};

static void schedule_crossing(trc_film_state *state) {
    const double bounces = trc_random_exponential(&state->at.random) / state->bounce_log;
    state->at.bounces_to_crossing = bounces < 0x1p62 ? 1 + (int64_t)bounces : INT64_MAX;
}

static void schedule_landing(trc_film_state *state) {
    trc_film_moment *at = &state->at;
    at->now = 0;
    at->next_landing = (int64_t)(TRC_TICKS_PER_LANDING * trc_random_exponential(&at->random));
    trc_film_schedule_leaving(state);
    const trc_surface *surface = &state->surface;
    at->landing_site = trc_random_below(&at->random, surface->sites);
    for (int row = -NEAR_ROWS; row <= NEAR_ROWS; row++) {
        const int site = at->landing_site + row * surface->size;
        __builtin_prefetch(surface->cells + (site >= 0 && site < surface->sites ? site : 0));
    }
}

void trc_film_start(trc_film_state *state) {
    const trc_film_settings *settings = &state->settings;
    state->hop_rate = 2 * settings->dim * settings->d_over_f / state->surface.sites;
    state->bounce_log = log1p(1 / settings->les);
    state->inverse_size = (UINT64_C(1) << 40) / (uint64_t)settings->size + 1;
    memset(state->hop_ticks, 0, sizeof state->hop_ticks);
    state->at = (trc_film_moment){.random = trc_random_seeded(settings->seed),
                                  .bounces_to_rest = trc_film_bounces_to_rest(settings)};
    schedule_crossing(state);
    schedule_landing(state);
}

void trc_film_land(trc_film_state *state) {
    const int site = state->at.landing_site;
    state->at.landed++;
    schedule_landing(state);
    trc_film_arrive(state, site);
    /* On a flat surface an atom never bounces, and yet it is trapped. */
    if (state->settings.method == TERRACE_METHOD_AUTO && trc_film_may_be_flat(state))
        trc_film_try_rest(state, state->moving[0]);
}

static int64_t ticks_per_hop(trc_film_state *state) {
    const int atoms = state->at.moving;
    int64_t uncached = 0;
    int64_t *ticks = atoms < TRC_CACHED_HOP_TICKS ? &state->hop_ticks[atoms] : &uncached;
    if (*ticks == 0)
        *ticks = (int64_t)(TRC_TICKS_PER_LANDING * log1p(1 / (atoms * state->hop_rate)));
    return *ticks;
}

static int periodic_distance(int a, int b, int size) {
    const int distance = abs(a - b);
    return 2 * distance > size ? size - distance : distance;
}

/* For so many hops no two atoms can become neighbours. Those on different levels never do. */
static int64_t hops_apart(const trc_film_state *state) {
    const int size = state->surface.size;
    int64_t least = INT64_MAX;
    for (int i = 1; i < state->at.moving; i++)
        for (int j = 0; j < i; j++) {
            const int a = state->moving[i];
            const int b = state->moving[j];
            if (trc_cell_height(state->surface.cells[a] ^ state->surface.cells[b]) != 0)
                continue;
            const int row_a = (int)((uint64_t)a * state->inverse_size >> 40);
            const int row_b = (int)((uint64_t)b * state->inverse_size >> 40);
            const int along_x = periodic_distance(row_a, row_b, size);
            const int along_y = periodic_distance(a - row_a * size, b - row_b * size, size);
            least = GSL_MIN(least, GSL_MAX(along_x, along_y) - 2);
        }
    return least;
}

typedef struct {
    int64_t hops, bounces; /* the most that may be made; afterwards, how many are left */
    int atom, direction;   /* of the last hop */
    bool stuck;            /* that hop led beside a step or an atom */
} Run;

/* Hops until a count runs out or an atom sticks. Unless the atoms are `close`, it does not look for
 * neighbours, and leaves the marks of the atoms to the caller. Either way the hops are the same. */
TRC_ALWAYS_INLINE void hop(trc_film_state *state, Run *run, bool close) {
    const trc_surface *surface = &state->surface;
    trc_cell *cells = surface->cells;
    int *moving = state->moving;
    const uint64_t atoms = (uint64_t)state->at.moving;
    const uint64_t directions = (uint64_t)surface->directions;
    trc_random random = state->at.random;
    int64_t hops = run->hops;
    int64_t bounces = run->bounces;
    uint64_t atom = 0;
    uint64_t direction = 0;
    trc_cell stuck = 0;
    do {
        const uint64_t scaled = (trc_random_step(&random) >> 32) * atoms;
        atom = scaled >> 32;
        direction = (scaled & UINT32_MAX) * directions >> 32;
        const int from = moving[atom];
        const trc_cell cell = cells[from];
        const int change =
            surface->level_hops[cell & (TRC_CELL_BORDER | TRC_CELL_LOWER)][direction];
        const int to = moving[atom] = from + change;
        bounces -= change == 0;
        hops--;
        stuck = cells[to] & TRC_CELL_BONDS;
        if (close) {
            const int *offsets = trc_surface_offsets(surface, to);
            cells[from] = cell & ~(trc_cell)TRC_CELL_ATOM;
#pragma GCC unroll 6
            for (int d = 0; d < TRC_MAX_DIRECTIONS; d++)
                stuck |= cells[to + offsets[d]] & TRC_CELL_ATOM;
            cells[to] |= TRC_CELL_ATOM;
            state->slot[to] = (int)atom;
        }
    } while (!stuck && bounces > 0 && hops > 0);
    state->at.random = random;
    *run = (Run){hops, bounces, (int)atom, (int)direction, stuck != 0};
}

__attribute__((noinline)) static void hop_close(trc_film_state *state, Run *run) {
    hop(state, run, true);
}

__attribute__((noinline)) static void hop_apart(trc_film_state *state, Run *run) {
    for (int i = 0; i < state->at.moving; i++)
        state->surface.cells[state->moving[i]] &= ~(trc_cell)TRC_CELL_ATOM;
    hop(state, run, false);
    for (int i = 0; i < state->at.moving; i++)
        state->surface.cells[state->moving[i]] |= TRC_CELL_ATOM;
}

/* Makes up to `most` hops of so many ticks each, and then sees to what the last one led to. */
static void run_hops(trc_film_state *state, int64_t most, int64_t ticks) {
    trc_film_moment *at = &state->at;
    const int64_t apart = at->moving <= TRC_FEW_ATOMS ? hops_apart(state) : 0;
    if (at->moving <= TRC_FEW_ATOMS)
        most = GSL_MIN(most, apart > SHORT_RUN ? apart : 4 * (int64_t)SHORT_RUN);
    const int64_t bounces = GSL_MIN(at->bounces_to_crossing, at->bounces_to_rest);
    Run run = {.hops = most, .bounces = bounces};
    (most <= apart ? hop_apart : hop_close)(state, &run);
    at->counts.hops += most - run.hops;
    at->now += (most - run.hops) * ticks;
    at->bounces_to_crossing -= bounces - run.bounces;
    at->bounces_to_rest -= bounces - run.bounces;

    const int site = state->moving[run.atom];
    const bool crosses = at->bounces_to_crossing == 0;
    const bool may_rest = at->bounces_to_rest == 0;
    if (may_rest)
        at->bounces_to_rest = trc_film_bounces_to_rest(&state->settings);
    if (crosses)
        schedule_crossing(state);
    if (crosses || run.stuck) {
        const int change = crosses ? trc_surface_offsets(&state->surface, site)[run.direction] : 0;
        trc_film_remove_atom(state, run.atom);
        trc_film_arrive(state, site + change);
    } else if (may_rest) {
        trc_film_try_rest(state, site);
    }
}

bool trc_film_hop_until(trc_film_state *state, int64_t tick, int64_t most_hops) {
    trc_film_moment *at = &state->at;
    while (at->counts.hops < most_hops) {
        const int64_t left = GSL_MIN(tick, at->next_leaving) - at->now;
        const int64_t ticks = at->moving > 0 ? ticks_per_hop(state) : INT64_MAX;
        if (ticks <= left) {
            run_hops(state, GSL_MIN(left / ticks, most_hops - at->counts.hops), ticks);
        } else if (at->next_leaving <= tick) {
            at->now = at->next_leaving;
            trc_film_arrive(state, trc_film_leave(state));
        } else {
            return true;
        }
    }
    return false;
}
