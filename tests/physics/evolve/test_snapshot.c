/* Every map against a direct sum over the field, on lopsided cases that would show swapped axes. */
#include <math.h>
#include <stdlib.h>

#include "physics/evolve/snapshot.h"
#include "physics/numeric/linear.h"
#include "support/check.h"
#include "support/models.h"

enum { SIZE = 5, WIDE = 2 * SIZE - 1 };

typedef struct {
    double maps[TRC_MAP_COUNT][WIDE * WIDE];
    double first_density[SIZE * SIZE];
} Sums;

static void add_field(const Oracle *oracle, const trc_pair *cursor, double weight, Sums *sums) {
    for (int cell = 0; cell < SIZE * SIZE * SIZE * SIZE; cell++) {
        const int x1 = cell / (SIZE * SIZE * SIZE);
        const int y1 = cell / (SIZE * SIZE) % SIZE;
        const int x2 = cell / SIZE % SIZE;
        const int y2 = cell % SIZE;
        const double p = weight * oracle->field[cell];
        if (x1 == cursor->at[0][0] && y1 == cursor->at[0][1])
            sums->maps[TRC_MAP_PARTNER][x2 * SIZE + y2] += p;
        if (y1 == cursor->at[0][1] && y2 == cursor->at[1][1])
            sums->maps[TRC_MAP_ROWS][x1 * SIZE + x2] += p;
        sums->maps[TRC_MAP_SEPARATION][(x2 - x1 + SIZE - 1) * WIDE + y2 - y1 + SIZE - 1] += p;
        sums->maps[TRC_MAP_DENSITY][x2 * SIZE + y2] += p;
        sums->first_density[x1 * SIZE + y1] += p;
    }
}

static void compare(const double *cells, const trc_snapshot *shot, const double *expected,
                    int count) {
    for (int i = 0; i < count; i++)
        assert_close(cells[i] * exp2(shot->log2_scale), expected[i], ROUNDING);
}

static void check_maps(const terrace_model *model, int t, const trc_pair *cursor, bool checkered) {
    check_context("les=%g mode=%d t=%d", model->les, model->mode, t);
    Oracle oracle = oracle_start(model);
    for (int step = 0; step < t; step++)
        oracle_step(&oracle);
    Sums exact = {0};
    Sums smooth = {0};
    add_field(&oracle, cursor, 1, &exact);
    add_field(&oracle, cursor, checkered ? 0.5 : 1, &smooth);
    oracle_step(&oracle);
    add_field(&oracle, cursor, checkered ? 0.5 : 0, &smooth);

    terrace_simulation *run = simulate(model, TERRACE_METHOD_STEP, t);
    trc_snapshot *shot = NULL;
    require(trc_snapshot_take(run, cursor, &shot) == TERRACE_OK);
    require(shot->checkered == checkered);
    for (int kind = 0; kind < TRC_MAP_COUNT; kind++) {
        const trc_map *map = &shot->maps[kind];
        assert_int_equal(map->side, kind == TRC_MAP_SEPARATION ? WIDE : SIZE);
        compare(map->cells, shot, exact.maps[kind], map->side * map->side);
        compare(map->smooth, shot, smooth.maps[kind], map->side * map->side);
    }
    compare(shot->density[0], shot, smooth.first_density, SIZE * SIZE);
    trc_snapshot_free(shot);
    terrace_simulation_free(run);
    oracle_free(&oracle);
}

TEST(maps_are_direct_sums_over_the_four_dimensional_field) {
    gsl_rng *generator = seeded_generator(7);
    for (int trial = 0; trial < 12; trial++) {
        const terrace_mode mode = (terrace_mode)(trial % 2);
        const terrace_model bouncing = model_of(2, SIZE, 2, mode, "1,2,4,3");
        const terrace_model open = model_of(2, SIZE, 0, mode, "2,5,3,1");
        const trc_pair cursor = random_pair(generator, &open);
        check_maps(&bouncing, 3, &cursor, false);
        check_maps(&bouncing, 300, &cursor, false);
        check_maps(&open, 9 + trial, &cursor, true);
        check_maps(&open, 400, &cursor, true);
    }
    gsl_rng_free(generator);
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
        cmocka_unit_test(maps_are_direct_sums_over_the_four_dimensional_field),
        cmocka_unit_test(in_one_dimension_the_map_is_the_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
