/* In d=1 the atoms cannot pass each other. Fold the start onto the triangle m < n and continue it
 * with the opposite sign: the free evolution then keeps the diagonal empty by itself. With B the
 * mode coefficients of that field and x their gaps, B/x sums it over all time and B/x^2 weighs it
 * by time; a quarter of what lies beside the diagonal falls in at the next step. */
#include "physics/limit/separable/antisymmetry.h"

#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_math.h>

#include "physics/limit/quadrature.h"
#include "physics/numeric/linear.h"

enum { BLOCK = 256 }; /* modes at a time: it bounds memory and the wait between progress reports */

typedef struct {
    const trc_modes *modes;
    const double *start[2];             /* the two atoms' densities */
    double *transformed, *coefficients; /* BLOCK x size */
    double *beside[TRC_POWERS];         /* the summed field at (n, n + 1) */
} Work;

/* out(n) = sum_m mode(m) sign(n - m) (a(m) b(n) + b(m) a(n)), by running sums. */
static void transform_start(const Work *work, const double *mode, double *out) {
    const size_t size = (size_t)work->modes->size;
    memset(out, 0, size * sizeof *out);
    for (int atom = 0; atom < 2; atom++) {
        const double *own = work->start[atom];
        const double *other = work->start[1 - atom];
        double below = 0;
        double above = 0;
        for (size_t n = 0, mirror = size - 1; n < size; n++, mirror--) {
            out[n] += below * other[n];
            out[mirror] -= above * other[mirror];
            below += mode[n] * own[n];
            above += mode[mirror] * own[mirror];
        }
    }
}

/* B is antisymmetric, so only its part j < k is formed, and serves for both orders. */
static void add_block(const Work *work, int first, int count, int powers) {
    const trc_modes *modes = work->modes;
    const int size = modes->size;
    const int lower = first + count;
    for (int i = 0; i < count; i++)
        transform_start(work, trc_mode(modes, first + i), work->transformed + (ptrdiff_t)i * size);
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, lower, size, 1, work->transformed,
                size, modes->shape, size, 0, work->coefficients, lower);
    for (int power = 0; power < powers; power++) {
        for (int k = first; k < lower; k++) {
            double *row = work->coefficients + (ptrdiff_t)(k - first) * lower;
            for (int j = 0; j < lower; j++)
                row[j] = j < k ? 2 * row[j] / (modes->gap[k] + modes->gap[j]) : 0;
        }
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, count, size, lower, 1,
                    work->coefficients, lower, modes->shape, size, 0, work->transformed, size);
        for (int i = 0; i < count; i++) {
            const double *mode = trc_mode(modes, first + i);
            const double *partner = work->transformed + (ptrdiff_t)i * size;
            for (int n = 0; n + 1 < size; n++)
                work->beside[power][n] += mode[n] * partner[n + 1] - partner[n] * mode[n + 1];
        }
    }
}

terrace_status trc_solve_by_antisymmetry(const trc_modes *modes, const double *const start[2],
                                         trc_progress progress, double *where, double *moment) {
    const size_t size = (size_t)modes->size;
    const size_t block_cells = GSL_MIN(BLOCK, size) * size;
    double *cells = trc_doubles(2 * block_cells + TRC_POWERS * size);
    if (!cells)
        return TERRACE_NO_MEMORY;
    double *beside = cells + 2 * block_cells;
    const Work work = {.modes = modes,
                       .start = {start[0], start[1]},
                       .transformed = cells,
                       .coefficients = cells + block_cells,
                       .beside = {beside, beside + size}};

    terrace_status status = TERRACE_OK;
    for (int first = 0; status == TERRACE_OK && first < modes->size; first += BLOCK) {
        if (trc_progress_report(progress, gsl_pow_2((double)first / modes->size)))
            add_block(&work, first, GSL_MIN(BLOCK, modes->size - first), moment ? TRC_POWERS : 1);
        else
            status = TERRACE_CANCELLED;
    }
    for (size_t n = 0; n < size; n++)
        where[n] = start[0][n] * start[1][n] + (beside[n] + (n > 0 ? beside[n - 1] : 0)) / 4;
    if (moment)
        *moment = trc_sum(work.beside[TRC_MOMENT], size) / 2;
    free(cells);
    return status;
}
