/* Going back resumes from a kept state, and the way to a time leaves no trace in the result. */
#include <math.h>

#include "physics/evolve/passes.h"
#include "physics/numeric/linear.h"
#include "support/check.h"
#include "support/models.h"

/* What the product promises of two ways to one time. */
static const double ANY_WAY = 1e-12;
static const uint64_t AMPLE = UINT64_C(1) << 30;

static void compare_with_fresh_run(const terrace_model *model, const terrace_simulation *run) {
    terrace_simulation *fresh = simulate(model, TERRACE_METHOD_AUTO, terrace_simulation_time(run));
    const size_t sites = trc_box_sites(model);
    const double unit = fmax(terrace_simulation_nucleated(fresh), 1);
    assert_within(terrace_simulation_escaped(run), terrace_simulation_escaped(fresh), ANY_WAY);
    assert_within(terrace_simulation_evaporated(run), terrace_simulation_evaporated(fresh),
                  ANY_WAY);
    assert_within(terrace_simulation_surviving(run), terrace_simulation_surviving(fresh), ANY_WAY);
    for (size_t site = 0; site < sites; site++) {
        assert_within(terrace_simulation_where(run)[site], terrace_simulation_where(fresh)[site],
                      ANY_WAY * unit);
        assert_within(terrace_simulation_field(run, site, sites / 2),
                      terrace_simulation_field(fresh, site, sites / 2), ANY_WAY);
    }
    const int64_t *times[2];
    const double *values[2];
    const size_t count = terrace_simulation_when(fresh, &times[0], &values[0]);
    assert_int_equal(terrace_simulation_when(run, &times[1], &values[1]), count);
    for (size_t i = 0; i < count; i++) {
        require(times[1][i] == times[0][i]);
        assert_within(values[1][i], values[0][i], ANY_WAY);
    }
    terrace_simulation_free(fresh);
}

TEST(any_way_leads_to_the_same_result) {
    gsl_rng *generator = seeded_generator(21);
    for (int trial = 0; trial < 40; trial++) {
        const terrace_model model = random_wide_model(generator, 16, 6, trial % 4 ? 2 : 3);
        terrace_simulation *run = simulate(&model, TERRACE_METHOD_AUTO, 0);
        terrace_simulation_set_checkpoint_budget(
            run, trial % 2 ? AMPLE : 2 * terrace_simulation_bytes(&model));
        for (int leg = 0; leg < 12; leg++) {
            const int64_t t = (int64_t)exp(4 + 5 * gsl_rng_uniform(generator));
            require(terrace_simulation_seek(run, t) == TERRACE_OK);
            if (leg % 4 == 3)
                compare_with_fresh_run(&model, run);
        }
        terrace_simulation_free(run);
    }
    gsl_rng_free(generator);
}

typedef struct {
    int calls, cancel_at;
} Counter;

static bool count_batches(double fraction, void *context) {
    (void)fraction;
    Counter *counter = context;
    return ++counter->calls != counter->cancel_at;
}

/* The most batches of passes that any of 200 single steps back takes. */
static int worst_step_back(uint64_t budget) {
    const terrace_model model = model_of(1, 60, 8, TERRACE_INTERACTING, "stationary");
    terrace_simulation *run = simulate(&model, TERRACE_METHOD_AUTO, 0);
    Counter counter = {0};
    terrace_simulation_set_checkpoint_budget(run, budget);
    terrace_simulation_set_progress(run, count_batches, &counter);
    for (int64_t t = 0; t <= 6000; t += 300)
        require(terrace_simulation_seek(run, t) == TERRACE_OK);
    int worst = 0;
    for (int64_t t = 5999; t >= 5800; t--) {
        counter.calls = 0;
        require(terrace_simulation_seek(run, t) == TERRACE_OK);
        worst = counter.calls > worst ? counter.calls : worst;
    }
    terrace_simulation_free(run);
    return worst;
}

TEST(a_step_back_starts_from_a_checkpoint_only_when_asked_to) {
    require(worst_step_back(AMPLE) * TRC_MAX_BATCH < 350);
    require(worst_step_back(0) * TRC_MAX_BATCH > 2 * 350);
}

TEST(a_cancelled_jump_resumes_from_where_it_set_out) {
    const terrace_model model = model_of(1, 60, 8, TERRACE_INTERACTING, "stationary");
    terrace_simulation *run = simulate(&model, TERRACE_METHOD_AUTO, 1000);
    Counter counter = {.cancel_at = 10};
    terrace_simulation_set_checkpoint_budget(run, AMPLE);
    terrace_simulation_set_progress(run, count_batches, &counter);
    assert_int_equal(terrace_simulation_seek(run, 3000), TERRACE_CANCELLED);
    assert_int_equal(terrace_simulation_time(run), 1000);
    compare_with_fresh_run(&model, run);
    terrace_simulation_free(run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_way_leads_to_the_same_result),
        cmocka_unit_test(a_step_back_starts_from_a_checkpoint_only_when_asked_to),
        cmocka_unit_test(a_cancelled_jump_resumes_from_where_it_set_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
