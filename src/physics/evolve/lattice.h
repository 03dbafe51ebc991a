/* How a field lies in memory: a row for each site of atom 1, holding every site of atom 2.
 * Ghost cells, always 0, stand beyond each edge, so a whole row is one vector loop. */
#ifndef PHYSICS_EVOLVE_LATTICE_H
#define PHYSICS_EVOLVE_LATTICE_H

#include "physics/model/model.h"

typedef struct {
    terrace_model model;
    size_t sites;
    size_t pitch;   /* from (x, y) to (x + 1, y) within a row */
    size_t span;    /* the cells of a row that a loop covers, a whole number of vectors */
    size_t stride;  /* from one row to the next */
    size_t *offset; /* by site: its place within a row */
    double *edges;  /* by place: how many of the site's neighbours are outside; -1 on ghosts */
    double bounce;  /* a = les/(1 + les) */
    int threads;    /* 0 leaves the count to OpenMP */
} trc_lattice;

typedef struct {
    double *cells; /* aligned for vectors, with a row of zeros before and after */
    void *block;
} trc_field;

/* Release the lattice whether or not this succeeds. */
terrace_status trc_lattice_init(trc_lattice *lattice, const terrace_model *model);
void trc_lattice_release(trc_lattice *lattice);

/* The threads worth using on a field of this size. */
int trc_lattice_threads(const trc_lattice *lattice);

/* Shares the next loop, over rows, among the lattice's threads. */
#ifdef _OPENMP
#define TRC_PRAGMA(words) _Pragma(#words)
#define TRC_PARALLEL_ROWS(lattice)                                                                 \
    TRC_PRAGMA(omp parallel for schedule(static) num_threads(trc_lattice_threads(lattice)))
#else
#define TRC_PARALLEL_ROWS(lattice)
#endif

uint64_t trc_field_bytes(const terrace_model *model);

/* All zero. False when memory runs out. */
bool trc_field_init(trc_field *field, const trc_lattice *lattice);
void trc_field_release(trc_field *field);
void trc_field_swap(trc_field *a, trc_field *b);

static inline double *trc_field_row(const trc_field *field, const trc_lattice *lattice,
                                    size_t site) {
    return field->cells + site * lattice->stride;
}

#endif
