#include "results/explorer.h"

#include <math.h>

#include "base/text.h"
#include "physics/limit/limits.h"

/* The sizes up to which a curve along L fills in while one watches. */
enum { QUICK_LINE = 2000, QUICK_LINE_MANY_ATOMS = 300, QUICK_SQUARE = 100, QUICK_SHAPE = 50 };

double explorer_value(int index) {
    static const double leading[] = {1, 1.5, 2, 3, 5, 7};
    const int decade = index / LENGTH(leading);
    return leading[index % LENGTH(leading)] * pow(10, decade) / 10;
}

static int index_reaching(double value) {
    int index = 0;
    while (index < EXPLORER_CAPACITY - 1 && explorer_value(index) < value)
        index++;
    return index;
}

/* Far into the strong regime, and with a flux, past where tau_res = L les/(2dD) reaches tau_dep. */
static double highest_les(const Units *units, const terrace_model *model) {
    const double saturating =
        2 * model->dim * units->diffusion / (units->flux * pow(model->size, model->dim + 1));
    const double highest = fmin(fmax(1e3 * model->size, 100 * saturating), TRC_MAX_LES);
    return isfinite(model->les) ? fmax(highest, model->les) : highest;
}

static int quick_size(const terrace_model *model) {
    if (model->dim == 1)
        return trc_model_atoms(model) == 2 ? QUICK_LINE : QUICK_LINE_MANY_ATOMS;
    return trc_model_is_separable(model) ? QUICK_SQUARE : QUICK_SHAPE;
}

/* Curves that can be compared end together, where the slowest of them does. */
static int highest_size(const Session *session, const terrace_model *model) {
    int size = quick_size(model);
    for (int pin = -1; pin < session->view.pin_count; pin++) {
        const terrace_model *other = pin < 0 ? &session->model : &session->view.pins[pin];
        if (other->dim == model->dim && quick_size(other) < size)
            size = quick_size(other);
    }
    return model->dim == session->model.dim && session->model.size > size ? session->model.size
                                                                          : size;
}

IndexRange explorer_range(const Session *session, const terrace_model *model) {
    if (session->view.explorer_axis == SWEEP_LES)
        return (IndexRange){0, index_reaching(highest_les(&session->units, model))};
    const int last = index_reaching(highest_size(session, model));
    const bool solvable = explorer_value(last) <= trc_largest_solve_size(model);
    return (IndexRange){index_reaching(TRC_MIN_SIZE), solvable ? last : last - 1};
}

terrace_model explorer_model(const terrace_model *model) {
    terrace_model solved = *model;
    solved.mode = TERRACE_INTERACTING;
    solved.start = TERRACE_START_STATIONARY;
    solved.point = (trc_positions){0};
    return solved;
}

terrace_model explorer_key(const terrace_model *model, SweepAxis axis) {
    terrace_model key = explorer_model(model);
    if (axis == SWEEP_LES) {
        key.les = 0;
    } else if (model->shape != TERRACE_DRAWN) { /* other sizes of a drawing are scaled from it */
        key.size = 1;
        key.mask = (trc_mask){0};
    }
    return key;
}

terrace_model explorer_model_at(const terrace_model *key, SweepAxis axis, int index) {
    if (axis == SWEEP_SIZE)
        return trc_model_resized(key, key->dim, (int)explorer_value(index));
    terrace_model model = *key;
    model.les = explorer_value(index);
    return model;
}
