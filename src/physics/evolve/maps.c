#include "physics/evolve/maps.h"

#include <stdlib.h>
#include <string.h>

#include "physics/evolve/limits.h"

int trc_map_side(const terrace_model *model, trc_map_kind kind) {
    const int atoms = trc_model_atoms(model);
    if (atoms > TRC_MAX_FIELD_ATOMS)
        return 0;
    if (kind == TRC_MAP_SEPARATION)
        return model->dim * (atoms - 1) > 1 ? 2 * model->size - 1 : 0;
    return kind == TRC_MAP_ROWS || model->dim == 2 ? model->size : 0;
}

terrace_lattice trc_map_lattice(const terrace_model *model, trc_map_kind kind) {
    if (kind == TRC_MAP_ROWS)
        return TERRACE_LATTICE_SQUARE;
    return model->dim == 1 ? TERRACE_LATTICE_TRIANGULAR : model->lattice;
}

void trc_map_locate(const terrace_model *model, trc_map_kind kind, const trc_positions *positions,
                    int cell[2]) {
    const int(*at)[TRC_MAX_DIM] = positions->at;
    for (int axis = 0; axis < 2; axis++) {
        if (kind == TRC_MAP_ROWS)
            cell[axis] = at[axis][0];
        else if (kind != TRC_MAP_SEPARATION)
            cell[axis] = at[1][axis];
        else if (model->dim == 1)
            cell[axis] = at[axis + 1][0] - at[axis][0] + model->size - 1;
        else
            cell[axis] = at[1][axis] - at[0][axis] + model->size - 1;
    }
}

/* Neighbouring sites with one x. */
typedef struct {
    int x, first_y, last_y;
} Run;

/* Two runs of sites are separated by a run of separations. */
static bool mark_separations(const terrace_model *model, bool *inside) {
    const int size = model->size;
    Run *runs = calloc(trc_box_sites(model), sizeof *runs);
    if (!runs)
        return false;
    int count = 0;
    for (int x = 0; x < size; x++)
        for (int y = 0; y < size; y++) {
            if (!trc_on_terrace(model, x, y))
                continue;
            if (count == 0 || !trc_on_terrace(model, x, y - 1))
                runs[count++] = (Run){.x = x, .first_y = y};
            runs[count - 1].last_y = y;
        }
    for (const Run *a = runs; a < runs + count; a++)
        for (const Run *b = runs; b < runs + count; b++) {
            const int first =
                (b->x - a->x + size - 1) * (2 * size - 1) + size - 1 + b->first_y - a->last_y;
            const int length = b->last_y - b->first_y + a->last_y - a->first_y + 1;
            memset(inside + first, true, (size_t)length);
        }
    free(runs);
    return true;
}

static bool is_inside(const terrace_model *model, trc_map_kind kind, const trc_positions *cursor,
                      int across, int up) {
    if (kind == TRC_MAP_SEPARATION)
        return abs(across + up - 2 * (model->size - 1)) < model->size;
    if (kind == TRC_MAP_ROWS)
        return trc_on_terrace(model, across, cursor->at[0][1]) &&
               trc_on_terrace(model, up, cursor->at[1][1]);
    return trc_on_terrace(model, across, up);
}

bool trc_map_mark_inside(const terrace_model *model, trc_map_kind kind, const trc_positions *cursor,
                         bool *inside) {
    const int side = trc_map_side(model, kind);
    if (model->shape == TERRACE_SQUARE && (kind != TRC_MAP_SEPARATION || model->dim == 2)) {
        memset(inside, true, (size_t)side * (size_t)side);
        return true;
    }
    if (kind == TRC_MAP_SEPARATION && model->dim == 2)
        return mark_separations(model, inside);
    for (int across = 0; across < side; across++)
        for (int up = 0; up < side; up++)
            inside[across * side + up] = is_inside(model, kind, cursor, across, up);
    return true;
}

static bool is_held(trc_map_kind kind, int atom, int axis) {
    if (kind == TRC_MAP_PARTNER)
        return atom != 1;
    return kind == TRC_MAP_ROWS && (atom > 1 || axis > 0);
}

bool trc_map_shows(const terrace_model *model, trc_map_kind kind, const trc_positions *cursor,
                   const trc_positions *positions) {
    for (int atom = 0; atom < trc_model_atoms(model); atom++)
        for (int axis = 0; axis < TRC_MAX_DIM; axis++)
            if (is_held(kind, atom, axis) && positions->at[atom][axis] != cursor->at[atom][axis])
                return false;
    return true;
}

bool trc_maps_agree(const terrace_model *model, const trc_positions *a, const trc_positions *b) {
    for (trc_map_kind kind = 0; kind < TRC_MAP_COUNT; kind++)
        if (trc_map_side(model, kind) > 0 && !trc_map_shows(model, kind, a, b))
            return false;
    return true;
}
