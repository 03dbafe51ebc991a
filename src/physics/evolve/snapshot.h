/* All that can be shown or exported of a simulation at one time, without the field itself. */
#ifndef PHYSICS_EVOLVE_SNAPSHOT_H
#define PHYSICS_EVOLVE_SNAPSHOT_H

#include <terrace/simulation.h>

#include "physics/evolve/history.h"
#include "physics/model/model.h"

/* Square maps of the field. The cursor supplies whatever a map holds fixed. */
typedef enum {
    TRC_MAP_PARTNER,    /* d=2: [x2][y2], with atom 1 on the cursor */
    TRC_MAP_ROWS,       /* [x1][x2], in d=2 with y1 and y2 from the cursor; in d=1 the field */
    TRC_MAP_SEPARATION, /* d=2: [x2 - x1 + L - 1][y2 - y1 + L - 1] */
    TRC_MAP_DENSITY,    /* d=2: [x2][y2], wherever atom 1 is */
    TRC_MAP_COUNT
} trc_map_kind;

typedef struct {
    int side;             /* 0 for a map that this dimension lacks */
    double *cells;        /* [across][up], in units of 2^log2_scale */
    double *smooth;       /* the mean of this step and the next where the field is a checkerboard;
                             otherwise the same array as cells */
    double peak;          /* of smooth */
    double peak_at_start; /* a probability: the scale for colours that do not follow the decay */
} trc_map;

typedef struct {
    terrace_model model;
    int64_t t;
    trc_pair cursor;
    double nucleated, escaped, surviving;
    double log10_surviving; /* still finite when surviving has underflowed */
    double log2_scale;
    bool checkered;
    trc_map maps[TRC_MAP_COUNT];
    double *density[TRC_ATOMS]; /* by site, smoothed and scaled as the maps are */
    double *where;
    trc_history when;
} trc_snapshot;

/* Leaves the simulation's state as it is. The caller frees *snapshot. */
terrace_status trc_snapshot_take(terrace_simulation *simulation, const trc_pair *cursor,
                                 trc_snapshot **snapshot);
void trc_snapshot_free(trc_snapshot *snapshot);

uint64_t trc_snapshot_bytes(const terrace_model *model);

/* The cell of a map on which the pair lies: {across, up}. */
void trc_map_cell(trc_map_kind kind, int size, const trc_pair *pair, int cell[2]);

/* Whether the pair lies in the slice that a map shows, given what the cursor holds fixed. */
bool trc_map_holds(trc_map_kind kind, const trc_pair *cursor, const trc_pair *pair);

#endif
