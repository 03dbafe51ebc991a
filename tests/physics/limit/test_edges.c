/* Sides, gates and neighbours, against values from SciPy and against their laws. The property tests
 * of field and solver draw them at random too. */
#include <math.h>
#include <stdlib.h>

#include "physics/limit/laws.h"
#include "physics/limit/limits.h"
#include "physics/limit/separable/green.h"
#include "physics/model/geometry.h"
#include "physics/numeric/linear.h"
#include "support/check.h"
#include "support/models.h"
#include "support/whole_walk.h"

#define SIDE(name, value) .own[TERRACE_SIDE_##name] = true, .les[TERRACE_SIDE_##name] = (value)

/* SciPy's solution of the whole walk, which its contact method confirmed to 1e-9. */
static const struct {
    terrace_model model;
    size_t gate_count;
    int gates[4];
    struct {
        double W, peak, first_site, mean_time, residence;
    } limit;
    double exits[TRC_SIDES];
    struct {
        double nucleated, surviving, Q;
    } at_40;
} CASES[] = {
    {.model = {.dim = 1, .size = 16, .les = 8, .edges = {SIDE(LEFT, 0)}},
     .limit = {0.5988719653325, 0.05942070413056, 0.002572520009096, 22.86280130275, 47.26},
     .exits = {0.66, 0.34, 0, 0, 0, 0, 0},
     .at_40 = {0.4859428327703, 0.2229231702808, 0.003420603784787}},
    {.model = {.dim = 1, .size = 16, .les = 0, .contact = TERRACE_CONTACT_NEIGHBOURS},
     .limit = {0.5694617620806, 0.05998620655242, 0.004295896169723, 10.23428088597, 25.5},
     .exits = {0.5, 0.5, 0, 0, 0, 0, 0},
     .at_40 = {0.5345840402024, 0.08602178724426, 0.001749808635802}},
    {.model = {.dim = 1,
               .size = 16,
               .les = HUGE_VAL,
               .contact = TERRACE_CONTACT_NEIGHBOURS,
               .edges = {SIDE(RIGHT, 1000000000)}},
     .limit = {0.9999999978125, 0.08648249765209, 0.01470017105182, 55.55908039956, 16000000093.5},
     .exits = {0, 1, 0, 0, 0, 0, 0},
     .at_40 = {0.6154224601251, 0.3845775390782, 0.004889984736531}},
    {.model = {.dim = 2, .size = 10, .les = 0, .contact = TERRACE_CONTACT_NEIGHBOURS},
     .limit = {0.2371981088237, 0.005870709287729, 0.0001820920674826, 10.61559946739,
               5.010091330804},
     .exits = {0.25, 0.25, 0.25, 0.25, 0, 0, 0},
     .at_40 = {0.2257090308246, 0.06073515144632, 0.0007357590255699}},
    {.model = {.dim = 2, .size = 9, .les = 50, .edges = {SIDE(LEFT, 0), SIDE(TOP, HUGE_VAL)}},
     .limit = {0.3697047745093, 0.008640484890732, 0.0002926364732337, 57.2324107957,
               26.18786803136},
     .exits = {0.8672455235138, 0.07795717897987, 0.05479729750636, 0, 0, 0, 0},
     .at_40 = {0.1971307928415, 0.4615340861746, 0.002796569944154}},
    {.model = {.dim = 2,
               .size = 8,
               .les = 100000000,
               .start = TERRACE_START_UNIFORM,
               .contact = TERRACE_CONTACT_NEIGHBOURS},
     .limit = {0.9999999029855, 0.02589285891174, 0.003522121707404, 72.03455398257, 200000003.75},
     .exits = {0.25, 0.25, 0.25, 0.25, 0, 0, 0},
     .at_40 = {0.4846721907685, 0.5153277730332, 0.006171483765046}},
    {.model = {.dim = 2,
               .size = 11,
               .les = 3,
               .shape = TERRACE_HEXAGON,
               .lattice = TERRACE_LATTICE_TRIANGULAR,
               .contact = TERRACE_CONTACT_NEIGHBOURS},
     .limit = {0.3914543844953, 0.008319881475079, 0.0009403950449157, 18.25071282325,
               10.46558587551},
     .exits = {0, 0, 0, 0, 0.5, 0.5, 0},
     .at_40 = {0.3367169710696, 0.1822973727163, 0.00216041914901}},
    {.model = {.dim = 2,
               .size = 11,
               .les = 400,
               .shape = TERRACE_HEXAGON,
               .lattice = TERRACE_LATTICE_TRIANGULAR,
               .edges = {SIDE(B, 2)}},
     .limit = {0.2808581060673, 0.005108331184013, 0.001013343533215, 41.84397033322,
               16.33613515668},
     .exits = {0, 0, 0, 0, 0.009563718890441, 0.9904362811096, 0},
     .at_40 = {0.1773214094092, 0.4032682254416, 0.002268210913506}},
    {.model = {.dim = 2,
               .size = 12,
               .les = 20,
               .shape = TERRACE_TRIANGLE,
               .lattice = TERRACE_LATTICE_TRIANGULAR,
               .contact = TERRACE_CONTACT_NEIGHBOURS,
               .evaporation = 12,
               .edges = {SIDE(A, 5)}},
     .limit = {0.4177649086094, 0.01022538455581, 0.0006134874042311, 18.00858580468,
               10.84974150024},
     .exits = {0, 0, 0, 0, 0.9162072626437, 0.008447310271266, 0},
     .at_40 = {0.3600062066036, 0.1845526934773, 0.0022529311284}},
    {.model =
         {.dim = 2, .size = 10, .les = HUGE_VAL, .shape = TERRACE_DISC, .edges = {SIDE(GATE, 4)}},
     .gate_count = 2,
     .gates = {5, 1, 10, 6},
     .limit = {0.8255324019781, 0.0149619377026, 0.004727799389881, 152.4580790971, 229.7199188495},
     .exits = {0, 0, 0, 0, 0, 0, 1},
     .at_40 = {0.2229746225675, 0.7383025355534, 0.003910466706844}},
    {.model = {.dim = 1, .size = 12, .les = 6, .atoms = 3, .edges = {SIDE(RIGHT, 0)}},
     .limit = {0.2017000405636, 0.03044235728269, 0.006795569211238, 39.20957099314,
               27.48245614035},
     .exits = {0.3421052631579, 0.6578947368421, 0, 0, 0, 0, 0},
     .at_40 = {0.1310879628046, 0.358621448348, 0.001670888603338}},
};

