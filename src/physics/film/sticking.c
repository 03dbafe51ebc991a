/* What becomes of an atom that arrives on a site, from the vapour or by a hop. */
#include "physics/film/state.h"

#include "physics/numeric/vector.h"

/* The site with most bonds within `reach` hops along the step, on the same level. Of equals it is
 * the nearest, and of those a random one. */
TRC_ALWAYS_INLINE int slide_along(trc_film_state *state, int from, int directions) {
    trc_cell *cells = state->surface.cells;
    int *queue = state->surface.queue;
    const trc_cell height = ~(trc_cell)0 << TRC_CELL_HEIGHT_SHIFT;
    const trc_cell asked = height | TRC_CELL_AT_STEP | TRC_CELL_ATOM | TRC_CELL_SEEN;
    const trc_cell wanted = (cells[from] & height) | TRC_CELL_AT_STEP;
    trc_cell most = cells[from] & TRC_CELL_BONDS;
    int best_from = 0; /* the stretch of the queue at the distance of the best sites */
    int best_to = 1;
    int tail = 0;
    cells[queue[tail++] = from] |= TRC_CELL_SEEN;
    for (int head = 0, reach = state->settings.slide; reach > 0 && head < tail; reach--) {
        const int end = tail;
        trc_cell found = 0;
        for (; head < end; head++) {
            const int site = queue[head];
            const int *offsets = trc_surface_offsets(&state->surface, site);
            unsigned onward = 0;
#pragma GCC unroll 6
            for (int d = 0; d < directions; d++)
                onward |= (unsigned)((cells[site + offsets[d]] & asked) == wanted) << d;
            for (; onward; onward &= onward - 1) {
                const int to = queue[tail++] = site + offsets[__builtin_ctz(onward)];
                const trc_cell bonds = (cells[to] |= TRC_CELL_SEEN) & TRC_CELL_BONDS;
                found = bonds > found ? bonds : found;
            }
        }
        best_from = found > most ? end : best_from;
        best_to = found > most ? tail : best_to;
        most = found > most ? found : most;
    }
    for (int i = 0; i < tail; i++)
        cells[queue[i]] &= ~(trc_cell)TRC_CELL_SEEN;
    int ties = 0;
    for (int i = best_from; i < best_to; i++) {
        queue[ties] = queue[i];
        ties += (cells[queue[i]] & TRC_CELL_BONDS) == most;
    }
    return queue[trc_random_below(&state->at.random, ties)];
}

/* On the line no site along a step has more bonds than the first. */
static int slide(trc_film_state *state, int from) {
    if (state->settings.slide == 0 || state->settings.dim == 1)
        return from;
    return state->surface.directions == 6 ? slide_along(state, from, 6)
                                          : slide_along(state, from, 4);
}

/* The marks of all a site's neighbours together. */
static trc_cell around(const trc_surface *surface, int site) {
    const int *offsets = trc_surface_offsets(surface, site);
    trc_cell marks = 0;
#pragma GCC unroll 6
    for (int d = 0; d < TRC_MAX_DIRECTIONS; d++) /* a missing direction has the offset 0 */
        marks |= surface->cells[site + offsets[d]];
    return marks;
}

/* Makes an atom part of the crystal, and with it the free atoms beside it, which have no free
 * neighbours in turn. A top that it joins wakes its resting atom. */
static void fix(trc_film_state *state, int site) {
    trc_surface *surface = &state->surface;
    const int *offsets = trc_surface_offsets(surface, site);
    const int level = trc_cell_height(surface->cells[site]);
    if (!(around(surface, site) & (TRC_CELL_REST | TRC_CELL_ATOM))) {
        trc_surface_raise(surface, site);
        return;
    }
    int fixed[1 + TRC_MAX_DIRECTIONS] = {site};
    int count = 1;
    for (int d = 0; d < surface->directions; d++) {
        const trc_cell cell = surface->cells[site + offsets[d]];
        if (cell & TRC_CELL_ATOM && trc_cell_height(cell) == level) {
            fixed[count++] = site + offsets[d];
            trc_film_remove_atom(state, trc_film_atom_at(state, site + offsets[d]));
        }
    }
    for (int i = 0; i < count; i++) {
        for (int d = 0; d < surface->directions; d++) {
            const int other = fixed[i] + trc_surface_offsets(surface, fixed[i])[d];
            const trc_cell cell = surface->cells[other];
            if (cell & TRC_CELL_REST && trc_cell_height(cell) == level + 1)
                trc_film_wake(state, other);
        }
        trc_surface_raise(surface, fixed[i]);
    }
}

/* The second atom of the pair is on `partner`. */
static void count_nucleation(trc_film_state *state, int site, int partner) {
    trc_film_moment *at = &state->at;
    const trc_top top = trc_surface_top_at(&state->surface, site, state->surface.sites);
    at->counts.nucleations++;
    at->counts.top_nucleations += top.bonds > 0;
    if (state->settings.dim != 1)
        return;
    if (at->marks < TRC_MAX_NUCLEATION_MARKS)
        state->marks[at->marks++] =
            (trc_nucleation){.site = site, .level = top.height, .on_top = top.bonds > 0};
    if (top.bonds == 0)
        return;
    const int size = state->surface.size;
    int first = site;
    while (!(state->surface.cells[first] & 1))
        first = (first + size - 1) % size;
    const int places[2] = {(site - first + size) % size, (partner - first + size) % size};
    trc_film_theory_add_places(&state->theory, top.sites, places, &at->counts);
}

/* The atom below is fixed. True if the one that landed on it found a site beside it, too. */
static bool land_on_atom(trc_film_state *state, int site) {
    const trc_surface *surface = &state->surface;
    count_nucleation(state, site, site);
    trc_film_remove_atom(state, trc_film_atom_at(state, site));
    fix(state, site);
    int beside[TRC_MAX_DIRECTIONS];
    int count = 0;
    for (int d = 0; d < surface->directions; d++) {
        beside[count] = site + trc_surface_offsets(surface, site)[d];
        count += trc_cell_height(surface->cells[beside[count]]) + 1 ==
                 trc_cell_height(surface->cells[site]);
    }
    if (count > 0)
        fix(state, beside[trc_random_below(&state->at.random, count)]);
    return count > 0;
}

void trc_film_arrive(trc_film_state *state, int site) {
    const trc_surface *surface = &state->surface;
    if (surface->cells[site] & TRC_CELL_REST)
        trc_film_wake(state, site);
    if (surface->cells[site] & TRC_CELL_ATOM && land_on_atom(state, site))
        return;
    if (surface->cells[site] & TRC_CELL_BONDS) {
        fix(state, slide(state, site));
    } else if (around(surface, site) & TRC_CELL_ATOM) {
        const int *offset = trc_surface_offsets(surface, site);
        while (!(surface->cells[site + *offset] & TRC_CELL_ATOM))
            offset++;
        count_nucleation(state, site, site + *offset);
        fix(state, site);
    } else {
        trc_film_add_atom(state, site);
    }
}
