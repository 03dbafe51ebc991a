/* Every start is a product of one density for each atom, or a mean of such products that differ
 * only in the order of the atoms. It stays a product at every node of the quadrature. */
#include "physics/limit/free_atoms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_math.h>

#include "physics/limit/contact.h"
#include "physics/numeric/linear.h"

/* From a point start the meetings peak in time, the more sharply the rarer they are. The finest
 * spacing serves until their sum underflows. */
static const double POINT_SPACING = 0.15;
static const double RARE_SPACING = 0.035;

/* The start as distinct densities, each with the number of atoms that have it. */
typedef struct {
    int count;
    struct {
        int source, atoms;
    } factors[TRC_MAX_ATOMS];
} Product;

static Product start_of(const terrace_model *model, terrace_start start) {
    const int atoms = trc_model_atoms(model);
    if (start == TERRACE_START_UNIFORM)
        return (Product){1, {{TRC_FROM_UNIFORM, atoms}}};
    if (start == TERRACE_START_STATIONARY)
        return (Product){2, {{TRC_FROM_UNIFORM, 1}, {TRC_FROM_STEADY, atoms - 1}}};
    Product product = {.count = atoms};
    for (int atom = 0; atom < atoms; atom++) {
        product.factors[atom].source = atom;
        product.factors[atom].atoms = 1;
    }
    return product;
}

static double overlap_of(const trc_propagator *propagator, const Product *product) {
    const terrace_model *model = propagator->model;
    const trc_lone_atom *atom = &propagator->atom;
    double overlap = 1;
    for (int i = 0; i < product->count; i++) {
        const int source = product->factors[i].source;
        double share = atom->slow_share;
        if (source == TRC_FROM_UNIFORM)
            share =
                trc_sum(atom->eigenmode, trc_box_sites(model)) / (double)trc_terrace_sites(model);
        else if (source != TRC_FROM_STEADY)
            share = atom->eigenmode[trc_site_index(model, model->point.at[source])];
        overlap *= gsl_pow_int(share, product->factors[i].atoms);
    }
    return overlap;
}

/* Sums over time of a product start: on the contact cells, and over all cells. */
typedef struct {
    double *contact[TRC_POWERS]; /* either may be NULL */
    double steps;
} Sums;

/* Writes the product on the contact cells at one time, and returns its sum over all cells. */
static double spread_product(trc_propagator *propagator, const Product *product, double time,
                             double *together, double *density) {
    const terrace_model *model = propagator->model;
    const size_t sites = trc_box_sites(model);
    double surviving = 1;
    for (int i = 0; i < product->count; i++) {
        const int atoms = product->factors[i].atoms;
        propagator->spread(propagator, product->factors[i].source, time / trc_model_atoms(model),
                           density);
        if (i == 0)
            memcpy(together, density, sites * sizeof *density);
        trc_contact_multiply(model, together, density, atoms - (i == 0));
        surviving *= gsl_pow_int(trc_sum(density, sites), atoms);
    }
    return surviving;
}

/* If `whole`, the sums go on past the rule's range, until what survives is small beside the
 * meetings so far. */
static terrace_status sum_product(trc_propagator *propagator, const Product *product,
                                  trc_quadrature rule, bool whole, trc_progress progress,
                                  Sums *sums) {
    const size_t sites = trc_box_sites(propagator->model);
    const size_t cells = trc_contact_cells(propagator->model);
    double *together = trc_doubles(cells + sites);
    terrace_status status = together ? TERRACE_OK : TERRACE_NO_MEMORY;
    const double negligible = 1e-13;
    const double underflow_exponent = 750;
    double meetings = 0;
    bool unfinished = true;
    for (int index = 0; status == TERRACE_OK && unfinished; index++) {
        const trc_node node = trc_quadrature_node(rule, index);
        const double surviving =
            spread_product(propagator, product, node.time, together, together + cells);
        for (int power = 0; power < TRC_POWERS; power++)
            if (sums->contact[power])
                trc_add_scaled(sums->contact[power], node.weight[power], together, cells);
        sums->steps += node.weight[TRC_TOTAL] * surviving;
        meetings += whole ? node.weight[TRC_TOTAL] * trc_sum(together, sites) : 0;
        unfinished =
            index + 1 < rule.count || (whole && node.time * surviving > negligible * meetings &&
                                       node.time * propagator->atom.gap < underflow_exponent);
        if (!trc_progress_report(progress, fmin((double)index / rule.count, 1)))
            status = TERRACE_CANCELLED;
    }
    free(together);
    return status;
}