static double q_at(const terrace_simulation *run, size_t t) {
    const int64_t *times = NULL;
    const double *values = NULL;
    require(terrace_simulation_when(run, &times, &values) > t);
    return values[t];
}

TEST(limit_and_field_have_the_reference_values) {
    for (size_t i = 0; i < COUNT(CASES); i++) {
        terrace_model model = CASES[i].model;
        require(terrace_model_set_gates(&model, CASES[i].gates, CASES[i].gate_count) == TERRACE_OK);
        name_case(&model);
        terrace_solution *solution = solved(&model);
        const double total = solution->W[TERRACE_INTERACTING];
        const double *where = solution->normalized_P[TERRACE_INTERACTING];
        assert_close(total, CASES[i].limit.W, PROMISED);
        assert_close(total * trc_peak(where, trc_box_sites(&model)), CASES[i].limit.peak, PROMISED);
        while (*where == 0)
            where++;
        assert_close(total * *where, CASES[i].limit.first_site, PROMISED);
        assert_close(solution->mean_time, CASES[i].limit.mean_time, PROMISED);
        assert_close(solution->residence, CASES[i].limit.residence, PROMISED);
        for (int side = 0; side < TRC_SIDES; side++)
            assert_close(terrace_solution_exit(solution, (terrace_side)side), CASES[i].exits[side],
                         PROMISED);
        terrace_solution_free(solution);

        terrace_simulation *run = simulate(&model, TERRACE_METHOD_AUTO, 40);
        assert_close(terrace_simulation_nucleated(run), CASES[i].at_40.nucleated, PROMISED);
        assert_close(terrace_simulation_surviving(run), CASES[i].at_40.surviving, PROMISED);
        assert_close(q_at(run, 40), CASES[i].at_40.Q, PROMISED);
        terrace_simulation_free(run);
    }
}

static void compare_with_whole_walk(const terrace_model *model) {
    terrace_solution *solution = solved(model);
    const WholeWalk walk = solve_whole_walk(model);
    const size_t sites = trc_box_sites(model);
    const double total = trc_sum(walk.where, sites);
    for (size_t site = 0; site < sites; site++)
        assert_within(solution->W[model->mode] * solution->normalized_P[model->mode][site],
                      walk.where[site], PROMISED * trc_peak(walk.where, sites));
    assert_within(solution->mean_time, walk.moment / total,
                  PROMISED * fmax(walk.moment / total, 1));
    assert_within(solution->evaporated, chance_to_evaporate(model) * walk.steps, PROMISED);
    free(walk.where);
    terrace_solution_free(solution);
}

