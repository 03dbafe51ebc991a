/* At each node of the quadrature, E is one coordinate's propagator and H its square, element by
 * element: two atoms making the same move. G = sum w H in d=1, and G P = sum w H P H in d=2. */
#include "physics/limit/green.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_math.h>

#include "physics/numeric/linear.h"

/* Rows of H multiplied at a time, so that the zeros outside its band can be skipped. */
enum { BAND_ROWS = 32 };

static size_t kernel_cells(const trc_green *green) {
    return (size_t)green->extent[0] * (size_t)green->extent[0];
}

static double *kernel_of(const trc_green *green, int node, int sector) {
    return green->kernels + (size_t)(node * green->sectors + sector) * kernel_cells(green);
}

static double axis_time(const trc_green *green, int node) {
    return green->pair->rule.time[node] / (2 * green->pair->model.dim);
}

/* The part of E that the modes of one parity make, on the first half of the axis. */
static void half_propagator(const trc_green *green, double time, int parity, double *weighted,
                            double *propagator) {
    const trc_modes *modes = &green->pair->modes;
    const int half = green->extent[0];
    const int count = (trc_modes_alive(modes, time) + 1 - parity) / 2;
    for (int i = 0; i < count; i++) {
        const int k = 2 * i + parity;
        const double decay = exp(-time * modes->gap[k]);
        for (int n = 0; n < half; n++)
            weighted[i * half + n] = decay * trc_mode(modes, k)[n];
    }
    memset(propagator, 0, kernel_cells(green) * sizeof *propagator);
    if (count > 0)
        cblas_dgemm(CblasRowMajor, CblasTrans, CblasNoTrans, half, half, count, 1, weighted, half,
                    trc_mode(modes, parity), 2 * modes->size, 0, propagator, half);
}

/* E is even + odd to a site and even - odd to its mirror image, so H folds to these two. */
static void build_kernels(const trc_green *green, int node, double *work) {
    const int half = green->extent[0];
    const int middle = green->extent[1] < half ? half - 1 : -1; /* its own mirror image */
    double *even = work + kernel_cells(green);
    double *odd = even + kernel_cells(green);
    half_propagator(green, axis_time(green, node), 0, work, even);
    half_propagator(green, axis_time(green, node), 1, work, odd);
    for (int m = 0; m < half; m++)
        for (int n = 0; n < half; n++) {
            const int i = m * half + n;
            const double weight = (m == middle ? M_SQRT1_2 : 1) * (n == middle ? M_SQRT1_2 : 1);
            kernel_of(green, node, 0)[i] = 2 * weight * (even[i] * even[i] + odd[i] * odd[i]);
            if (green->sectors == 2)
                kernel_of(green, node, 1)[i] = 4 * even[i] * odd[i];
        }
}

uint64_t trc_green_bytes(const terrace_model *model) {
    const uint64_t half = ((uint64_t)model->size + 1) / 2;
    const uint64_t nodes = (uint64_t)(35 + 7 * log(model->size)); /* a bound on the rule's count */
    return (model->start == TERRACE_START_POINT ? 2 : 1) * nodes * half * half * sizeof(double);
}

terrace_status trc_green_init(trc_green *green, const trc_free_pair *pair, trc_progress progress) {
    const int size = pair->model.size;
    *green = (trc_green){.pair = pair,
                         .sectors = pair->model.start == TERRACE_START_POINT ? 2 : 1,
                         .extent = {(size + 1) / 2, size / 2}};
    green->rows = green->sectors == 2 ? size : green->extent[0];
    green->columns = pair->model.dim == 2 ? green->rows : 1;
    green->length = (size_t)green->rows * (size_t)green->columns;
    green->kernels = trc_doubles((size_t)(pair->rule.count * green->sectors) * kernel_cells(green));
    green->slow = trc_doubles(green->length);
    green->scratch = trc_doubles(GSL_MAX(3 * kernel_cells(green), green->length));
    if (!green->kernels || !green->slow || !green->scratch)
        return TERRACE_NO_MEMORY;
    trc_green_fold(green, pair->slow, green->slow);
    for (int node = 0; node < pair->rule.count; node++) {
        if (!trc_progress_report(progress, (double)node / pair->rule.count))
            return TERRACE_CANCELLED;
        build_kernels(green, node, green->scratch);
    }
    return TERRACE_OK;
}

