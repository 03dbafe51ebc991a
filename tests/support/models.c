#include "support/models.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_linalg.h>

#include "support/check.h"

void name_case(const terrace_model *model) {
    const trc_pair *point = &model->point;
    check_context("d=%d L=%d les=%g mode=%d start=%d (%d,%d) (%d,%d)", model->dim, model->size,
                  model->les, model->mode, model->start, point->at[0][0], point->at[0][1],
                  point->at[1][0], point->at[1][1]);
}

terrace_model model_of(int dim, int size, double les, terrace_mode mode, const char *start) {
    terrace_model model = {.dim = dim, .size = size, .les = les, .mode = mode};
    if (strcmp(start, "uniform") == 0) {
        model.start = TERRACE_START_UNIFORM;
    } else if (strcmp(start, "stationary") != 0) {
        int sites[4] = {0};
        for (int i = 0; i < 2 * dim; i++) {
            char *end = NULL;
            sites[i] = (int)strtol(start, &end, 10);
            start = end + 1;
        }
        require(terrace_model_set_start(&model, TERRACE_START_POINT, sites) == TERRACE_OK);
    }
    name_case(&model);
    return model;
}

gsl_rng *seeded_generator(unsigned long seed) {
    gsl_rng *generator = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(generator, seed);
    return generator;
}

static int below(gsl_rng *generator, int limit) {
    return (int)gsl_rng_uniform_int(generator, (unsigned long)limit);
}

trc_pair random_pair(gsl_rng *generator, const terrace_model *model) {
    trc_pair pair = {0};
    for (int atom = 0; atom < TRC_ATOMS; atom++)
        for (int axis = 0; axis < model->dim; axis++)
            pair.at[atom][axis] = below(generator, model->size);
    return pair;
}

terrace_model random_model(gsl_rng *generator, int largest_line, int largest_square) {
    static const double barriers[] = {0, 0, 0.01, 0.7, 3.5, 40, 1e4, 1e9, 1e15, HUGE_VAL};
    terrace_model model = {.dim = 1 + below(generator, 2)};
    model.size = 2 + below(generator, (model.dim == 1 ? largest_line : largest_square) - 1);
    model.les = barriers[below(generator, COUNT(barriers))];
    model.mode = (terrace_mode)below(generator, 2);
    model.start = (terrace_start)below(generator, 3);
    model.point = random_pair(generator, &model);
    name_case(&model);
    return model;
}

terrace_simulation *simulate(const terrace_model *model, terrace_method method, int64_t t) {
    terrace_simulation *simulation = NULL;
    require(terrace_simulation_alloc(model, &simulation) == TERRACE_OK);
    terrace_simulation_set_method(simulation, method);
    require(terrace_simulation_seek(simulation, t) == TERRACE_OK);
    return simulation;
}

terrace_solution *solved(const terrace_model *model) {
    terrace_solution *solution = NULL;
    require(terrace_solve(model, NULL, NULL, &solution) == TERRACE_OK);
    return solution;
}

/* The site that hop number `move` leads to, or the site itself at an edge. */
static size_t neighbour(const terrace_model *model, size_t site, int move) {
    const size_t size = (size_t)model->size;
    const size_t stride = move < 2 ? 1 : size;
    const size_t coordinate = site / stride % size;
    if (move % 2)
        return coordinate + 1 < size ? site + stride : site;
    return coordinate > 0 ? site - stride : site;
}

/* (1 - K) x = u by elimination. Adding a constant to the matrix only rescales x, and keeps it
 * regular behind an infinite barrier. */
static void stationary_density(const terrace_model *model, size_t sites, double *density) {
    gsl_matrix *matrix = gsl_matrix_alloc(sites, sites);
    gsl_matrix_set_all(matrix, 1 / (double)sites);
    for (size_t site = 0; site < sites; site++) {
        density[site] = 1;
        *gsl_matrix_ptr(matrix, site, site) += 1;
        for (int move = 0; move < 2 * model->dim; move++) {
            const size_t other = neighbour(model, site, move);
            *gsl_matrix_ptr(matrix, site, other) -=
                (other == site ? 1 - 1 / (1 + model->les) : 1) / (2 * model->dim);
        }
    }
    gsl_vector_view x = gsl_vector_view_array(density, sites);
    gsl_linalg_cholesky_decomp1(matrix);
    gsl_linalg_cholesky_svx(matrix, &x.vector);
    gsl_vector_scale(&x.vector, 1 / gsl_vector_sum(&x.vector));
    gsl_matrix_free(matrix);
}

static void read_contact_set(Oracle *oracle) {
    oracle->met = 0;
    for (size_t site = 0; site < oracle->sites; site++) {
        double *cell = &oracle->field[site * oracle->sites + site];
        oracle->met += *cell;
        oracle->where[site] += *cell;
        if (oracle->model.mode == TERRACE_INTERACTING)
            *cell = 0;
    }
}

Oracle oracle_start(const terrace_model *model) {
    const size_t sites = trc_model_sites(model);
    Oracle oracle = {
        *model, sites, calloc(sites * sites, sizeof(double)), calloc(sites, sizeof(double)), 0, 0};
    double *density = calloc(sites, sizeof *density);
    require(oracle.field && oracle.where && density);
    if (model->start == TERRACE_START_POINT) {
        oracle.field[trc_site_index(model, model->point.at[0]) * sites +
                     trc_site_index(model, model->point.at[1])] = 1;
    } else {
        for (size_t site = 0; site < sites; site++)
            density[site] = 1 / (double)sites;
        if (model->start == TERRACE_START_STATIONARY)
            stationary_density(model, sites, density);
        for (size_t first = 0; first < sites; first++)
            for (size_t second = 0; second < sites; second++)
                oracle.field[first * sites + second] =
                    (density[first] + density[second]) / 2 / (double)sites;
    }
    free(density);
    read_contact_set(&oracle);
    return oracle;
}

void oracle_step(Oracle *oracle) {
    const terrace_model *model = &oracle->model;
    const size_t sites = oracle->sites;
    const double leak = 1 / (1 + model->les);
    double *next = calloc(sites * sites, sizeof *next);
    require(next);
    for (size_t cell = 0; cell < sites * sites; cell++)
        for (int move = 0; move < 4 * model->dim; move++) {
            size_t at[2] = {cell / sites, cell % sites};
            at[move % 2] = neighbour(model, at[move % 2], move / 2);
            const size_t target = at[0] * sites + at[1];
            const double moving = oracle->field[cell] / (4 * model->dim);
            next[target] += target == cell ? (1 - leak) * moving : moving;
            oracle->escaped += target == cell ? leak * moving : 0;
        }
    free(oracle->field);
    oracle->field = next;
    read_contact_set(oracle);
}

void oracle_free(Oracle *oracle) {
    free(oracle->field);
    free(oracle->where);
}
