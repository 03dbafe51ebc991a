#include "physics/limit/general/inverse.h"

#include <math.h>
#include <string.h>

#include "physics/numeric/linear.h"

/* A is singular if no atom can leave. This shift makes it regular, and is far below the second gap
 * of any terrace, so it changes no eigenmode's share but the slowest's. */
static const double REGULARISING_SHIFT = 1e-19;

/* An iteration ends once no site changes by more than this share, or by a negligible amount. */
static const double SETTLED = 1e-13;
static const double NEGLIGIBLE = 1e-200;

enum { MAX_ITERATIONS = 200, NEXT_GAP_ITERATIONS = 30 };

terrace_status trc_inverse_init(trc_inverse *inverse, trc_pool *pool, const terrace_model *model) {
    *inverse = (trc_inverse){.model = model};
    terrace_status status = trc_geometry_in(pool, model, &inverse->geometry);
    if (status == TERRACE_OK)
        status = trc_elimination_init(&inverse->order, pool, inverse->geometry);
    if (status == TERRACE_OK)
        status =
            trc_factor_init(&inverse->factor, pool, &inverse->order, model, REGULARISING_SHIFT);
    inverse->eigenmode = trc_pool_doubles(pool, (size_t)inverse->order.sites);
    inverse->work = trc_pool_doubles(pool, (size_t)inverse->order.sites);
    return status == TERRACE_OK ? pool->status : status;
}

void trc_inverse_to_box(const trc_inverse *inverse, const double *by_rank, double *by_box) {
    memset(by_box, 0, (size_t)inverse->geometry->box_sites * sizeof *by_box);
    for (int rank = 0; rank < inverse->order.sites; rank++)
        by_box[inverse->geometry->box_index[inverse->order.site[rank]]] = by_rank[rank];
}

static void fill_uniformly(const trc_inverse *inverse, double *vector) {
    for (int rank = 0; rank < inverse->order.sites; rank++)
        vector[rank] = 1.0 / inverse->order.sites;
}

/* The share of a density that is gone after one step. This needs no subtraction. */
static double mean_loss(const trc_inverse *inverse, const double *density) {
    double lost = 0;
    for (int rank = 0; rank < inverse->order.sites; rank++)
        lost += density[rank] *
                trc_site_loss(inverse->model, inverse->geometry, inverse->order.site[rank]);
    return lost / trc_sum(density, (size_t)inverse->order.sites);
}

double trc_inverse_steady_density(const trc_inverse *inverse, double *density) {
    fill_uniformly(inverse, density);
    trc_factor_solve(&inverse->factor, density);
    trc_normalise(density, (size_t)inverse->order.sites);
    return mean_loss(inverse, density);
}

/* Returns the length that the vector had. */
static double make_unit(double *vector, size_t sites) {
    const double length = sqrt(trc_dot(vector, vector, sites));
    trc_scale(vector, 1 / length, sites);
    return length;
}

/* Inverse iteration. */
double trc_inverse_slowest(const trc_inverse *inverse) {
    const size_t sites = (size_t)inverse->order.sites;
    double *eigenmode = inverse->eigenmode;
    double *previous = inverse->work;
    fill_uniformly(inverse, eigenmode);
    make_unit(eigenmode, sites);
    double growth = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        memcpy(previous, eigenmode, sites * sizeof *previous);
        trc_factor_solve(&inverse->factor, eigenmode);
        growth = make_unit(eigenmode, sites);
        size_t settled = 0;
        while (settled < sites && fabs(eigenmode[settled] - previous[settled]) <=
                                      SETTLED * eigenmode[settled] + NEGLIGIBLE)
            settled++;
        if (settled == sites)
            return mean_loss(inverse, eigenmode);
    }
    return 1 / growth;
}

static void remove_eigenmode(const trc_inverse *inverse, double *vector) {
    const size_t sites = (size_t)inverse->order.sites;
    /* A^-1 magnifies what rounding leaves of the eigenmode, so once is not enough. */
    for (int pass = 0; pass < 2; pass++)
        trc_add_scaled(vector, -trc_dot(inverse->eigenmode, vector, sites), inverse->eigenmode,
                       sites);
}

/* Inverse iteration again, from a vector that has no symmetry. */
double trc_inverse_next_gap(const trc_inverse *inverse) {
    double *vector = inverse->work;
    for (int rank = 0; rank < inverse->order.sites; rank++)
        vector[rank] = sin((rank + 1.0) * (rank + 1.0));
    remove_eigenmode(inverse, vector);
    double growth = 1;
    for (int iteration = 0; iteration < NEXT_GAP_ITERATIONS; iteration++) {
        trc_factor_solve(&inverse->factor, vector);
        remove_eigenmode(inverse, vector);
        growth = make_unit(vector, (size_t)inverse->order.sites);
    }
    return 1 / growth;
}

void trc_inverse_fast_visits(const trc_inverse *inverse, double *visits) {
    fill_uniformly(inverse, visits);
    remove_eigenmode(inverse, visits);
    trc_factor_solve(&inverse->factor, visits);
    remove_eigenmode(inverse, visits);
}
