#include "physics/evolve/maps.h"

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
