/* A mode of the free pair is a product of one mode per coordinate, and its gap is the mean of
 * theirs. In d=1 an absorbing diagonal keeps exactly the products of two different modes. In d=2
 * it can only raise each gap (Cauchy's interlacing), which gives bounds. */
#include "physics/evolve/spectrum.h"

#include <math.h>

#include <gsl/gsl_math.h>

#include "physics/limit/separable/modes.h"

/* An eigenvalue of 0 or less is counted as a very small one. */
static double rate_of(double gap) {
    return -log1p(-fmin(gap, 1 - 1e-9));
}

terrace_status trc_spectrum_find(const terrace_model *model, trc_spectrum *spectrum) {
    double gap[3] = {2, 2, 2};
    const terrace_status status = trc_mode_gaps(model, GSL_MIN(3, model->size), gap);
    const double excitation = (gap[1] - gap[0]) / (2 * model->dim);
    /* The stationary and uniform starts hold only modes that the mirror leaves unchanged. */
    const bool mirrored = model->start != TERRACE_START_POINT;

    spectrum->slowest = spectrum->slowest_bound = rate_of(gap[0]);
    spectrum->rest = rate_of(gap[0] + (mirrored ? 2 : 1) * excitation);
    if (model->mode == TERRACE_NONINTERACTING)
        return status;

    spectrum->slowest_bound = rate_of(gap[0] + excitation);
    if (model->dim == 1) {
        spectrum->slowest = spectrum->slowest_bound;
        spectrum->rest = rate_of((gap[mirrored ? 1 : 0] + gap[2]) / 2);
    } else {
        /* A closed square holds a pair apart for about L^2 (1 + (2/pi) ln L) steps. */
        const double capture = 1 / (gsl_pow_2(model->size) * (1 + M_2_PI * log(model->size)));
        spectrum->slowest = fmin(rate_of(gap[0] + capture), spectrum->slowest_bound);
    }
    return status;
}

int64_t trc_settling_time(const terrace_model *model) {
    const double visible_decay = log(1e4);
    const double fewest_steps = 16;
    trc_spectrum spectrum;
    if (trc_spectrum_find(model, &spectrum) != TERRACE_OK)
        return TRC_MAX_TIME;
    /* Free atoms behind an infinite barrier never leave: they only spread. */
    const double rate = spectrum.slowest > 0 ? spectrum.slowest : spectrum.rest;
    return (int64_t)fmin(fmax(visible_decay / rate, fewest_steps), (double)TRC_MAX_TIME);
}
