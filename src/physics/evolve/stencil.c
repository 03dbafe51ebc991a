#include "physics/evolve/stencil.h"

#if defined(__GNUC__)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#else
#define ALWAYS_INLINE static inline
#endif

#if defined(__GNUC__) && defined(__x86_64__)
#define CHOOSE_AT_RUN_TIME 1
#endif

typedef struct {
    const double *in;
    const double *beside[2 * TRC_MAX_DIM]; /* the rows that atom 1 hops from */
    const double *edges;
    double *out;
    double *sum;
    ptrdiff_t span, pitch;
    double own_edges; /* atom 1's neighbours outside the terrace */
    double bounce, weight;
    bool plane, recurrence;
} Row;

/* Returns the row summed over its hops towards the outside. The flags are constants at each call,
 * so every combination compiles to a loop of its own. */
ALWAYS_INLINE double hop_cells(const Row *row, bool plane, bool recurrence) {
    const double *restrict in = row->in;
    const double *restrict west = row->beside[0];
    const double *restrict east = row->beside[1];
    const double *restrict south = row->beside[2];
    const double *restrict north = row->beside[3];
    const double *restrict edges = row->edges;
    double *restrict out = row->out;
    const ptrdiff_t span = row->span;
    const ptrdiff_t pitch = row->pitch;
    const double own_edges = row->own_edges;
    const double bounce = row->bounce;
    const double share = (recurrence ? 2.0 : 1.0) / (plane ? 8 : 4);
    double outward = 0;
#pragma omp simd reduction(+ : outward)
    for (ptrdiff_t i = 0; i < span; i++) {
        const double at_edge = (edges[i] + own_edges) * in[i];
        double arriving = (in[i - 1] + in[i + 1]) + (west[i] + east[i]);
        if (plane)
            arriving += (in[i - pitch] + in[i + pitch]) + (south[i] + north[i]);
        double next = share * (arriving + bounce * at_edge);
        if (recurrence)
            next -= out[i];
        out[i] = edges[i] < 0 ? 0 : next;
        outward += at_edge;
    }
    return outward;
}

ALWAYS_INLINE double hop_row(const Row *row) {
    double outward = 0;
    if (row->plane)
        outward = row->recurrence ? hop_cells(row, true, true) : hop_cells(row, true, false);
    else
        outward = row->recurrence ? hop_cells(row, false, true) : hop_cells(row, false, false);
    if (row->sum) {
        double *restrict sum = row->sum;
        const double *restrict out = row->out;
        const double weight = row->weight;
#pragma omp simd
        for (ptrdiff_t i = 0; i < row->span; i++)
            sum[i] += weight * out[i];
    }
    return outward;
}

typedef struct {
    const char *name;
    double (*hop_row)(const Row *row);
} Kernel;

static double hop_row_portable(const Row *row) {
    return hop_row(row);
}

#ifdef CHOOSE_AT_RUN_TIME
__attribute__((target("avx2"))) static double hop_row_avx2(const Row *row) {
    return hop_row(row);
}

__attribute__((target("avx512f"))) static double hop_row_avx512(const Row *row) {
    return hop_row(row);
}
#endif

static Kernel best_kernel(void) {
#ifdef CHOOSE_AT_RUN_TIME
    if (__builtin_cpu_supports("avx512f"))
        return (Kernel){"AVX-512", hop_row_avx512};
    if (__builtin_cpu_supports("avx2"))
        return (Kernel){"AVX2", hop_row_avx2};
#endif
    return (Kernel){"portable", hop_row_portable};
}

const char *trc_stencil_instruction_set(void) {
    return best_kernel().name;
}

static void sweep_site(const trc_lattice *lattice, const trc_sweep *sweep, Kernel kernel, Row *row,
                       size_t site) {
    const size_t size = (size_t)lattice->model.size;
    const size_t contact = lattice->offset[site];
    const double *zeros = sweep->in.cells - lattice->stride;
    const size_t x = row->plane ? contact - site : site; /* one ghost follows each line */
    const size_t y = site - x * size;
    const size_t x_stride = lattice->stride * (row->plane ? size : 1);

    row->in = trc_field_row(&sweep->in, lattice, site);
    row->out = trc_field_row(&sweep->out, lattice, site);
    row->sum = sweep->sum ? trc_field_row(sweep->sum, lattice, site) : NULL;
    row->beside[0] = x > 0 ? row->in - x_stride : zeros;
    row->beside[1] = x < size - 1 ? row->in + x_stride : zeros;
    row->beside[2] = row->plane && y > 0 ? row->in - lattice->stride : zeros;
    row->beside[3] = row->plane && y < size - 1 ? row->in + lattice->stride : zeros;
    row->own_edges = lattice->edges[contact];

    const double before = row->recurrence ? row->out[contact] : 0;
    sweep->outward[site] = kernel.hop_row(row);
    sweep->met[site] = row->recurrence ? (row->out[contact] + before) / 2 : row->out[contact];
    if (lattice->model.mode == TERRACE_INTERACTING) {
        row->out[contact] = 0;
        if (row->sum)
            row->sum[contact] = 0;
    }
}

void trc_stencil_rows(const trc_lattice *lattice, const trc_sweep *sweep, size_t first,
                      size_t count) {
    const Kernel kernel = best_kernel();
    Row row = {.edges = lattice->edges,
               .span = (ptrdiff_t)lattice->span,
               .pitch = (ptrdiff_t)lattice->pitch,
               .bounce = lattice->bounce,
               .weight = sweep->weight,
               .plane = lattice->model.dim == 2,
               .recurrence = sweep->recurrence};
    for (size_t site = first; site < first + count; site++)
        sweep_site(lattice, sweep, kernel, &row, site);
}
