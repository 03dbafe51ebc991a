/* The contacts between which G is built, which are the bonds for neighbours and else the sites, and
 * the sets of them that the symmetries of terrace and start carry into each other. */
#ifndef PHYSICS_LIMIT_GENERAL_ORBITS_H
#define PHYSICS_LIMIT_GENERAL_ORBITS_H

#include "physics/model/geometry.h"

typedef struct {
    int ends[2]; /* a bond's lower and higher site, or one site twice */
    int cell;    /* its place in an array by contact cell */
    int orbit;
} trc_contact;

typedef struct {
    int first; /* its lowest contact, which stands for it */
    int size;
} trc_orbit;

typedef struct {
    int contacts, count;
    trc_contact *contact; /* in the order of their lower sites */
    trc_orbit *orbit;     /* in the order of their first contacts */
} trc_orbits;

terrace_status trc_orbits_init(trc_orbits *orbits, trc_pool *pool, const trc_geometry *geometry,
                               const terrace_model *model);

#endif
