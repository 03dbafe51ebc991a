/* One sweep is bound by memory, so a batch runs as a wavefront: a slab (the rows with one x1) takes
 * its next sweep as soon as its neighbours allow, while it is still in cache. Each thread does so
 * on its own run of slabs, narrowing by one at each sweep; the seams left between follow. */
#include "physics/evolve/sweeps.h"

#include <gsl/gsl_math.h>

#include "physics/numeric/linear.h"

int trc_sweeps_batch(const trc_lattice *lattice) {
    const int in_cache = lattice->model.dim == 1 ? TRC_MAX_BATCH : TRC_MAX_BATCH / 2;
    const int threads = trc_lattice_threads(lattice);
    const int before_seams_touch = lattice->model.size / threads / 2 + 1;
    return threads == 1 ? in_cache : GSL_MIN(in_cache, before_seams_touch);
}

static size_t slab_rows(const trc_lattice *lattice) {
    return lattice->sites / (size_t)lattice->model.size;
}

static void run_wavefront(const trc_lattice *lattice, const trc_sweep *sweeps, int count, int from,
                          int to) {
    const size_t rows = slab_rows(lattice);
    for (int front = from; front < to + count - 1; front++)
        for (int level = 0; level < count; level++) {
            const int slab = front - level;
            const int first = from == 0 ? 0 : from + level;
            const int end = to == lattice->model.size ? to : to - level;
            if (slab >= first && slab < end)
                trc_stencil_rows(lattice, &sweeps[level], (size_t)slab * rows, rows);
        }
}

static int boundary(const trc_lattice *lattice, int part, int parts) {
    return lattice->model.size * part / parts;
}

void trc_sweeps_run(const trc_lattice *lattice, const trc_sweep *sweeps, int count) {
    const int parts = trc_lattice_threads(lattice);
    /* Even a team of one costs more to start than a small field takes to sweep. */
    if (parts == 1) {
        run_wavefront(lattice, sweeps, count, 0, lattice->model.size);
        return;
    }
    const size_t rows = slab_rows(lattice);
#pragma omp parallel num_threads(parts)
    {
#pragma omp for schedule(static)
        for (int part = 0; part < parts; part++)
            run_wavefront(lattice, sweeps, count, boundary(lattice, part, parts),
                          boundary(lattice, part + 1, parts));
        for (int level = 1; level < count; level++) {
#pragma omp for schedule(static)
            for (int side = 0; side < 2 * (parts - 1); side++) {
                const int slab = boundary(lattice, 1 + side / 2, parts) - (side % 2 ? 0 : level);
                trc_stencil_rows(lattice, &sweeps[level], (size_t)slab * rows,
                                 (size_t)level * rows);
            }
        }
    }
}

double trc_sweep_escaped(const trc_lattice *lattice, const trc_sweep *sweep) {
    /* Summed in one fixed order, so the thread count leaves no trace in the result. */
    return trc_sum(sweep->outward, lattice->sites) * trc_model_leak(&lattice->model) /
           (4 * lattice->model.dim);
}