/* The same without the slowest eigenmode, whose overlap with the product is given. */
static terrace_status sum_fast_part(const trc_free_atoms *atoms, trc_propagator *propagator,
                                    const Product *product, double overlap, trc_progress progress,
                                    Sums *sums) {
    const bool point = product->factors[0].source >= 0;
    const double point_spacing = propagator->rare_meetings ? RARE_SPACING : POINT_SPACING;
    const trc_quadrature rule =
        trc_quadrature_for(propagator->least_gap, point ? point_spacing : TRC_USUAL_SPACING);
    const terrace_status status = sum_product(
        propagator, product, rule, point && propagator->start_stays_whole, progress, sums);
    for (int power = 0; power < TRC_POWERS; power++)
        if (sums->contact[power])
            trc_add_scaled(sums->contact[power],
                           -overlap * trc_quadrature_sum(rule, atoms->gap, (trc_power)power),
                           atoms->slow, trc_contact_cells(propagator->model));
    sums->steps -= overlap * trc_quadrature_sum(rule, atoms->gap, TRC_TOTAL) * atoms->slow_mass;
    return status;
}

/* The stationary start has P_NI = N s^k. With c the slow part of s, what is left without N c^k is
 * fast_visits (s^(k-1) + s^(k-2) c + ... + c^(k-1)). */
static void stationary_meetings(const trc_propagator *propagator, double *fast) {
    const trc_lone_atom *atom = &propagator->atom;
    const size_t sites = trc_box_sites(propagator->model);
    for (size_t site = 0; site < sites; site++) {
        const double slow = atom->slow_share * atom->eigenmode[site];
        double slow_power = 1;
        double series = 1;
        for (int degree = 1; degree < trc_model_atoms(propagator->model); degree++) {
            slow_power *= slow;
            series = series * atom->density[site] + slow_power;
        }
        fast[site] = series;
    }
    trc_contact_multiply(propagator->model, fast, atom->fast_visits, 1);
}

static terrace_status sum_start(trc_free_atoms *atoms, trc_propagator *propagator,
                                trc_progress progress) {
    const terrace_model *model = propagator->model;
    const Product start = start_of(model, model->start);
    const bool stationary = model->start == TERRACE_START_STATIONARY;
    atoms->overlap = propagator->start_stays_whole ? 0 : overlap_of(propagator, &start);
    if (stationary)
        stationary_meetings(propagator, atoms->fast[TRC_TOTAL]);
    if (stationary && !atoms->summed.moment && !atoms->summed.steps)
        return TERRACE_OK;
    Sums sums = {.contact = {stationary ? NULL : atoms->fast[TRC_TOTAL],
                             atoms->summed.moment ? atoms->fast[TRC_MOMENT] : NULL}};
    const terrace_status status =
        sum_fast_part(atoms, propagator, &start, atoms->overlap, progress, &sums);
    atoms->fast_steps = sums.steps;
    return status;
}

/* T is symmetric, so the steps from a cell are the visits to it from a start of 1 on every cell. */
static terrace_status sum_steps_from_contact(trc_free_atoms *atoms, trc_propagator *propagator,
                                             trc_progress progress) {
    const terrace_model *model = propagator->model;
    const Product uniform = start_of(model, TERRACE_START_UNIFORM);
    Sums sums = {.contact = {atoms->fast_steps_from}};
    const terrace_status status = sum_fast_part(atoms, propagator, &uniform,
                                                overlap_of(propagator, &uniform), progress, &sums);
    const double cells = gsl_pow_int((double)trc_terrace_sites(model), trc_model_atoms(model));
    trc_scale(atoms->fast_steps_from, cells, trc_contact_cells(model));
    return status;
}

terrace_status trc_free_atoms_init(trc_free_atoms *atoms, trc_propagator *propagator,
                                   trc_free_sums wanted, trc_progress progress) {
    const size_t sites = trc_box_sites(propagator->model);
    const size_t cells = trc_contact_cells(propagator->model);
    const int count = trc_model_atoms(propagator->model);
    const double *eigenmode = propagator->atom.eigenmode;
    trc_pool *pool = propagator->pool;
    *atoms =
        (trc_free_atoms){.summed = wanted,
                         .slow = trc_pool_doubles(pool, cells),
                         .slow_mass = gsl_pow_int(trc_sum(eigenmode, sites), count),
                         .gap = propagator->atom.gap,
                         .fast = {trc_pool_doubles(pool, cells), trc_pool_doubles(pool, cells)},
                         .fast_steps_from = trc_pool_doubles(pool, cells)};
    if (pool->status != TERRACE_OK)
        return pool->status;
    memcpy(atoms->slow, eigenmode, sites * sizeof *eigenmode);
    trc_contact_multiply(propagator->model, atoms->slow, eigenmode, count - 1);

    const terrace_status status = sum_start(atoms, propagator, trc_progress_part(progress, 0, 0.8));
    return status == TERRACE_OK && wanted.steps
               ? sum_steps_from_contact(atoms, propagator, trc_progress_part(progress, 0.8, 1))
               : status;
}

double trc_free_atoms_meetings(const trc_free_atoms *atoms, size_t sites, double *normalized_P) {
    for (size_t site = 0; site < sites; site++)
        normalized_P[site] =
            fmax(atoms->gap * atoms->fast[TRC_TOTAL][site] + atoms->overlap * atoms->slow[site], 0);
    const double gap_times_total = trc_normalise(normalized_P, sites);
    return atoms->gap > 0 ? gap_times_total / atoms->gap : HUGE_VAL;
}
