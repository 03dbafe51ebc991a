/* The flat views of a field, and where the atoms lie in each. */
#ifndef PHYSICS_EVOLVE_MAPS_H
#define PHYSICS_EVOLVE_MAPS_H

#include "physics/model/model.h"

/* Each map is a square array [across][up]. The cursor supplies whatever it holds fixed. */
typedef enum {
    TRC_MAP_PARTNER, /* d=2: [x2][y2], with the other atoms held */
    TRC_MAP_ROWS,    /* [x1][x2], with y1, y2 and atom 3 held; the whole field of a pair in d=1 */
    TRC_MAP_SEPARATION, /* the view along the contact set, which becomes its centre.
                           d=2: [x2 - x1 + L - 1][y2 - y1 + L - 1], wherever atom 3 is.
                           Three atoms in d=1: [x2 - x1 + L - 1][x3 - x2 + L - 1], a hexagon. */
    TRC_MAP_DENSITY,    /* d=2: [x2][y2], wherever the other atoms are */
    TRC_MAP_COUNT
} trc_map_kind;

/* L or 2L - 1; 0 for a map that the model lacks. */
int trc_map_side(const terrace_model *model, trc_map_kind kind);

/* The lattice on which the map's cells lie. Down the cube's diagonal it is triangular. */
terrace_lattice trc_map_lattice(const terrace_model *model, trc_map_kind kind);

/* The cell on which atoms at these positions lie: {across, up}. */
void trc_map_locate(const terrace_model *model, trc_map_kind kind, const trc_positions *positions,
                    int cell[2]);

/* Sets `inside` on the cells where atoms on the terrace can lie. It must start all false.
 * False when memory runs out. */
bool trc_map_mark_inside(const terrace_model *model, trc_map_kind kind, const trc_positions *cursor,
                         bool *inside);

/* Whether the positions agree with the cursor in all that the map holds fixed. */
bool trc_map_shows(const terrace_model *model, trc_map_kind kind, const trc_positions *cursor,
                   const trc_positions *positions);

/* Whether the model's maps are the same at both cursors. */
bool trc_maps_agree(const terrace_model *model, const trc_positions *a, const trc_positions *b);

#endif