TEST(the_line_and_the_square_agree_with_the_whole_walk) {
    static const double LENGTHS[] = {HUGE_VAL, HUGE_VAL, 0.05, 2};
    gsl_rng *generator = seeded_generator(41);
    for (int trial = 0; trial < 300; trial++) {
        terrace_model model = random_model(generator, 24, 5);
        model.mode = TERRACE_INTERACTING;
        model.evaporation = LENGTHS[trial % 4];
        model = with_random_edges(generator, model);
        compare_with_whole_walk(&model);
    }
    gsl_rng_free(generator);
}

/* Beyond one block of rows, and with bands narrower than the matrices. */
TEST(a_large_square_agrees_with_its_drawing) {
    static const terrace_model SQUARES[] = {
        {.dim = 2,
         .size = 35,
         .les = 30,
         .contact = TERRACE_CONTACT_NEIGHBOURS,
         .edges = {SIDE(LEFT, 0)}},
        {.dim = 2, .size = 66, .les = 2, .contact = TERRACE_CONTACT_NEIGHBOURS}};
    for (size_t i = 0; i < COUNT(SQUARES); i++) {
        const terrace_model drawing = shaped(SQUARES[i], TERRACE_DRAWN, TERRACE_LATTICE_SQUARE);
        terrace_solution *separable = solved(&SQUARES[i]);
        terrace_solution *general = solved(&drawing);
        const double *expected = general->normalized_P[TERRACE_INTERACTING];
        const double peak = trc_peak(expected, trc_box_sites(&drawing));
        for (size_t site = 0; site < trc_box_sites(&drawing); site++)
            assert_within(separable->normalized_P[TERRACE_INTERACTING][site], expected[site],
                          PROMISED * peak);
        assert_close(separable->W[TERRACE_INTERACTING], general->W[TERRACE_INTERACTING], PROMISED);
        assert_close(separable->mean_time, general->mean_time, PROMISED);
        terrace_solution_free(separable);
        terrace_solution_free(general);
    }
}

/* Only the largest squares go without kept nodes, so this turns them off by hand. */
TEST(nodes_made_when_needed_are_the_kept_ones) {
    const terrace_model model = {.dim = 2,
                                 .size = 50,
                                 .les = 5,
                                 .contact = TERRACE_CONTACT_NEIGHBOURS,
                                 .edges = {SIDE(TOP, 0)}};
    trc_pool pool = {0};
    const trc_propagator propagator = {.pool = &pool, .model = &model, .least_gap = 1e-3};
    trc_modes modes[2];
    trc_green green;
    trc_green_operator g;
    require(trc_modes_init(&modes[0], &pool, &model, 0) == TERRACE_OK &&
            trc_modes_init(&modes[1], &pool, &model, 1) == TERRACE_OK);
    require(trc_green_init(&green, &propagator, modes, false, trc_progress_whole(NULL, NULL), &g) ==
            TERRACE_OK);
    double *in = trc_doubles(3 * g.length);
    for (size_t i = 0; i < g.length; i++)
        in[i] = sin((double)i);
    require(green.keeps_nodes);
    g.apply(g.self, TRC_TOTAL, in, in + g.length);
    green.keeps_nodes = false;
    for (int repeat = 0; repeat < 2; repeat++) {
        g.apply(g.self, TRC_TOTAL, in, in + 2 * g.length);
        for (size_t i = 0; i < g.length; i++)
            assert_within(in[2 * g.length + i], in[g.length + i], ROUNDING);
    }
    free(in);
    trc_pool_release(&pool);
}

