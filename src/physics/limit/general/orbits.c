#include "physics/limit/general/orbits.h"

#include <gsl/gsl_math.h>

enum { NO_ORBIT = -1 };

/* The odd directions lead to higher sites. */
static void list_contacts(trc_orbits *orbits, const trc_geometry *geometry, int *first_of_site) {
    const int layers = geometry->contact_directions / 2;
    for (int site = 0; site < geometry->sites; site++) {
        first_of_site[site] = orbits->contacts;
        for (int layer = layers > 0; layer <= layers; layer++) {
            const int other =
                layer ? geometry->neighbours[site * geometry->directions + 2 * layer - 1] : site;
            if (other != TRC_OFF_TERRACE)
                orbits->contact[orbits->contacts++] =
                    (trc_contact){.ends = {site, other},
                                  .cell = layer * geometry->box_sites + geometry->box_index[site],
                                  .orbit = NO_ORBIT};
        }
    }
}

static void add_orbit(trc_orbits *orbits, const trc_group *group, const int *first_of_site,
                      int first) {
    const int *ends = orbits->contact[first].ends;
    int size = 0;
    for (int symmetry = 0; symmetry < group->order; symmetry++) {
        const int a = group->image[symmetry][ends[0]];
        const int b = group->image[symmetry][ends[1]];
        trc_contact *image = &orbits->contact[first_of_site[GSL_MIN(a, b)]];
        while (image->ends[1] != GSL_MAX(a, b))
            image++;
        size += image->orbit == NO_ORBIT;
        image->orbit = orbits->count;
    }
    orbits->orbit[orbits->count++] = (trc_orbit){.first = first, .size = size};
}

terrace_status trc_orbits_init(trc_orbits *orbits, trc_pool *pool, const trc_geometry *geometry,
                               const terrace_model *model) {
    const size_t most =
        (size_t)geometry->sites * (size_t)GSL_MAX(geometry->contact_directions / 2, 1);
    *orbits = (trc_orbits){.contact = trc_pool_array(pool, most, sizeof(trc_contact)),
                           .orbit = trc_pool_array(pool, most, sizeof(trc_orbit))};
    int *first_of_site = trc_pool_array(pool, (size_t)geometry->sites, sizeof *first_of_site);
    if (pool->status != TERRACE_OK)
        return pool->status;
    list_contacts(orbits, geometry, first_of_site);
    const trc_group group = trc_start_group(geometry, model);
    for (int contact = 0; contact < orbits->contacts; contact++)
        if (orbits->contact[contact].orbit == NO_ORBIT)
            add_orbit(orbits, &group, first_of_site, contact);
    return TERRACE_OK;
}
