#include "physics/model/geometry.h"

#include <float.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_math.h>

static int box_height(const trc_geometry *geometry) {
    return geometry->dim == 1 ? 1 : geometry->size;
}

int trc_geometry_site(const trc_geometry *geometry, const int at[TRC_MAX_DIM]) {
    const int height = box_height(geometry);
    const bool in_box = at[0] >= 0 && at[0] < geometry->size && at[1] >= 0 && at[1] < height;
    return in_box ? geometry->site_of[at[0] * height + at[1]] : TRC_OFF_TERRACE;
}

void trc_geometry_coordinates(const trc_geometry *geometry, int site, int at[TRC_MAX_DIM]) {
    at[0] = geometry->box_index[site] / box_height(geometry);
    at[1] = geometry->box_index[site] % box_height(geometry);
}

static void number_sites(const terrace_model *model, int *box_index, int *site_of) {
    int site = 0;
    for (size_t index = 0; index < trc_box_sites(model); index++) {
        int at[TRC_MAX_DIM];
        trc_site_coordinates(model, index, at);
        site_of[index] = TRC_OFF_TERRACE;
        if (trc_on_terrace(model, at[0], at[1])) {
            box_index[site] = (int)index;
            site_of[index] = site++;
        }
    }
}

static void find_neighbours(trc_geometry *geometry, const terrace_model *model, int *neighbours,
                            int *edges, double *leak, double *bounce) {
    for (int site = 0; site < geometry->sites; site++) {
        int at[TRC_MAX_DIM];
        trc_geometry_coordinates(geometry, site, at);
        for (int direction = 0; direction < geometry->directions; direction++) {
            const int *hop = TRC_HOPS[direction];
            const int other = trc_geometry_site(geometry, (int[]){at[0] + hop[0], at[1] + hop[1]});
            neighbours[site * geometry->directions + direction] = other;
            if (other != TRC_OFF_TERRACE)
                continue;
            const trc_edge_bond bond = trc_edge_bond_at(model, at[0], at[1], direction);
            edges[site]++;
            leak[site] += bond.leak;
            bounce[site] += bond.bounce;
        }
        geometry->edge_bonds += edges[site];
    }
}

/* The least x and the least y of the terrace once a symmetry of the lattice has turned it. */
static void lower_corner(const trc_geometry *geometry, int symmetry, int corner[TRC_MAX_DIM]) {
    corner[0] = corner[1] = INT_MAX;
    for (int site = 0; site < geometry->sites; site++) {
        if (geometry->edges[site] == 0)
            continue;
        int at[TRC_MAX_DIM];
        trc_geometry_coordinates(geometry, site, at);
        trc_lattice_transform(geometry->lattice, symmetry, at);
        corner[0] = GSL_MIN(corner[0], at[0]);
        corner[1] = GSL_MIN(corner[1], at[1]);
    }
}

/* Sums of the same chances in another order differ by rounding. */
static bool are_alike(double a, double b) {
    return fabs(a - b) <= 8 * DBL_EPSILON * fabs(a);
}

/* Turns the terrace and shifts it back into place. False if its sites or its barriers then differ.
 */
static bool map_onto_itself(const trc_geometry *geometry, int symmetry, int *image) {
    int before[TRC_MAX_DIM];
    int after[TRC_MAX_DIM];
    lower_corner(geometry, 0, before);
    lower_corner(geometry, symmetry, after);
    for (int site = 0; site < geometry->sites; site++) {
        int at[TRC_MAX_DIM];
        trc_geometry_coordinates(geometry, site, at);
        trc_lattice_transform(geometry->lattice, symmetry, at);
        image[site] = trc_geometry_site(
            geometry, (int[]){at[0] - after[0] + before[0], at[1] - after[1] + before[1]});
        if (image[site] == TRC_OFF_TERRACE ||
            (geometry->edges[site] > 0 &&
             !(are_alike(geometry->leak[site], geometry->leak[image[site]]) &&
               are_alike(geometry->bounce[site], geometry->bounce[image[site]]))))
            return false;
    }
    return true;
}

