#include <math.h>

#include <gsl/gsl_math.h>

#include "physics/islands/infer.h"
#include "physics/limit/laws.h"
#include "physics/limit/rates.h"
#include "support/check.h"
#include "support/models.h"

static double measure(double (*quantity)(const terrace_solution *), int dim, int size, double les) {
    const terrace_model model = model_of(dim, size, les, TERRACE_INTERACTING, "stationary");
    terrace_solution *solution = solved(&model);
    const double value = quantity(solution);
    terrace_solution_free(solution);
    return value;
}

static double reduced_rate(const terrace_solution *solution) {
    return trc_reduced_rate(solution, TERRACE_INTERACTING);
}

static double rate_over_law(const terrace_solution *solution) {
    return reduced_rate(solution) / trc_law_rate(solution, (double)NAN, (double)NAN);
}

TEST(the_four_entries_of_table_one) {
    assert_close(measure(reduced_rate, 1, 200, 0), 0.04 * gsl_pow_4(200), 0.01);
    assert_close(measure(reduced_rate, 1, 50, 1e6), gsl_pow_3(50) * 1e6 / 2, 1e-4);
    assert_close(measure(reduced_rate, 2, 30, 1e6), gsl_pow_5(30) * 1e6 / 4, 1e-3);
    /* The paper's 0.008 rests on a one-mode estimate; the true factors are known to two digits. */
    assert_within(measure(reduced_rate, 2, 32, 0) * log(32 / 1.3) / gsl_pow_6(32), 0.0099, 5e-5);
    assert_within(measure(reduced_rate, 2, 100, 0) * log(100 / 1.3) / gsl_pow_6(100), 0.0093, 5e-5);

    assert_close(measure(rate_over_law, 1, 200, 0), 1.0, 0.01);
    assert_close(measure(rate_over_law, 1, 50, 1e6), 1.0, 1e-4);
    assert_close(measure(rate_over_law, 2, 30, 1e6), 1.0, 1e-3);
    assert_close(measure(rate_over_law, 2, 32, 0), 0.0099 / 0.008, 0.01);
}

TEST(the_overestimate_grows_as_l_its_logarithm_les_and_les_over_l) {
    assert_close(measure(trc_overestimate, 1, 400, 0) / measure(trc_overestimate, 1, 200, 0), 2.0,
                 0.01);
    const double plane[] = {measure(trc_overestimate, 2, 24, 0),
                            measure(trc_overestimate, 2, 48, 0),
                            measure(trc_overestimate, 2, 96, 0)};
    require(plane[1] > 1.1 * plane[0]);
    assert_close(plane[2] - plane[1], plane[1] - plane[0], 0.1);
    for (int size = 10; size <= 40; size *= 2) {
        assert_close(measure(trc_overestimate, 1, size, 1e7), 1e7, 1e-4);
        assert_close(measure(trc_overestimate, 2, size, 1e7), 1e7 / size, 1e-4);
    }
}

TEST(the_rate_crosses_the_three_regimes_and_ends_at_the_landing_rate) {
    static const struct {
        double les;
        trc_regime regime;
    } CASES[] = {{0, TRC_REGIME_WEAK},
                 {1e4, TRC_REGIME_STRONG},
                 {1e14, TRC_REGIME_INFINITE},
                 {HUGE_VAL, TRC_REGIME_INFINITE}};
    const double flux = 0.01;
    const double diffusion = 1e9;
    for (int dim = 1; dim <= 2; dim++)
        for (size_t i = 0; i < COUNT(CASES); i++) {
            const terrace_model model =
                model_of(dim, 10, CASES[i].les, TERRACE_INTERACTING, "stationary");
            terrace_solution *solution = solved(&model);
            const double expected = CASES[i].regime == TRC_REGIME_INFINITE
                                        ? flux * pow(10, dim)
                                        : reduced_rate(solution) * flux * flux / diffusion;
            assert_int_equal(trc_regime_of(solution, flux, diffusion), CASES[i].regime);
            assert_close(terrace_nucleation_rate(solution, model.mode, flux, diffusion), expected,
                         isinf(model.les) ? ROUNDING : 1e-4);
            terrace_solution_free(solution);
        }
}

TEST(energies_follow_boltzmann) {
    /* kT is 0.025852 eV at 300 K. */
    assert_close(terrace_barrier_from_les(M_E - 1, 300, 1), 0.025852, 1e-5);
    assert_close(terrace_barrier_from_les(0, 300, M_E), 0.025852, 1e-5);
    assert_close(terrace_les_from_barrier(terrace_barrier_from_les(777, 250, 3), 250, 3), 777.0,
                 ROUNDING);
    assert_close(trc_rate_from_fraction(1 - 1 / M_E, 20), 0.05, ROUNDING);
}

