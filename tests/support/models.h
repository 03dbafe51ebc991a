/* Models to test on, and the evolution equation written the plainest way as their oracle. */
#ifndef TESTS_MODELS_H
#define TESTS_MODELS_H

#include <gsl/gsl_rng.h>

#include <terrace/terrace.h>

#include "physics/model/model.h"

/* start is "stationary", "uniform", or sites from 1 such as "4,15". */
terrace_model model_of(int dim, int size, double les, terrace_mode mode, const char *start);

gsl_rng *seeded_generator(unsigned long seed);
trc_pair random_pair(gsl_rng *generator, const terrace_model *model);

/* Any mode, start and barrier, on a terrace up to largest[dim - 1]. Names it as the case. */
terrace_model random_model(gsl_rng *generator, int largest_line, int largest_square);
void name_case(const terrace_model *model);

terrace_simulation *simulate(const terrace_model *model, terrace_method method, int64_t t);
terrace_solution *solved(const terrace_model *model);

/* Index [first * sites + second]. */
typedef struct {
    terrace_model model;
    size_t sites;
    double *field, *where;
    double escaped, met;
} Oracle;

Oracle oracle_start(const terrace_model *model);
void oracle_step(Oracle *oracle);
void oracle_free(Oracle *oracle);

#endif
