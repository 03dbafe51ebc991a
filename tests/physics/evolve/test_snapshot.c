/* Every map against a direct sum over the whole, unfolded field. */
#include <math.h>
#include <stdlib.h>

#include "physics/evolve/snapshot.h"
#include "physics/numeric/linear.h"
#include "support/check.h"
#include "support/models.h"

enum { MOST_CELLS = 23 * 23 };

typedef struct {
    double maps[TRC_MAP_COUNT][MOST_CELLS];
    bool inside[TRC_MAP_COUNT][MOST_CELLS];
    double density[TRC_MAX_FIELD_ATOMS][MOST_CELLS];
} Sums;

static void add_to_map(Sums *sums, trc_map_kind kind, int cell, double value) {
    sums->maps[kind][cell] += value;
    sums->inside[kind][cell] = true;
}

static void add_cell(const terrace_model *model, const trc_positions *cursor,
                     const trc_positions *atoms, double value, Sums *sums) {
    const int(*at)[TRC_MAX_DIM] = atoms->at;
    const int(*held)[TRC_MAX_DIM] = cursor->at;
    const int size = model->size;
    const int wide = 2 * size - 1;
    const int middle = (size - 1) * (wide + 1);
    const bool third_held = at[2][0] == held[2][0] && at[2][1] == held[2][1];
    if (third_held && at[0][1] == held[0][1] && at[1][1] == held[1][1])
        add_to_map(sums, TRC_MAP_ROWS, at[0][0] * size + at[1][0], value);
    if (model->dim == 2) {
        if (third_held && at[0][0] == held[0][0] && at[0][1] == held[0][1])
            add_to_map(sums, TRC_MAP_PARTNER, at[1][0] * size + at[1][1], value);
        add_to_map(sums, TRC_MAP_SEPARATION,
                   middle + (at[1][0] - at[0][0]) * wide + at[1][1] - at[0][1], value);
        add_to_map(sums, TRC_MAP_DENSITY, at[1][0] * size + at[1][1], value);
    } else if (trc_model_atoms(model) == 3) {
        add_to_map(sums, TRC_MAP_SEPARATION,
                   middle + (at[1][0] - at[0][0]) * wide + at[2][0] - at[1][0], value);
    }
    for (int atom = 0; atom < trc_model_atoms(model); atom++)
        sums->density[atom][trc_site_index(model, at[atom])] += value;
}

static void add_field(const Oracle *oracle, const trc_positions *cursor, double weight,
                      Sums *sums) {
    for (size_t cell = 0; cell < oracle->cells; cell++) {
        size_t sites[TRC_MAX_ATOMS];
        trc_positions atoms = {0};
        oracle_sites_of_cell(oracle, cell, sites);
        for (int atom = 0; atom < trc_model_atoms(&oracle->model); atom++)
            trc_site_coordinates(&oracle->model, sites[atom], atoms.at[atom]);
        if (trc_positions_fit(&atoms, &oracle->model))
            add_cell(&oracle->model, cursor, &atoms, weight * oracle->field[cell], sums);
    }
}

static void compare(const double *cells, const trc_snapshot *shot, const double *expected,
                    size_t count) {
    for (size_t i = 0; i < count; i++)
        assert_close(cells[i] * exp2(shot->log2_scale), expected[i], ROUNDING);
}

/* Returns whether the field was shown as a checkerboard. */
static bool check_maps(const terrace_model *model, int t, const trc_positions *cursor) {
    terrace_simulation *run = simulate(model, TERRACE_METHOD_STEP, t);
    trc_snapshot *shot = NULL;
    require(trc_snapshot_take(run, cursor, &shot) == TERRACE_OK);
    const bool checkered = shot->checkered;

    Oracle oracle = oracle_start(model);
    for (int step = 0; step < t; step++)
        oracle_step(&oracle);
    Sums exact = {0};
    Sums smooth = {0};
    add_field(&oracle, cursor, 1, &exact);
    add_field(&oracle, cursor, checkered ? 0.5 : 1, &smooth);
    oracle_step(&oracle);
    add_field(&oracle, cursor, checkered ? 0.5 : 0, &smooth);

    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        const trc_map *map = &shot->maps[kind];
        const size_t cells = (size_t)map->side * (size_t)map->side;
        compare(map->cells, shot, exact.maps[kind], cells);
        compare(map->smooth, shot, smooth.maps[kind], cells);
        for (size_t cell = 0; cell < MOST_CELLS; cell++)
            require(exact.inside[kind][cell] == (cell < cells && map->inside[cell]));
    }
    for (int atom = 0; atom < trc_model_atoms(model); atom++)
        compare(shot->density[atom], shot, smooth.density[atom], oracle.sites);
    trc_snapshot_free(shot);
    terrace_simulation_free(run);
    oracle_free(&oracle);
    return checkered;
}

TEST(maps_are_direct_sums_over_the_field) {
    gsl_rng *generator = seeded_generator(7);
    for (int trial = 0; trial < 150; trial++) {
        const terrace_model model = random_wide_model(generator, 12, 5, 3);
        const trc_positions cursor = random_positions(generator, &model);
        check_maps(&model, trial % 9, &cursor);
    }
    gsl_rng_free(generator);
}

TEST(only_a_swinging_checkerboard_is_smoothed) {
    for (terrace_mode mode = TERRACE_INTERACTING; mode <= TERRACE_NONINTERACTING; mode++) {
        const terrace_model bouncing = model_of(2, 5, 2, mode, "1,2,4,3");
        const terrace_model open = model_of(2, 5, 0, mode, "2,5,3,1");
        const terrace_model close_packed = shaped(open, TERRACE_SQUARE, TERRACE_LATTICE_TRIANGULAR);
        const terrace_model three =
            started((terrace_model){.dim = 1, .size = 9, .mode = mode, .atoms = 3}, "2,4,7");
        require(!check_maps(&bouncing, 3, &open.point) && !check_maps(&bouncing, 300, &open.point));
        require(check_maps(&open, 9, &open.point) && check_maps(&open, 400, &open.point));
        require(!check_maps(&close_packed, 9, &open.point));
        require(check_maps(&three, 9, &three.point));
    }
}

TEST(in_one_dimension_the_map_is_the_field) {
    const terrace_model model = model_of(1, 7, 1, TERRACE_INTERACTING, "2,6");
    terrace_simulation *run = simulate(&model, TERRACE_METHOD_STEP, 1);
    trc_snapshot *shot = NULL;
    require(trc_snapshot_take(run, &model.point, &shot) == TERRACE_OK);
    const double *cells = shot->maps[TRC_MAP_ROWS].cells;
    require(cells[0 * 7 + 5] == 0.25 && cells[1 * 7 + 6] == 0.25 && trc_sum(cells, 49) == 1);
    require(shot->density[0][1] == 0.5 && shot->density[1][5] == 0.5);
    trc_snapshot_free(shot);
    terrace_simulation_free(run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(maps_are_direct_sums_over_the_field),
        cmocka_unit_test(only_a_swinging_checkerboard_is_smoothed),
        cmocka_unit_test(in_one_dimension_the_map_is_the_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