TEST(infer_undoes_solve) {
    gsl_rng *generator = seeded_generator(8);
    for (int trial = 0; trial < 40; trial++) {
        terrace_model model = random_model(generator, 60, 20);
        model.start = TERRACE_START_STATIONARY;
        model.les = pow(10, 9 * gsl_rng_uniform(generator) - 2);
        trc_measurement measured = {.flux = pow(10, -3 * gsl_rng_uniform(generator)),
                                    .diffusion = pow(10, 7 + 4 * gsl_rng_uniform(generator))};
        terrace_solution *solution = solved(&model);
        measured.rate =
            terrace_nucleation_rate(solution, model.mode, measured.flux, measured.diffusion);
        trc_inference inferred;
        require(trc_infer(&model, &measured, (trc_progress){0}, &inferred) == TERRACE_OK);
        assert_close(inferred.les, model.les, 1e-6);
        terrace_solution_free(solution);
    }
    gsl_rng_free(generator);
}

static bool count_solves(double fraction, void *context) {
    double *furthest = context;
    *furthest = fmax(*furthest, fraction);
    return true;
}

/* Progress counts solves, in sixteenths. The search must take less than a share of those that it
 * takes unaided. */
static void check_search_from_similar(trc_inference_part wanted, double error, double most_share) {
    gsl_rng *generator = seeded_generator(9);
    double progress = 0;
    double unaided_progress = 0;
    const int trials = 200;
    for (int trial = 0; trial < trials; trial++) {
        terrace_model model = random_model(generator, 40, 10);
        model.start = TERRACE_START_STATIONARY;
        model.les = pow(10, 8 * gsl_rng_uniform(generator) - 2);
        trc_measurement measured = {.flux = 0.01, .diffusion = 1e7};
        terrace_solution *solution = solved(&model);
        measured.rate =
            terrace_nucleation_rate(solution, model.mode, measured.flux, measured.diffusion);
        terrace_solution_free(solution);
        trc_inference first;
        trc_inference whole;
        trc_inference quick;
        double furthest = 0;
        require(trc_infer(&model, &measured, (trc_progress){0}, &first) == TERRACE_OK);
        measured.diffusion *= pow(4, 2 * gsl_rng_uniform(generator) - 1);
        require(trc_infer(&model, &measured, trc_progress_whole(count_solves, &furthest), &whole) ==
                TERRACE_OK);
        unaided_progress += furthest;
        furthest = 0;
        measured.similar = &first;
        measured.wanted = wanted;
        require(trc_infer(&model, &measured, trc_progress_whole(count_solves, &furthest), &quick) ==
                TERRACE_OK);
        if (isfinite(whole.les))
            assert_within(log1p(quick.les), log1p(whole.les), error);
        else
            require(isnan(whole.les) ? isnan(quick.les) : isinf(quick.les));
        if (wanted == TRC_INFER_WHOLE && isfinite(whole.les))
            assert_close(quick.sensitivity, whole.sensitivity, 1e-6);
        progress += furthest;
    }
    require(progress < most_share * unaided_progress);
    gsl_rng_free(generator);
}

TEST(a_similar_answer_shortens_the_search_and_keeps_its_result) {
    check_search_from_similar(TRC_INFER_ROUGH_LES, 1e-4, 0.35);
    check_search_from_similar(TRC_INFER_LES, 1e-9, 0.5);
    check_search_from_similar(TRC_INFER_WHOLE, 1e-9, 0.75);
}

static trc_inference infer_rate(double rate) {
    const terrace_model model = model_of(1, 20, 0, TERRACE_INTERACTING, "stationary");
    const trc_measurement measured = {.rate = rate, .flux = 1, .diffusion = 1e9};
    trc_inference inferred;
    require(trc_infer(&model, &measured, (trc_progress){0}, &inferred) == TERRACE_OK);
    return inferred;
}

TEST(infer_knows_the_ends_of_the_range) {
    const double lowest = 20 * 20 * 38.5 * 0.49482985534 / 1e9;
    assert_close(infer_rate(1).lowest, lowest, 1e-6);
    require(isnan(infer_rate(lowest * 0.99).les) && isnan(infer_rate(20.1).les));
    require(isinf(infer_rate(20).les) && infer_rate(infer_rate(1).lowest).les == 0);
    require(infer_rate(lowest * 1.01).sensitivity > 50 && infer_rate(19.9).sensitivity > 50);
    assert_close(infer_rate(0.01).sensitivity, 1.0, 0.02);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_four_entries_of_table_one),
        cmocka_unit_test(the_overestimate_grows_as_l_its_logarithm_les_and_les_over_l),
        cmocka_unit_test(the_rate_crosses_the_three_regimes_and_ends_at_the_landing_rate),
        cmocka_unit_test(energies_follow_boltzmann),
        cmocka_unit_test(infer_undoes_solve),
        cmocka_unit_test(a_similar_answer_shortens_the_search_and_keeps_its_result),
        cmocka_unit_test(infer_knows_the_ends_of_the_range),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
