#include <math.h>
#include <stdlib.h>

#include <gsl/gsl_math.h>

#include "physics/limit/renewal.h"
#include "physics/limit/separable/separable.h"
#include "physics/numeric/linear.h"
#include "support/check.h"
#include "support/models.h"

static void compare_where(const terrace_solution *solution, terrace_mode mode,
                          const double *expected, size_t sites) {
    const double total = terrace_solution_total(solution, mode);
    const double peak = trc_peak(expected, sites);
    assert_close(total, trc_sum(expected, sites), PROMISED);
    for (size_t site = 0; site < sites; site++)
        assert_within(total * terrace_solution_shape(solution, mode)[site], expected[site],
                      PROMISED * peak);
}

TEST(solving_agrees_with_long_stepping) {
    gsl_rng *generator = seeded_generator(5);
    for (int trial = 0; trial < 120; trial++) {
        terrace_model model = random_model(generator, 16, 7);
        if (model.les > 40) /* the free pair would outlast any stepping */
            model.mode = TERRACE_INTERACTING;
        terrace_solution *solution = solved(&model);
        terrace_simulation *run = simulate(&model, TERRACE_METHOD_STEP, 0);
        for (int64_t t = 100; terrace_simulation_surviving(run) > 1e-17; t += 100)
            require(terrace_simulation_seek(run, t) == TERRACE_OK);
        compare_where(solution, model.mode, terrace_simulation_where(run), trc_box_sites(&model));

        const int64_t *times = NULL;
        const double *values = NULL;
        double moment = 0;
        for (size_t i = terrace_simulation_when(run, &times, &values); i-- > 0;)
            moment += (double)times[i] * values[i];
        if (model.mode == TERRACE_INTERACTING)
            assert_close(terrace_solution_mean_time(solution),
                         moment / terrace_simulation_nucleated(run), PROMISED);
        terrace_simulation_free(run);
        terrace_solution_free(solution);
    }
    gsl_rng_free(generator);
}

TEST(atoms_in_far_corners_keep_their_digits) {
    static const char *const STARTS[] = {"1,1,1,20", "1,1,20,20", "1,1,1,2"};
    for (size_t i = 0; i < COUNT(STARTS); i++) {
        const terrace_model model = model_of(2, 20, 0, TERRACE_INTERACTING, STARTS[i]);
        terrace_solution *solution = solved(&model);
        terrace_simulation *run = simulate(&model, TERRACE_METHOD_AUTO, TRC_MAX_TIME);
        compare_where(solution, model.mode, terrace_simulation_where(run), trc_box_sites(&model));
        terrace_simulation_free(run);
        terrace_solution_free(solution);
    }
}

static void compare_routes(terrace_model model) {
    const size_t sites = trc_box_sites(&model);
    const trc_progress silent = {0};
    const trc_free_sums wanted = {.moment = true};
    trc_pool pool = {0};
    trc_propagator *propagator = NULL;
    trc_free_atoms atoms;
    double *where = trc_doubles(sites);
    trc_first_meetings first = {.where = where};
    require(trc_separable_in(&pool, &model, &propagator) == TERRACE_OK);
    require(trc_free_atoms_init(&atoms, propagator, wanted, silent) == TERRACE_OK);
    require(trc_solve_by_renewal(propagator, &atoms, silent, &first) == TERRACE_OK);
    terrace_solution *by_antisymmetry = solved(&model);
    compare_where(by_antisymmetry, TERRACE_INTERACTING, where, sites);
    const double mean_time = terrace_solution_mean_time(by_antisymmetry);
    assert_within(first.moment / trc_sum(where, sites), mean_time, PROMISED * fmax(mean_time, 1));
    terrace_solution_free(by_antisymmetry);
    trc_pool_release(&pool);
    free(where);
}

TEST(the_two_routes_in_one_dimension_agree) {
    gsl_rng *generator = seeded_generator(6);
    for (int trial = 0; trial < 120; trial++) {
        const terrace_model model = random_model(generator, 90, 2);
        if (model.dim == 1)
            compare_routes(model);
    }
    gsl_rng_free(generator);
    compare_routes(model_of(1, 301, 1e15, TERRACE_INTERACTING, "stationary"));
    compare_routes(model_of(1, 300, 0, TERRACE_INTERACTING, "1,300"));
}

/* The paper's modes: sines at les = 0, and cosines at les = inf. Sites count from 1. */
static double paper_angle(const terrace_model *model, int k) {
    return model->les == 0 ? (k + 1) * M_PI / (model->size + 1) : k * M_PI / model->size;
}

