#include "physics/evolve/lattice.h"

#include <stdlib.h>

#ifdef _OPENMP
#include <omp.h>
#endif

#include <gsl/gsl_math.h>

#include "physics/numeric/linear.h"

enum { VECTOR_CELLS = 8, VECTOR_BYTES = VECTOR_CELLS * sizeof(double) };

static size_t whole_vectors(size_t cells) {
    return (cells + VECTOR_CELLS - 1) / VECTOR_CELLS * VECTOR_CELLS;
}

/* In d=2 a line of ghosts closes the row, and serves the next row's first line as well. */
static size_t row_stride(const terrace_model *model) {
    const size_t pitch = (size_t)model->size + 1;
    return whole_vectors(model->dim == 1 ? pitch : pitch * pitch);
}

terrace_status trc_lattice_init(trc_lattice *lattice, const terrace_model *model) {
    const size_t size = (size_t)model->size;
    *lattice = (trc_lattice){.model = *model,
                             .sites = trc_model_sites(model),
                             .pitch = size + 1,
                             .span = whole_vectors(model->dim == 1 ? size : size * (size + 1)),
                             .stride = row_stride(model),
                             .bounce = trc_model_bounce(model)};
    lattice->offset = calloc(lattice->sites, sizeof *lattice->offset);
    lattice->edges = aligned_alloc(VECTOR_BYTES, lattice->span * sizeof *lattice->edges);
    if (!lattice->offset || !lattice->edges)
        return TERRACE_NO_MEMORY;
    for (size_t place = 0; place < lattice->span; place++)
        lattice->edges[place] = -1;
    for (size_t site = 0; site < lattice->sites; site++) {
        int at[TRC_MAX_DIM];
        trc_site_coordinates(model, site, at);
        int outside = 0;
        for (int axis = 0; axis < model->dim && axis < TRC_MAX_DIM; axis++)
            outside += (at[axis] == 0) + (at[axis] == model->size - 1);
        lattice->offset[site] = site + site / size;
        lattice->edges[lattice->offset[site]] = outside;
    }
    return TERRACE_OK;
}

void trc_lattice_release(trc_lattice *lattice) {
    free(lattice->offset);
    free(lattice->edges);
    *lattice = (trc_lattice){0};
}

int trc_lattice_threads(const trc_lattice *lattice) {
#ifdef _OPENMP
    /* With less than this each, threads spend more on meeting than they save. */
    const size_t cells_per_thread = 20000;
    const size_t useful =
        GSL_MIN(lattice->sites * lattice->span / cells_per_thread, (size_t)lattice->model.size);
    const int allowed = lattice->threads > 0 ? lattice->threads : omp_get_max_threads();
    if (useful > 1)
        return useful < (size_t)allowed ? (int)useful : allowed;
#else
    (void)lattice;
#endif
    return 1;
}

uint64_t trc_field_bytes(const terrace_model *model) {
    return (uint64_t)(trc_model_sites(model) + 2) * row_stride(model) * sizeof(double) +
           VECTOR_BYTES;
}

bool trc_field_init(trc_field *field, const trc_lattice *lattice) {
    /* calloc, aligned by hand: pages that are never written then cost nothing. */
    double *block = trc_doubles((size_t)(trc_field_bytes(&lattice->model) / sizeof(double)));
    *field = (trc_field){NULL, block};
    if (!block)
        return false;
    const size_t misalignment = (uintptr_t)block % VECTOR_BYTES / sizeof(double);
    field->cells = block + (VECTOR_CELLS - misalignment) + lattice->stride;
    return true;
}

void trc_field_release(trc_field *field) {
    free(field->block);
    *field = (trc_field){0};
}

void trc_field_swap(trc_field *a, trc_field *b) {
    const trc_field kept = *a;
    *a = *b;
    *b = kept;
}
