/* Which side a bond across the edge belongs to, and how it leaks. */
#include <math.h>
#include <string.h>

#include "physics/model/model.h"

const char *trc_side_name(terrace_side side) {
    static const char *const NAMES[TRC_SIDES] = {
        [TERRACE_SIDE_LEFT] = "left",     [TERRACE_SIDE_RIGHT] = "right",
        [TERRACE_SIDE_BOTTOM] = "bottom", [TERRACE_SIDE_TOP] = "top",
        [TERRACE_SIDE_A] = "A",           [TERRACE_SIDE_B] = "B",
        [TERRACE_SIDE_GATE] = "gate"};
    return NAMES[side];
}

/* On the line and the square lattice the sides are numbered as the directions are. */
bool trc_lattice_has_side(const terrace_model *model, terrace_side side) {
    if (side == TERRACE_SIDE_GATE)
        return model->dim == 2;
    return model->lattice == TERRACE_LATTICE_TRIANGULAR ? side >= TERRACE_SIDE_A
                                                        : (int)side < trc_model_directions(model);
}

bool trc_model_has_side(const terrace_model *model, terrace_side side) {
    return side == TERRACE_SIDE_GATE ? trc_model_has_gates(model)
                                     : trc_lattice_has_side(model, side);
}

double trc_side_les(const terrace_model *model, terrace_side side) {
    if (model->edges.own[side])
        return model->edges.les[side];
    return side == TERRACE_SIDE_GATE ? 0 : model->les;
}

bool trc_model_has_gates(const terrace_model *model) {
    static const trc_mask NONE;
    return memcmp(&model->gates, &NONE, sizeof NONE) != 0;
}

bool trc_model_names_sides(const terrace_model *model) {
    bool named = trc_model_has_gates(model);
    for (terrace_side side = 0; side < TERRACE_SIDE_GATE; side++)
        named |= model->edges.own[side];
    return named;
}

bool trc_model_has_one_barrier(const terrace_model *model) {
    for (terrace_side side = TERRACE_SIDE_LEFT; side <= TERRACE_SIDE_GATE; side++)
        if (trc_side_les(model, side) != model->les && trc_model_has_side(model, side))
            return false;
    return true;
}

static bool has_neighbour(const terrace_model *model, int x, int y, int direction) {
    return trc_on_terrace(model, x + TRC_HOPS[direction][0], y + TRC_HOPS[direction][1]);
}

bool trc_at_edge(const terrace_model *model, int x, int y) {
    for (int direction = 0; direction < trc_model_directions(model); direction++)
        if (!has_neighbour(model, x, y, direction))
            return trc_on_terrace(model, x, y);
    return false;
}

static double leak_of(double les) {
    return 1 / (1 + les);
}

/* A bond of the triangular lattice has two flanks, each a neighbour of both its ends. On a straight
 * step one of them is on the terrace, and the step faces away from it. */
static trc_edge_bond bond_on_triangular(const terrace_model *model, int x, int y, int direction) {
    /* By direction: those of the flank that makes it an A step, and of the one that makes it B. */
    static const int FLANKS[TRC_MAX_DIRECTIONS][2] = {{2, 4}, {5, 3}, {0, 5},
                                                      {4, 1}, {3, 0}, {1, 2}};
    const bool a = has_neighbour(model, x, y, FLANKS[direction][0]);
    const bool b = has_neighbour(model, x, y, FLANKS[direction][1]);
    return (trc_edge_bond){.halves = {b && !a ? TERRACE_SIDE_B : TERRACE_SIDE_A,
                                      a && !b ? TERRACE_SIDE_A : TERRACE_SIDE_B}};
}

trc_edge_bond trc_edge_bond_at(const terrace_model *model, int x, int y, int direction) {
    trc_edge_bond bond = {.halves = {(terrace_side)direction, (terrace_side)direction}};
    if (trc_mask_has(&model->gates, x, y))
        bond.halves[0] = bond.halves[1] = TERRACE_SIDE_GATE;
    else if (model->lattice == TERRACE_LATTICE_TRIANGULAR)
        bond = bond_on_triangular(model, x, y, direction);
    for (int half = 0; half < 2; half++) {
        const double les = trc_side_les(model, bond.halves[half]);
        bond.leak += leak_of(les) / 2;
        bond.bounce += (isinf(les) ? 1 : les / (1 + les)) / 2;
    }
    return bond;
}

/* By side, the sum of a density over its bonds; without a density, their number. */
static void sum_over_sides(const terrace_model *model, const double *density,
                           double sums[TRC_SIDES]) {
    const int height = model->dim == 1 ? 1 : model->size;
    for (int side = 0; side < TRC_SIDES; side++)
        sums[side] = 0;
    for (int x = 0; x < model->size; x++) {
        /* Away from its first and last x, a full box has edges only at its first and last y. */
        const bool skips = model->shape == TERRACE_SQUARE && x > 0 && x < model->size - 1;
        for (int y = 0; y < height; y += skips ? model->size - 1 : 1) {
            const int directions = trc_on_terrace(model, x, y) ? trc_model_directions(model) : 0;
            for (int direction = 0; direction < directions; direction++) {
                if (has_neighbour(model, x, y, direction))
                    continue;
                const trc_edge_bond bond = trc_edge_bond_at(model, x, y, direction);
                const double half = (density ? density[x * height + y] : 1) / 2;
                sums[bond.halves[0]] += half;
                sums[bond.halves[1]] += half;
            }
        }
    }
}

void trc_outflow_by_side(const terrace_model *model, const double *density,
                         double outflow[TRC_SIDES]) {
    sum_over_sides(model, density, outflow);
    for (terrace_side side = TERRACE_SIDE_LEFT; side <= TERRACE_SIDE_GATE; side++)
        outflow[side] *= leak_of(trc_side_les(model, side));
}

double trc_model_mean_les(const terrace_model *model) {
    if (trc_model_has_one_barrier(model))
        return model->les;
    double bonds[TRC_SIDES];
    sum_over_sides(model, NULL, bonds);
    double all = 0;
    double leaking = 0;
    for (terrace_side side = TERRACE_SIDE_LEFT; side <= TERRACE_SIDE_GATE; side++) {
        all += bonds[side];
        leaking += bonds[side] * leak_of(trc_side_les(model, side));
    }
    return all / leaking - 1;
}

bool trc_model_is_closed(const terrace_model *model) {
    return !trc_model_evaporates(model) && isinf(trc_model_mean_les(model));
}

trc_dropped trc_model_drop_unfit(terrace_model *model) {
    trc_dropped dropped = {0};
    for (terrace_side side = TERRACE_SIDE_LEFT; side <= TERRACE_SIDE_GATE; side++) {
        dropped.sides[side] = model->edges.own[side] && !trc_lattice_has_side(model, side);
        model->edges.own[side] &= !dropped.sides[side];
    }
    const bool may_have_gates = model->dim == 2 && model->size <= TRC_MAX_MASK_SIZE;
    trc_mask unchecked = model->gates;
    for (int at[TRC_MAX_DIM]; trc_mask_take(&unchecked, at);) {
        const bool fits = may_have_gates && trc_at_edge(model, at[0], at[1]);
        trc_mask_set(&model->gates, at[0], at[1], fits);
        dropped.gates += !fits;
    }
    return dropped;
}