static double paper_mode(const terrace_model *model, int k, int n) {
    const double angle = paper_angle(model, k);
    if (model->les == 0)
        return sqrt(2.0 / (model->size + 1)) * sin(n * angle);
    const double norm = model->size / 2.0 * (1 + gsl_pow_2(tan(angle / 2))) * (k == 0 ? 2 : 1);
    return (tan(angle / 2) * sin(n * angle) + cos(n * angle)) / sqrt(norm);
}

static double paper_start(const terrace_model *model, int m, int n) {
    const double size = model->size;
    if (model->les > 0)
        return 1 / (size * size);
    return 3 * (m * (size + 1 - m) + n * (size + 1 - n)) / (size * size * (size + 1) * (size + 2));
}

static void compare_with_mode_sum(terrace_model model) {
    enum { SIZE = 17 };
    double where[SIZE];
    for (int n = 1; n <= SIZE; n++)
        where[n - 1] = paper_start(&model, n, n);
    for (int pair = 0; pair < SIZE * SIZE; pair++) {
        const int k = pair / SIZE;
        const int j = pair % SIZE;
        double coefficient = 0;
        for (int n = 1; n <= SIZE; n++)
            for (int m = 1; m < n; m++)
                coefficient += paper_start(&model, m, n) *
                               (paper_mode(&model, k, m) * paper_mode(&model, j, n) -
                                paper_mode(&model, j, m) * paper_mode(&model, k, n));
        const double gap = 1 - (cos(paper_angle(&model, k)) + cos(paper_angle(&model, j))) / 2;
        for (int n = 1; k != j && n < SIZE; n++) {
            const double beside =
                coefficient / gap * paper_mode(&model, k, n) * paper_mode(&model, j, n + 1);
            where[n - 1] += beside / 2;
            where[n] += beside / 2;
        }
    }
    terrace_solution *solution = solved(&model);
    compare_where(solution, TERRACE_INTERACTING, where, SIZE);
    terrace_solution_free(solution);
}

TEST(the_papers_sine_and_cosine_sums_agree) {
    compare_with_mode_sum(model_of(1, 17, 0, TERRACE_INTERACTING, "stationary"));
    compare_with_mode_sum(model_of(1, 17, HUGE_VAL, TERRACE_INTERACTING, "stationary"));
}

TEST(the_highest_finite_barrier_joins_the_infinite_one) {
    static const char *const STARTS[] = {"stationary", "uniform", "2,3,7,5"};
    for (size_t i = 0; i < COUNT(STARTS); i++) {
        terrace_model model = model_of(2, 11, HUGE_VAL, TERRACE_INTERACTING, STARTS[i]);
        terrace_solution *closed = solved(&model);
        model.les = 1e15;
        terrace_solution *high = solved(&model);
        compare_where(high, model.mode, terrace_solution_shape(closed, model.mode), 121);
        assert_close(terrace_solution_mean_time(high), terrace_solution_mean_time(closed),
                     PROMISED);
        /* A lone atom leaves through 4 L edge bonds, and a free pair is together 1/L^2 of the time.
         */
        assert_close(terrace_solution_residence(high), 11 * 1e15 / 4, PROMISED);
        assert_close(terrace_solution_total(high, TERRACE_NONINTERACTING), 1e15 / 11, PROMISED);
        assert_close(terrace_solution_shape(closed, TERRACE_NONINTERACTING)[0], 1.0 / 121,
                     PROMISED);
        terrace_solution_free(high);
        terrace_solution_free(closed);
    }
}

static bool stop_halfway(double fraction, void *context) {
    *(double *)context = fraction;
    return fraction < 0.5;
}

TEST(a_solve_can_be_cancelled) {
    const terrace_model model = model_of(2, 20, 3, TERRACE_INTERACTING, "stationary");
    terrace_solution *solution = NULL;
    double reached = 0;
    assert_int_equal(terrace_solve(&model, stop_halfway, &reached, &solution), TERRACE_CANCELLED);
    require(!solution && reached < 0.7);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(solving_agrees_with_long_stepping),
        cmocka_unit_test(atoms_in_far_corners_keep_their_digits),
        cmocka_unit_test(the_two_routes_in_one_dimension_agree),
        cmocka_unit_test(the_papers_sine_and_cosine_sums_agree),
        cmocka_unit_test(the_highest_finite_barrier_joins_the_infinite_one),
        cmocka_unit_test(a_solve_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
