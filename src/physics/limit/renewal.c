/* Every nucleation stands for the meetings that a free pair would go on to have: G P = P_NI.
 * With the slowest mode f (gap g, overlap beta) split off both sides, that is
 *
 *     G' P + c f = P'_NI,     f.P - g c = beta.
 *
 * Differentiating the generating functions gives the same system for the moment in time, with
 * (1 - T)^-2 on the right and -c for beta. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "physics/limit/first_meeting.h"
#include "physics/limit/green.h"
#include "physics/numeric/linear.h"

static const double TOLERANCE = 1e-13;
enum { MAX_ITERATIONS = 1000, VECTORS = 7 };

/* Eliminating c leaves G' + f f/g, whose second term grows without bound. Shrinking the direction
 * of f by `shrink` on both sides keeps the system symmetric and as well conditioned as G'. */
typedef struct {
    trc_green green;
    double slow_norm; /* f.f */
    double shrink;
    double *residual, *direction, *image, *shrunk;
} System;

static double slow_part(const System *system, const double *vector) {
    return trc_dot(system->green.slow, vector, system->green.length) / system->slow_norm;
}

static void shrink_slow_part(const System *system, double *vector) {
    trc_add_scaled(vector, (system->shrink - 1) * slow_part(system, vector), system->green.slow,
                   system->green.length);
}

static void apply_system(const System *system, const double *in, double *out) {
    const trc_green *green = &system->green;
    memcpy(system->shrunk, in, green->length * sizeof *in);
    shrink_slow_part(system, system->shrunk);
    trc_green_apply(green, TRC_TOTAL, system->shrunk, out);
    shrink_slow_part(system, out);
    const double stiffness = system->slow_norm / (green->pair->gap + system->slow_norm);
    trc_add_scaled(out, stiffness * slow_part(system, in), green->slow, green->length);
}

/* Solves for the right side held in `residual`. GSL has no conjugate gradients for an operator. */
static terrace_status conjugate_gradients(const System *system, trc_progress progress,
                                          double *solution) {
    const size_t length = system->green.length;
    const double initial = trc_dot(system->residual, system->residual, length);
    double error = initial;
    memset(solution, 0, length * sizeof *solution);
    memcpy(system->direction, system->residual, length * sizeof *solution);
    for (int iteration = 0; !(error <= TOLERANCE * TOLERANCE * initial); iteration++) {
        if (iteration == MAX_ITERATIONS)
            return TERRACE_NOT_CONVERGED;
        if (!trc_progress_report(progress, fmax(log(error / initial) / (2 * log(TOLERANCE)), 0)))
            return TERRACE_CANCELLED;
        apply_system(system, system->direction, system->image);
        const double stride = error / trc_dot(system->direction, system->image, length);
        trc_add_scaled(solution, stride, system->direction, length);
        trc_add_scaled(system->residual, -stride, system->image, length);
        const double previous = error;
        error = trc_dot(system->residual, system->residual, length);
        trc_scale(system->direction, error / previous, length);
        trc_add_scaled(system->direction, 1, system->residual, length);
    }
    return TERRACE_OK;
}

/* P = beta f / f.f + a correction, whose right side holds no 1/g. */
static terrace_status solve_split(const System *system, const double *right,
                                  const double *slow_image, double beta, trc_progress progress,
                                  double *solution) {
    const trc_green *green = &system->green;
    memcpy(system->residual, right, green->length * sizeof *right);
    trc_add_scaled(system->residual, -beta / system->slow_norm, slow_image, green->length);
    shrink_slow_part(system, system->residual);
    const terrace_status status = conjugate_gradients(system, progress, solution);
    shrink_slow_part(system, solution);
    trc_add_scaled(solution, beta / system->slow_norm, green->slow, green->length);
    return status;
}

static terrace_status solve_both(System *system, double *vectors, trc_progress progress,
                                 double *where, double *moment) {
    const trc_green *green = &system->green;
    const trc_free_pair *pair = green->pair;
    const size_t length = green->length;
    double *right = vectors;
    double *solution = vectors + length;
    double *slow_image = vectors + 2 * length;
    system->residual = vectors + 3 * length;
    system->direction = vectors + 4 * length;
    system->image = vectors + 5 * length;
    system->shrunk = vectors + 6 * length;
    system->slow_norm = trc_dot(green->slow, green->slow, length);
    system->shrink = sqrt(pair->gap / (pair->gap + system->slow_norm));

    trc_green_apply(green, TRC_TOTAL, green->slow, slow_image);
    trc_green_fold(green, pair->fast[TRC_TOTAL], right);
    terrace_status status = solve_split(system, right, slow_image, pair->overlap,
                                        trc_progress_part(progress, 0, moment ? 0.5 : 1), solution);
    trc_green_unfold(green, solution, where);
    if (status != TERRACE_OK || !moment)
        return status;

    const double c =
        slow_part(system, right) - trc_dot(slow_image, solution, length) / system->slow_norm;
    trc_green_fold(green, pair->fast[TRC_MOMENT], right);
    trc_green_apply(green, TRC_MOMENT, solution, system->image);
    trc_add_scaled(right, -1, system->image, length);
    status =
        solve_split(system, right, slow_image, -c, trc_progress_part(progress, 0.5, 1), solution);
    double *by_site = vectors + VECTORS * length;
    trc_green_unfold(green, solution, by_site);
    *moment = trc_sum(by_site, trc_model_sites(&pair->model));
    return status;
}

terrace_status trc_solve_by_renewal(const trc_free_pair *pair, trc_progress progress, double *where,
                                    double *moment) {
    System system;
    double *vectors = NULL;
    terrace_status status =
        trc_green_init(&system.green, pair, trc_progress_part(progress, 0, 0.1));
    if (status == TERRACE_OK) {
        vectors = trc_doubles(VECTORS * system.green.length + trc_model_sites(&pair->model));
        status = vectors ? solve_both(&system, vectors, trc_progress_part(progress, 0.1, 1), where,
                                      moment)
                         : TERRACE_NO_MEMORY;
    }
    free(vectors);
    trc_green_release(&system.green);
    return status;
}
