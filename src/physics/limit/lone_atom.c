#include "physics/limit/lone_atom.h"

#include <math.h>
#include <stdlib.h>

#include <gsl/gsl_math.h>

#include "physics/numeric/linear.h"

/* Only even modes overlap the uniform density, so index i below means mode 2i. */
terrace_status trc_fast_visits(const terrace_model *model, const trc_modes *modes, double time,
                               double *visits) {
    const int size = model->size;
    const bool plane = model->dim == 2;
    const int rows = (trc_modes_alive(modes, time / model->dim) + 1) / 2;
    const int columns = plane ? rows : 1;
    double *weights = trc_doubles((size_t)rows * (size_t)(columns + size + 1));
    if (!weights)
        return TERRACE_NO_MEMORY;
    double *decayed = weights + (size_t)rows * (size_t)columns;
    double *half_done = decayed + rows;

    for (size_t i = 0; i < (size_t)rows; i++)
        decayed[i] = modes->uniform[2 * i] * exp(-time * modes->gap[2 * i] / model->dim);
    for (size_t i = 0; i < (size_t)rows; i++)
        for (size_t j = i == 0 ? 1 : 0; j < (size_t)columns; j++)
            weights[i * (size_t)columns + j] =
                plane ? 2 * decayed[i] * decayed[j] / (modes->gap[2 * i] + modes->gap[2 * j])
                      : decayed[i] / modes->gap[2 * i];

    cblas_dgemm(CblasRowMajor, CblasTrans, CblasNoTrans, size, columns, rows, 1, modes->shape,
                2 * size, weights, columns, 0, plane ? half_done : visits, columns);
    if (plane)
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, size, size, columns, 1, half_done,
                    columns, modes->shape, 2 * size, 0, visits, size);
    free(weights);
    return TERRACE_OK;
}

void trc_slowest_mode(const terrace_model *model, const trc_modes *modes, double *mode) {
    for (size_t site = 0; site < trc_model_sites(model); site++) {
        int at[TRC_MAX_DIM];
        trc_site_coordinates(model, site, at);
        mode[site] = modes->shape[at[0]] * (model->dim == 2 ? modes->shape[at[1]] : 1);
    }
}

terrace_status trc_lone_atom_init(trc_lone_atom *atom, const terrace_model *model,
                                  const trc_modes *modes) {
    const size_t sites = trc_model_sites(model);
    *atom = (trc_lone_atom){trc_doubles(sites), trc_doubles(sites), 0};
    if (!atom->slow_density || !atom->fast_visits)
        return TERRACE_NO_MEMORY;
    const terrace_status status = trc_fast_visits(model, modes, 0, atom->fast_visits);
    trc_slowest_mode(model, modes, atom->slow_density);

    const double gap = modes->gap[0];
    const double overlap = gsl_pow_int(modes->uniform[0], model->dim);
    const double gap_times_stay =
        overlap * trc_sum(atom->slow_density, sites) + gap * trc_sum(atom->fast_visits, sites);
    trc_scale(atom->slow_density, overlap / gap_times_stay, sites);
    atom->inverse_stay = gap / gap_times_stay;
    return status;
}

void trc_lone_atom_release(trc_lone_atom *atom) {
    free(atom->slow_density);
    free(atom->fast_visits);
    *atom = (trc_lone_atom){0};
}

terrace_status trc_stationary_density(const terrace_model *model, double *density) {
    const size_t sites = trc_model_sites(model);
    if (model->dim == 1) {
        /* s ~ n (L + 1 - n) + L les, which spares a long terrace its L^2 table of modes. */
        for (int n = 1; n <= model->size; n++)
            density[n - 1] = trc_model_leak(model) * n * (model->size + 1 - n) +
                             trc_model_bounce(model) * model->size;
        trc_scale(density, 1 / trc_sum(density, sites), sites);
        return TERRACE_OK;
    }
    trc_modes modes;
    trc_lone_atom atom = {0};
    terrace_status status = trc_modes_init(&modes, model);
    if (status == TERRACE_OK)
        status = trc_lone_atom_init(&atom, model, &modes);
    for (size_t site = 0; status == TERRACE_OK && site < sites; site++)
        density[site] = atom.slow_density[site] + atom.inverse_stay * atom.fast_visits[site];
    trc_lone_atom_release(&atom);
    trc_modes_release(&modes);
    return status;
}