TEST(neighbours_on_a_line_are_the_papers_atoms_on_a_shorter_one) {
    static const double BARRIERS[] = {0, 7, 1e12, HUGE_VAL};
    for (size_t i = 0; i < 2 * COUNT(BARRIERS); i++) {
        terrace_model line = {.dim = 1, .size = 300, .les = BARRIERS[i / 2]};
        require(terrace_model_set_edge(&line, TERRACE_SIDE_LEFT, i % 2 ? 2 : (double)NAN) ==
                TERRACE_OK);
        const terrace_model paper = started(line, "3,250");
        line.size++;
        line.contact = TERRACE_CONTACT_NEIGHBOURS;
        line = started(line, "3,251");
        terrace_solution *expected = solved(&paper);
        terrace_solution *solution = solved(&line);
        assert_close(solution->W[TERRACE_INTERACTING], expected->W[TERRACE_INTERACTING], PROMISED);
        assert_close(solution->mean_time, expected->mean_time, PROMISED);
        terrace_solution_free(expected);
        terrace_solution_free(solution);
    }
}

TEST(a_lone_atom_on_a_line_leaves_by_the_gamblers_rule) {
    static const double BARRIERS[] = {0, 0.5, 40, 1e7, 1e15};
    for (size_t i = 0; i < COUNT(BARRIERS) * COUNT(BARRIERS); i++) {
        const double left = BARRIERS[i % COUNT(BARRIERS)];
        const double right = BARRIERS[i / COUNT(BARRIERS)];
        const terrace_model model = {
            .dim = 1, .size = 101, .les = right, .edges = {SIDE(LEFT, left)}};
        name_case(&model);
        terrace_solution *solution = solved(&model);
        assert_close(solution->exits[TERRACE_SIDE_LEFT], (51 + right) / (102 + left + right),
                     PROMISED);
        assert_close(solution->exits[TERRACE_SIDE_RIGHT], (51 + left) / (102 + left + right),
                     PROMISED);
        terrace_solution_free(solution);
    }
}

TEST(neighbours_leave_mean_field_alone) {
    terrace_model model = shaped((terrace_model){.dim = 2, .size = 21, .les = 3}, TERRACE_HEXAGON,
                                 TERRACE_LATTICE_TRIANGULAR);
    terrace_solution *site = solved(&model);
    require(terrace_model_set_contact(&model, TERRACE_CONTACT_NEIGHBOURS) == TERRACE_OK);
    terrace_solution *neighbours = solved(&model);
    assert_close(neighbours->W[TERRACE_NONINTERACTING], site->W[TERRACE_NONINTERACTING], ROUNDING);
    assert_within(neighbours->W[TERRACE_INTERACTING] / site->W[TERRACE_INTERACTING], 1.75, 0.005);
    terrace_solution_free(site);
    terrace_solution_free(neighbours);
}

static int symmetries_of(const terrace_model *model) {
    trc_geometry *geometry = NULL;
    require(trc_geometry_alloc(model, &geometry) == TERRACE_OK);
    const int order = geometry->group.order;
    trc_geometry_free(geometry);
    return order;
}

TEST(a_symmetry_counts_only_if_it_keeps_the_barriers) {
    terrace_model square = {.dim = 2, .size = 7, .les = 1e15, .edges = {SIDE(LEFT, 1e15)}};
    assert_int_equal(symmetries_of(&square), 8);
    square.edges.les[TERRACE_SIDE_LEFT] = HUGE_VAL;
    assert_int_equal(symmetries_of(&square), 2);
    require(terrace_model_set_gates(&square, (int[]){3, 1}, 1) == TERRACE_OK);
    assert_int_equal(symmetries_of(&square), 1);
    terrace_model hexagon = shaped((terrace_model){.dim = 2, .size = 7, .les = 0.3},
                                   TERRACE_HEXAGON, TERRACE_LATTICE_TRIANGULAR);
    assert_int_equal(symmetries_of(&hexagon), 12);
    require(terrace_model_set_edge(&hexagon, TERRACE_SIDE_B, 7) == TERRACE_OK);
    assert_int_equal(symmetries_of(&hexagon), 6);
}

TEST(scaled_gates_keep_their_number_and_their_relative_place) {
    terrace_model disc =
        shaped((terrace_model){.dim = 2, .size = 21}, TERRACE_DISC, TERRACE_LATTICE_SQUARE);
    require(terrace_model_set_gates(&disc, (int[]){21, 11, 21, 12}, 2) == TERRACE_OK);
    for (int size = 3; size < 30; size += 2) {
        const terrace_model scaled = trc_model_scaled(&disc, size);
        require(trc_model_is_valid(&scaled) && trc_mask_has(&scaled.gates, size - 1, size / 2));
        assert_int_equal(trc_mask_count(&scaled.gates), 2);
        require(size != disc.size || trc_model_equal(&scaled, &disc));
    }
}

