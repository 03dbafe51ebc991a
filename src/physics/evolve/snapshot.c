#include "physics/evolve/snapshot.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "physics/evolve/state.h"
#include "physics/numeric/linear.h"

/* The first steps show as they are, so that single hops can be followed. */
enum { FIRST_SMOOTHED_STEP = 4 };
/* The two sublattices may differ by this share of the whole before the eye sees it. */
static const double VISIBLE_CHECKERBOARD = 0.01;

static size_t map_cells(const trc_map *map) {
    return (size_t)map->side * (size_t)map->side;
}

void trc_map_cell(trc_map_kind kind, int size, const trc_pair *pair, int cell[2]) {
    for (int axis = 0; axis < 2; axis++) {
        if (kind == TRC_MAP_ROWS)
            cell[axis] = pair->at[axis][0];
        else if (kind == TRC_MAP_SEPARATION)
            cell[axis] = pair->at[1][axis] - pair->at[0][axis] + size - 1;
        else
            cell[axis] = pair->at[1][axis];
    }
}

bool trc_map_holds(trc_map_kind kind, const trc_pair *cursor, const trc_pair *pair) {
    if (kind == TRC_MAP_PARTNER)
        return pair->at[0][0] == cursor->at[0][0] && pair->at[0][1] == cursor->at[0][1];
    if (kind == TRC_MAP_ROWS)
        return pair->at[0][1] == cursor->at[0][1] && pair->at[1][1] == cursor->at[1][1];
    return true;
}

/* Adds weight times the field to the smooth maps and the densities, in one pass over it. */
static void project(const trc_lattice *lattice, const trc_field *field, double weight,
                    trc_snapshot *shot) {
    const size_t size = (size_t)shot->model.size;
    const size_t lines = lattice->sites / size;
    const bool plane = shot->model.dim == 2;
    for (size_t first = 0; first < lattice->sites; first++) {
        const double *row = trc_field_row(field, lattice, first);
        trc_pair pair = shot->cursor;
        trc_site_coordinates(&shot->model, first, pair.at[0]);
        const size_t x1 = (size_t)pair.at[0][0];
        const size_t y1 = (size_t)pair.at[0][1];

        shot->density[0][first] += weight * trc_sum(row, lattice->span);
        for (size_t x2 = 0; x2 < lines; x2++) {
            const double *line = row + x2 * lattice->pitch;
            trc_add_scaled(shot->density[1] + x2 * size, weight, line, size);
            if (!plane)
                continue;
            const size_t corner = (x2 + size - 1 - x1) * (2 * size - 1) + size - 1 - y1;
            trc_add_scaled(shot->maps[TRC_MAP_SEPARATION].smooth + corner, weight, line, size);
            if (trc_map_holds(TRC_MAP_PARTNER, &shot->cursor, &pair))
                trc_add_scaled(shot->maps[TRC_MAP_PARTNER].smooth + x2 * size, weight, line, size);
        }
        if (!trc_map_holds(TRC_MAP_ROWS, &shot->cursor, &pair))
            continue;
        for (size_t x2 = 0; x2 < size; x2++)
            shot->maps[TRC_MAP_ROWS].smooth[x1 * size + x2] +=
                weight * row[lattice->offset[x2 * lines + (size_t)pair.at[1][1]]];
    }
    if (plane)
        memcpy(shot->maps[TRC_MAP_DENSITY].smooth, shot->density[1],
               lattice->sites * sizeof(double));
}

/* The share of a field on the sublattice where the coordinates' sum is even. */
static double even_share(const trc_lattice *lattice, const trc_field *field) {
    const size_t size = (size_t)lattice->model.size;
    double even = 0;
    double all = 0;
    for (size_t first = 0; first < lattice->sites; first++)
        for (size_t x2 = 0; x2 < lattice->sites / size; x2++) {
            const double *line = trc_field_row(field, lattice, first) + x2 * lattice->pitch;
            all += trc_sum(line, size);
            for (size_t last = (first / size + first % size + x2) % 2; last < size; last += 2)
                even += line[last];
        }
    return even / all;
}

/* The same from the one map that shows this parity, which spares a pass over the field. */
static double even_share_of_map(const trc_snapshot *shot, double mass) {
    const trc_map *map = &shot->maps[shot->model.dim == 1 ? TRC_MAP_ROWS : TRC_MAP_SEPARATION];
    const size_t side = (size_t)map->side;
    double even = 0;
    for (size_t across = 0; across < side; across++)
        for (size_t up = across % 2; up < side; up += 2)
            even += map->cells[across * side + up];
    return even / mass;
}

/* An empty contact set tilts the balance too, but for good: only a balance that swings is a
 * checkerboard. Where it does, the first spare field is left holding the next step. */
