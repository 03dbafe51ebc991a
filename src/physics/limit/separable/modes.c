/* Mode k is cos((n + 1/2) theta - eta_0) on sites n = 0 .. L-1, with eigenvalue cos theta. The two
 * ends demand L theta = k pi + eta_0 + eta_1, where tan eta = cot(theta/2) / (1 + 2 les) at each.
 */
#include "physics/limit/separable/modes.h"

#include <float.h>
#include <math.h>

#include <gsl/gsl_math.h>

#include "physics/numeric/linear.h"
#include "physics/numeric/root.h"

bool trc_axis_is_mirrored(const terrace_model *model, int axis) {
    return trc_axis_les(model, axis, 0) == trc_axis_les(model, axis, 1);
}

int trc_distinct_axes(const terrace_model *model) {
    for (int end = 0; model->dim == 2 && end < 2; end++)
        if (trc_axis_les(model, 0, end) != trc_axis_les(model, 1, end))
            return 2;
    return 1;
}

typedef struct {
    int size, k;
    double barrier[2]; /* 1 + 2 les at each end */
    double phase;      /* the mean of the two eta */
} Mode;

static double half_angle(const Mode *mode) {
    return (mode->k * M_PI + 2 * mode->phase) / mode->size / 2;
}

static double eta_at(const Mode *mode, int end) {
    const double half = half_angle(mode);
    return isinf(mode->barrier[end])
               ? 0
               : atan2(fmax(cos(half), DBL_MIN), mode->barrier[end] * sin(half));
}

static double end_mismatch(double phase, void *context) {
    Mode *mode = context;
    mode->phase = phase;
    const double lower = eta_at(mode, 0);
    return phase - (mode->barrier[0] == mode->barrier[1] ? lower : (lower + eta_at(mode, 1)) / 2);
}

static terrace_status find_mode(const terrace_model *model, int axis, int k, Mode *mode,
                                double *gap) {
    *mode = (Mode){
        .size = model->size,
        .k = k,
        .barrier = {1 + 2 * trc_axis_les(model, axis, 0), 1 + 2 * trc_axis_les(model, axis, 1)}};
    const double least = fmin(mode->barrier[0], mode->barrier[1]);
    terrace_status status = TERRACE_OK;
    if (isfinite(least)) {
        /* eta^2 <= L / (1 + 2 les) keeps the bracket tight behind a high barrier. */
        const double upper = fmin(M_PI_2, 2 * sqrt(model->size / least));
        status =
            trc_root(end_mismatch, mode, (trc_bracket){0, upper, 0, 4 * DBL_EPSILON}, &mode->phase);
    }
    *gap = trc_model_evaporation_chance(model) +
           trc_model_hop_chance(model) * 2 * gsl_pow_2(sin(half_angle(mode)));
    return status;
}

static void fill_shape(double *shape, const Mode *mode, bool mirrored) {
    const int size = mode->size;
    const int k = mode->k;
    const double skew = mirrored ? 0 : (eta_at(mode, 1) - eta_at(mode, 0)) / 2;
    const int computed = mirrored ? (size + 1) / 2 : size;
    for (int n = 0; n < computed; n++) {
        /* Whole turns come off in integers, so high modes are as precise as low ones. */
        const int quarters = k * (2 * n + 1) % (4 * size);
        shape[n] = cos((M_PI_2 * quarters + mode->phase * (2 * n + 1 - size)) / size + skew);
    }
    const double parity = k % 2 ? -1 : 1;
    for (int n = computed; n < size; n++)
        shape[n] = parity * shape[size - 1 - n];
    if (mirrored && size % 2 && k % 2)
        shape[size / 2] = 0;
    trc_scale(shape, 1 / sqrt(trc_dot(shape, shape, (size_t)size)), (size_t)size);
}

terrace_status trc_modes_init(trc_modes *modes, trc_pool *pool, const terrace_model *model,
                              int axis) {
    const size_t size = (size_t)model->size;
    *modes = (trc_modes){.size = model->size,
                         .mirrored = trc_axis_is_mirrored(model, axis),
                         .gap = trc_pool_doubles(pool, size),
                         .shape = trc_pool_doubles(pool, size * size),
                         .uniform = trc_pool_doubles(pool, size)};
    if (pool->status != TERRACE_OK)
        return pool->status;
    for (int k = 0; k < model->size; k++) {
        Mode mode;
        const terrace_status status = find_mode(model, axis, k, &mode, &modes->gap[k]);
        if (status != TERRACE_OK)
            return status;
        double *shape = modes->shape + (size_t)k * size;
        fill_shape(shape, &mode, modes->mirrored);
        modes->uniform[k] = modes->mirrored && k % 2 ? 0 : trc_sum(shape, size) / model->size;
    }
    return TERRACE_OK;
}

/* In the second eigenmode, one axis alone is in its second. */
terrace_status trc_separable_gaps(const terrace_model *model, double gaps[2]) {
    double least[TRC_MAX_DIM][2] = {{0}};
    terrace_status status = TERRACE_OK;
    for (int i = 0; i < 2 * TRC_MAX_DIM && status == TERRACE_OK; i++) {
        Mode mode;
        status = find_mode(model, i / 2 % model->dim, i % 2, &mode, &least[i / 2][i % 2]);
    }
    gaps[0] = (least[0][0] + least[1][0]) / 2;
    gaps[1] = gaps[0] + fmin(least[0][1] - least[0][0], least[1][1] - least[1][0]) / model->dim;
    return status;
}

int trc_modes_alive(const trc_modes *modes, double time) {
    const double negligible_exponent = 45; /* e^-45 = 3e-20 of the slowest mode */
    int count = 1;
    while (count < modes->size && time * (modes->gap[count] - modes->gap[0]) < negligible_exponent)
        count++;
    return count;
}
