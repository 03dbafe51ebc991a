#include "physics/model/model.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int trc_max_field_size(int dim) {
    return dim == 1 ? 2048 : 96;
}

int trc_max_solve_size(int dim) {
    return dim == 1 ? 4096 : 1024;
}

bool trc_model_is_valid(const terrace_model *model) {
    const bool les_fits = (model->les >= 0 && model->les <= TRC_MAX_LES) || model->les == HUGE_VAL;
    return model->dim >= 1 && model->dim <= TRC_MAX_DIM && model->size >= TRC_MIN_SIZE &&
           les_fits && (unsigned)model->mode <= TERRACE_NONINTERACTING &&
           (unsigned)model->start <= TERRACE_START_POINT &&
           (model->start != TERRACE_START_POINT || trc_pair_fits(&model->point, model));
}

terrace_status terrace_model_alloc(int dim, int size, double les, terrace_model **model) {
    const terrace_model wanted = {.dim = dim, .size = size, .les = les};
    *model = NULL;
    if (!trc_model_is_valid(&wanted))
        return TERRACE_INVALID;
    *model = malloc(sizeof **model);
    if (!*model)
        return TERRACE_NO_MEMORY;
    **model = wanted;
    return TERRACE_OK;
}

void terrace_model_free(terrace_model *model) {
    free(model);
}

static terrace_status adopt_if_valid(terrace_model *model, const terrace_model *wanted) {
    if (!trc_model_is_valid(wanted))
        return TERRACE_INVALID;
    *model = *wanted;
    return TERRACE_OK;
}

terrace_status terrace_model_set_mode(terrace_model *model, terrace_mode mode) {
    terrace_model wanted = *model;
    wanted.mode = mode;
    return adopt_if_valid(model, &wanted);
}

terrace_status terrace_model_set_start(terrace_model *model, terrace_start start,
                                       const int *sites) {
    terrace_model wanted = *model;
    wanted.start = start;
    for (int i = 0; start == TERRACE_START_POINT && i < TRC_ATOMS * model->dim; i++) {
        if (!sites || sites[i] < 1)
            return TERRACE_INVALID;
        wanted.point.at[i / model->dim][i % model->dim] = sites[i] - 1;
    }
    return adopt_if_valid(model, &wanted);
}

bool trc_model_equal(const terrace_model *a, const terrace_model *b) {
    return a->dim == b->dim && a->size == b->size && a->les == b->les && a->mode == b->mode &&
           a->start == b->start &&
           (a->start != TERRACE_START_POINT || trc_pair_equal(&a->point, &b->point));
}

terrace_model trc_model_other_mode(const terrace_model *model) {
    terrace_model other = *model;
    other.mode = model->mode == TERRACE_INTERACTING ? TERRACE_NONINTERACTING : TERRACE_INTERACTING;
    return other;
}

terrace_model trc_model_resized(const terrace_model *model, int dim, int size) {
    terrace_model resized = *model;
    resized.dim = dim;
    resized.size = size;
    resized.point = trc_pair_moved(&model->point, model, &resized);
    return resized;
}

size_t trc_model_sites(const terrace_model *model) {
    const size_t size = (size_t)model->size;
    return model->dim == 1 ? size : size * size;
}

size_t trc_site_index(const terrace_model *model, const int at[TRC_MAX_DIM]) {
    return model->dim == 1 ? (size_t)at[0] : (size_t)at[0] * (size_t)model->size + (size_t)at[1];
}

void trc_site_coordinates(const terrace_model *model, size_t site, int at[TRC_MAX_DIM]) {
    const size_t line = model->dim == 1 ? 1 : (size_t)model->size;
    at[0] = (int)(site / line);
    at[1] = (int)(site % line);
}

double trc_model_leak(const terrace_model *model) {
    return 1 / (1 + model->les);
}

double trc_model_bounce(const terrace_model *model) {
    return isinf(model->les) ? 1 : model->les / (1 + model->les);
}

bool trc_pair_equal(const trc_pair *a, const trc_pair *b) {
    return memcmp(a, b, sizeof *a) == 0;
}

bool trc_pair_in_contact(const trc_pair *pair) {
    return memcmp(pair->at[0], pair->at[1], sizeof pair->at[0]) == 0;
}

bool trc_pair_fits(const trc_pair *pair, const terrace_model *model) {
    for (int atom = 0; atom < TRC_ATOMS; atom++)
        for (int axis = 0; axis < TRC_MAX_DIM; axis++) {
            const int extent = axis < model->dim ? model->size : 1;
            if (pair->at[atom][axis] < 0 || pair->at[atom][axis] >= extent)
                return false;
        }
    return true;
}

trc_pair trc_pair_moved(const trc_pair *pair, const terrace_model *from, const terrace_model *to) {
    trc_pair moved = {0};
    for (int atom = 0; atom < TRC_ATOMS; atom++)
        for (int axis = 0; axis < to->dim && axis < TRC_MAX_DIM; axis++) {
            const double share = axis < from->dim ? (pair->at[atom][axis] + 0.5) / from->size : 0.5;
            moved.at[atom][axis] = (int)(share * to->size);
        }
    return moved;
}
