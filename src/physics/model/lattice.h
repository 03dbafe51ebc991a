/* The two lattices of the plane: their hops, their true positions and their point groups. */
#ifndef PHYSICS_MODEL_LATTICE_H
#define PHYSICS_MODEL_LATTICE_H

#include <terrace/model.h>

enum { TRC_MAX_DIM = 2, TRC_MAX_DIRECTIONS = 6, TRC_LATTICES = 2 };

/* The change of (x, y) in each direction: -x, +x, -y, +y, then (-1, +1) and (+1, -1). The line has
 * the first 2, the square lattice 4, the triangular all 6. Direction d ^ 1 is the opposite of d. */
extern const int TRC_HOPS[TRC_MAX_DIRECTIONS][TRC_MAX_DIM];

const char *trc_lattice_name(terrace_lattice lattice);

/* In the plane: 4 or 6. */
int trc_lattice_directions(terrace_lattice lattice);

/* Where the site (x, y) lies, in spacings, with site (0, 0) at the origin. */
void trc_true_position(terrace_lattice lattice, double x, double y, double position[TRC_MAX_DIM]);

/* The inverse, to the nearest site of the unbounded lattice. */
void trc_site_at_position(terrace_lattice lattice, const double position[TRC_MAX_DIM],
                          int at[TRC_MAX_DIM]);

/* The square of the true length of a displacement by (x, y) sites. */
double trc_distance_squared(terrace_lattice lattice, double x, double y);

/* Applies one of the lattice's 2 z rotations and reflections about the origin; 0 is the identity.
 */
void trc_lattice_transform(terrace_lattice lattice, int symmetry, int at[TRC_MAX_DIM]);

#endif
