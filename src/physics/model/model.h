/* The model as a value. Its layout is private to this source tree, as is every trc_ name. */
#ifndef PHYSICS_MODEL_MODEL_H
#define PHYSICS_MODEL_MODEL_H

#include <stddef.h>
#include <stdint.h>

#include <terrace/model.h>

enum { TRC_MAX_DIM = 2, TRC_ATOMS = 2, TRC_MIN_SIZE = 2 };
#define TRC_MAX_LES 1e15
#define TRC_MAX_TIME INT64_C(1000000000000)

/* Where the two atoms are: at[atom][axis], counted from 0. Axes past dim hold 0. */
typedef struct {
    int at[TRC_ATOMS][TRC_MAX_DIM];
} trc_pair;

struct terrace_model {
    int dim;
    int size;
    double les;
    terrace_mode mode;
    terrace_start start;
    trc_pair point; /* only for a point start */
};

int trc_max_field_size(int dim);
int trc_max_solve_size(int dim);

bool trc_model_is_valid(const terrace_model *model);
bool trc_model_equal(const terrace_model *a, const terrace_model *b);
terrace_model trc_model_other_mode(const terrace_model *model);

/* The same model on another terrace; a point start keeps its relative place. */
terrace_model trc_model_resized(const terrace_model *model, int dim, int size);

size_t trc_model_sites(const terrace_model *model);
size_t trc_site_index(const terrace_model *model, const int at[TRC_MAX_DIM]);
void trc_site_coordinates(const terrace_model *model, size_t site, int at[TRC_MAX_DIM]);

/* 1 - a = 1/(1 + les): the chance that a hop over the edge succeeds. */
double trc_model_leak(const terrace_model *model);
/* a = les/(1 + les): the chance that it bounces. */
double trc_model_bounce(const terrace_model *model);

bool trc_pair_equal(const trc_pair *a, const trc_pair *b);
bool trc_pair_in_contact(const trc_pair *pair);
bool trc_pair_fits(const trc_pair *pair, const terrace_model *model);

/* The pair at the same relative place on the terrace of `to`. */
trc_pair trc_pair_moved(const trc_pair *pair, const terrace_model *from, const terrace_model *to);

#endif