static bool is_checkered(terrace_simulation *state, const trc_snapshot *shot) {
    const double now = even_share_of_map(shot, state->mass);
    if (shot->t < FIRST_SMOOTHED_STEP || !(fabs(2 * now - 1) > VISIBLE_CHECKERBOARD))
        return false;
    trc_state_hop(state, &state->field, &state->spare[0], state->met[0]);
    return fabs(even_share(&state->lattice, &state->spare[0]) - now) > VISIBLE_CHECKERBOARD;
}

static bool blend_with_next_step(const terrace_simulation *state, trc_snapshot *shot) {
    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        trc_map *map = &shot->maps[kind];
        map->smooth = trc_doubles(map_cells(map));
        if (!map->smooth)
            return false;
        trc_add_scaled(map->smooth, 0.5, map->cells, map_cells(map));
    }
    for (int atom = 0; atom < TRC_ATOMS; atom++)
        trc_scale(shot->density[atom], 0.5, state->lattice.sites);
    project(&state->lattice, &state->spare[0], 0.5, shot);
    return true;
}

/* The peaks at t = 0 follow from the two starting densities; the separation's is a close bound. */
static void find_peaks(const terrace_simulation *state, trc_snapshot *shot) {
    const size_t sites = state->lattice.sites;
    const double first = trc_peak(state->start.density[0], sites);
    const double second = trc_peak(state->start.density[1], sites);
    const double at_start[TRC_MAP_COUNT] = {[TRC_MAP_PARTNER] = first * second,
                                            [TRC_MAP_ROWS] = first * second,
                                            [TRC_MAP_SEPARATION] = second,
                                            [TRC_MAP_DENSITY] = (first + second) / 2};
    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        trc_map *map = &shot->maps[kind];
        map->peak = trc_peak(map->smooth, map_cells(map));
        map->peak_at_start = at_start[kind];
    }
}

static bool fill(terrace_simulation *state, trc_snapshot *shot) {
    const size_t sites = state->lattice.sites;
    shot->where = trc_doubles((1 + TRC_ATOMS) * sites);
    if (!shot->where)
        return false;
    memcpy(shot->where, state->where, sites * sizeof *shot->where);
    shot->density[0] = shot->where + sites;
    shot->density[1] = shot->where + 2 * sites;
    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        trc_map *map = &shot->maps[kind];
        map->side = trc_map_side(&shot->model, (trc_map_kind)kind);
        map->smooth = map->cells = trc_doubles(map_cells(map));
        map->inside = malloc(map_cells(map) + 1);
        if (!map->cells || !map->inside)
            return false;
        memset(map->inside, true, map_cells(map));
    }
    project(&state->lattice, &state->field, 1, shot);
    shot->checkered = is_checkered(state, shot);
    if (shot->checkered && !blend_with_next_step(state, shot))
        return false;
    find_peaks(state, shot);
    return true;
}

terrace_status trc_snapshot_take(terrace_simulation *simulation, const trc_pair *cursor,
                                 trc_snapshot **snapshot) {
    *snapshot = NULL;
    if (!trc_pair_fits(cursor, &simulation->lattice.model))
        return TERRACE_INVALID;
    trc_snapshot *shot = calloc(1, sizeof *shot);
    if (!shot)
        return TERRACE_NO_MEMORY;
    shot->model = simulation->lattice.model;
    shot->t = simulation->t;
    shot->cursor = *cursor;
    shot->nucleated = terrace_simulation_nucleated(simulation);
    shot->escaped = terrace_simulation_escaped(simulation);
    shot->surviving = terrace_simulation_surviving(simulation);
    shot->log2_scale = simulation->log2_scale;
    shot->log10_surviving = log10(simulation->mass) + simulation->log2_scale * log10(2);
    trc_history_copy(&shot->when, &simulation->when);
    if (!fill(simulation, shot)) {
        trc_snapshot_free(shot);
        return TERRACE_NO_MEMORY;
    }
    *snapshot = shot;
    return TERRACE_OK;
}

void trc_snapshot_free(trc_snapshot *snapshot) {
    if (!snapshot)
        return;
    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        if (snapshot->maps[kind].smooth != snapshot->maps[kind].cells)
            free(snapshot->maps[kind].smooth);
        free(snapshot->maps[kind].cells);
        free(snapshot->maps[kind].inside);
    }
    free(snapshot->where);
    free(snapshot);
}

uint64_t trc_snapshot_bytes(const terrace_model *model) {
    uint64_t cells = (1 + TRC_ATOMS) * (uint64_t)trc_model_sites(model);
    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        const uint64_t side = (uint64_t)trc_map_side(model, (trc_map_kind)kind);
        cells += 2 * side * side;
    }
    return sizeof(trc_snapshot) + cells * sizeof(double);
}