void trc_green_release(trc_green *green) {
    free(green->kernels);
    free(green->slow);
    free(green->scratch);
    *green = (trc_green){0};
}

typedef enum { FROM_LEFT, FROM_RIGHT } Side;

/* out = keep out + weight H in, or the same with in H. */
static void multiply(const trc_green *green, int node, Side side, double weight, const double *in,
                     double keep, double *out) {
    const int half = green->extent[0];
    const int columns = green->columns;
    /* H falls as exp(-distance^2 / time): past this reach it is below 1e-17 of its diagonal. */
    const int reach = (int)fmin(6.3 * sqrt(axis_time(green, node)) + 6, half);
    const int block = 2 * reach + BAND_ROWS < half ? BAND_ROWS : half;
    for (int sector = 0; sector < green->sectors; sector++) {
        const int extent = green->extent[sector];
        for (int first = 0; first < extent; first += block) {
            const int count = GSL_MIN(block, extent - first);
            const int from = GSL_MAX(first - reach, 0);
            const int width = GSL_MIN(first + count + reach, extent) - from;
            const double *band = kernel_of(green, node, sector) + (ptrdiff_t)first * half + from;
            const ptrdiff_t source = sector * half + from;
            const ptrdiff_t target = sector * half + first;
            if (side == FROM_LEFT)
                cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, count, columns, width,
                            weight, band, half, in + source * columns, columns, keep,
                            out + target * columns, columns);
            else
                cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, green->rows, count, width,
                            weight, in + source, columns, band, half, keep, out + target, columns);
        }
    }
}

void trc_green_apply(const trc_green *green, trc_power power, const double *in, double *out) {
    const trc_free_pair *pair = green->pair;
    memset(out, 0, green->length * sizeof *out);
    for (int node = 0; node < pair->rule.count; node++) {
        const double *source = in;
        if (pair->model.dim == 2) {
            multiply(green, node, FROM_RIGHT, 1, in, 0, green->scratch);
            source = green->scratch;
        }
        multiply(green, node, FROM_LEFT, trc_node_weight(&pair->rule, node, power), source, 1, out);
    }
    const double included = trc_quadrature_sum(&pair->rule, pair->gap, power);
    trc_add_scaled(out, -included * trc_dot(green->slow, in, green->length), green->slow,
                   green->length);
}

/* The share of site n in its even (sector 0) or odd combination, and that combination's index. */
static double fold_share(const trc_green *green, int n, int sector, int *index) {
    const int mirror = green->pair->model.size - 1 - n;
    if (n == mirror) {
        *index = n;
        return sector == 0 ? 1 : 0;
    }
    *index = sector * green->extent[0] + GSL_MIN(n, mirror);
    return sector == 1 && n > mirror ? -M_SQRT1_2 : M_SQRT1_2;
}

static void change_basis(const trc_green *green, bool folding, const double *in, double *out) {
    const terrace_model *model = &green->pair->model;
    const size_t sites = trc_model_sites(model);
    const bool plane = model->dim == 2;
    memset(out, 0, (folding ? green->length : sites) * sizeof *out);
    for (size_t site = 0; site < sites; site++) {
        int at[TRC_MAX_DIM];
        trc_site_coordinates(model, site, at);
        for (int x_sector = 0; x_sector < green->sectors; x_sector++)
            for (int y_sector = 0; y_sector < (plane ? green->sectors : 1); y_sector++) {
                int row = 0;
                int column = 0;
                const double share = fold_share(green, at[0], x_sector, &row) *
                                     (plane ? fold_share(green, at[1], y_sector, &column) : 1);
                const size_t index = (size_t)row * (size_t)green->columns + (size_t)column;
                out[folding ? index : site] += share * in[folding ? site : index];
            }
    }
}

void trc_green_fold(const trc_green *green, const double *by_site, double *folded) {
    change_basis(green, true, by_site, folded);
}

void trc_green_unfold(const trc_green *green, const double *folded, double *by_site) {
    change_basis(green, false, folded, by_site);
}