TEST(what_does_not_fit_is_refused_and_can_be_dropped) {
    terrace_model model = trc_model_default(2, 6, 4);
    assert_int_equal(terrace_model_set_edge(&model, TERRACE_SIDE_A, 1), TERRACE_INVALID);
    assert_int_equal(terrace_model_set_edge(&model, TERRACE_SIDE_TOP, -1), TERRACE_INVALID);
    assert_int_equal(terrace_model_set_gates(&model, (int[]){3, 3}, 1), TERRACE_INVALID);
    assert_int_equal(terrace_model_set_gates(&model, (int[]){1, 300}, 1), TERRACE_INVALID);
    require(terrace_model_set_contact(&model, TERRACE_CONTACT_NEIGHBOURS) == TERRACE_OK);
    assert_int_equal(terrace_model_set_atoms(&model, 3), TERRACE_INVALID);
    require(terrace_model_set_edge(&model, TERRACE_SIDE_TOP, 1) == TERRACE_OK);
    require(terrace_model_set_gates(&model, (int[]){1, 2, 6, 3}, 2) == TERRACE_OK);

    terrace_model larger = trc_model_resized(&model, 2, 8);
    trc_fault fault = trc_model_fault(&larger);
    require(fault.kind == TRC_FAULT_GATE && fault.at[0] == 5 && fault.at[1] == 2);
    assert_int_equal(trc_model_drop_unfit(&larger).gates, 1);
    require(trc_model_is_valid(&larger) && trc_mask_has(&larger.gates, 0, 1));

    terrace_model line = trc_model_resized(&model, 1, 6);
    fault = trc_model_fault(&line);
    require(fault.kind == TRC_FAULT_SIDE && fault.side == TERRACE_SIDE_TOP);
    const trc_dropped dropped = trc_model_drop_unfit(&line);
    require(dropped.sides[TERRACE_SIDE_TOP] && dropped.gates == 2 && trc_model_is_valid(&line));
}

TEST(sizes_are_kept_on_the_square_and_limited_elsewhere) {
    terrace_model model = {.dim = 2,
                           .size = 1024,
                           .les = 3,
                           .contact = TERRACE_CONTACT_NEIGHBOURS,
                           .edges = {SIDE(LEFT, 0), SIDE(TOP, 1)}};
    require(!trc_solve_refusal(&model) && trc_solve_bytes(&model) < UINT64_C(1) << 30);
    model.size = 70;
    require(terrace_model_set_gates(&model, (int[]){1, 2}, 1) == TERRACE_OK);
    assert_contains(trc_solve_refusal(&model), "8000 bonds");
    terrace_solution *solution = NULL;
    assert_int_equal(terrace_solve(&model, NULL, NULL, &solution), TERRACE_TOO_LARGE);
    model.contact = TERRACE_CONTACT_SITE;
    require(!trc_solve_refusal(&model));
}

TEST(the_papers_laws_need_its_barrier_and_its_contact) {
    terrace_model model = {.dim = 1, .size = 9, .les = 2, .edges = {SIDE(LEFT, 2)}};
    require(trc_laws_hold(&model));
    model.les = 3;
    require(!trc_laws_hold(&model));
    model.les = 2;
    model.contact = TERRACE_CONTACT_NEIGHBOURS;
    require(!trc_laws_hold(&model));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(limit_and_field_have_the_reference_values),
        cmocka_unit_test(the_line_and_the_square_agree_with_the_whole_walk),
        cmocka_unit_test(a_large_square_agrees_with_its_drawing),
        cmocka_unit_test(nodes_made_when_needed_are_the_kept_ones),
        cmocka_unit_test(neighbours_on_a_line_are_the_papers_atoms_on_a_shorter_one),
        cmocka_unit_test(a_lone_atom_on_a_line_leaves_by_the_gamblers_rule),
        cmocka_unit_test(neighbours_leave_mean_field_alone),
        cmocka_unit_test(a_symmetry_counts_only_if_it_keeps_the_barriers),
        cmocka_unit_test(scaled_gates_keep_their_number_and_their_relative_place),
        cmocka_unit_test(what_does_not_fit_is_refused_and_can_be_dropped),
        cmocka_unit_test(sizes_are_kept_on_the_square_and_limited_elsewhere),
        cmocka_unit_test(the_papers_laws_need_its_barrier_and_its_contact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