static void find_symmetries(trc_geometry *geometry, int candidates, int *images) {
    trc_group *group = &geometry->group;
    const size_t sites = (size_t)geometry->sites;
    for (int symmetry = 0; symmetry < candidates; symmetry++) {
        int *image = images + (size_t)group->order * sites;
        bool is_new = map_onto_itself(geometry, symmetry, image);
        /* On a straight row of sites, different symmetries of the lattice act alike. */
        for (int known = 0; is_new && known < group->order; known++)
            is_new = memcmp(group->image[known], image, sites * sizeof *image) != 0;
        if (is_new) {
            group->turn[group->order] = symmetry;
            group->image[group->order++] = image;
        }
    }
}

terrace_status trc_geometry_alloc(const terrace_model *model, trc_geometry **geometry) {
    *geometry = NULL;
    if (trc_box_sites(model) > INT_MAX / TRC_MAX_DIRECTIONS)
        return TERRACE_TOO_LARGE;
    const size_t sites = trc_terrace_sites(model);
    const int directions = trc_model_directions(model);
    const int candidates = 2 * trc_lattice_directions(model->lattice);
    /* The tables follow the struct in one block. */
    const size_t entries = trc_box_sites(model) + sites * (size_t)(2 + directions + candidates);
    trc_geometry *made =
        calloc(1, sizeof *made + 2 * sites * sizeof(double) + entries * sizeof(int));
    if (!made)
        return TERRACE_NO_MEMORY;
    double *leak = (double *)(made + 1);
    double *bounce = leak + sites;
    int *site_of = (int *)(bounce + sites);
    int *box_index = site_of + trc_box_sites(model);
    int *edges = box_index + sites;
    int *neighbours = edges + sites;
    *made = (trc_geometry){.dim = model->dim,
                           .size = model->size,
                           .lattice = model->lattice,
                           .sites = (int)sites,
                           .box_sites = (int)trc_box_sites(model),
                           .directions = directions,
                           .box_index = box_index,
                           .site_of = site_of,
                           .neighbours = neighbours,
                           .edges = edges,
                           .leak = leak,
                           .bounce = bounce,
                           .contact_directions =
                               trc_model_sticks_as_neighbours(model) ? directions : 0};
    number_sites(model, box_index, site_of);
    find_neighbours(made, model, neighbours, edges, leak, bounce);
    find_symmetries(made, candidates, neighbours + sites * (size_t)directions);
    *geometry = made;
    return TERRACE_OK;
}

void trc_geometry_free(trc_geometry *geometry) {
    free(geometry);
}

terrace_status trc_geometry_in(trc_pool *pool, const terrace_model *model,
                               trc_geometry **geometry) {
    const terrace_status status = trc_geometry_alloc(model, geometry);
    *geometry = trc_pool_keep(pool, *geometry);
    return status == TERRACE_OK ? pool->status : status;
}

int trc_geometry_touching(const trc_geometry *geometry, int site, int touching[TRC_MAX_TOUCHING]) {
    int count = 0;
    touching[count++] = site;
    for (int direction = 0; direction < geometry->contact_directions; direction++) {
        const int other = geometry->neighbours[site * geometry->directions + direction];
        if (other != TRC_OFF_TERRACE)
            touching[count++] = other;
    }
    return count;
}

int *trc_geometry_hops(const trc_geometry *geometry, int from) {
    int *hops = calloc(2 * (size_t)geometry->sites, sizeof *hops);
    if (!hops)
        return NULL;
    int *queue = hops + geometry->sites;
    queue[0] = from;
    for (int head = 0, tail = 1; head < tail; head++)
        for (int direction = 0; direction < geometry->directions; direction++) {
            const int other = geometry->neighbours[queue[head] * geometry->directions + direction];
            if (other != TRC_OFF_TERRACE && other != from && hops[other] == 0) {
                hops[other] = hops[queue[head]] + 1;
                queue[tail++] = other;
            }
        }
    return hops;
}

trc_group trc_start_group(const trc_geometry *geometry, const terrace_model *model) {
    const int fixed_atoms = model->start == TERRACE_START_POINT ? trc_model_atoms(model) : 0;
    trc_group group = {0};
    for (int symmetry = 0; symmetry < geometry->group.order; symmetry++) {
        const int *image = geometry->group.image[symmetry];
        bool keeps_start = true;
        for (int atom = 0; atom < fixed_atoms; atom++) {
            const int site = trc_geometry_site(geometry, model->point.at[atom]);
            keeps_start = keeps_start && image[site] == site;
        }
        if (keeps_start) {
            group.turn[group.order] = geometry->group.turn[symmetry];
            group.image[group.order++] = image;
        }
    }
    return group;
}
