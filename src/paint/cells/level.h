/* Rounding a share to one of several levels: of colour, of shade, or of place in a plot. */
#ifndef PAINT_CELLS_LEVEL_H
#define PAINT_CELLS_LEVEL_H

#include <math.h>

/* From 0 to levels - 1 as the share goes from 0 to 1. Anything else is clamped, and NAN is 0. */
static inline int level_of(double share, int levels) {
    return (int)lround(fmin(fmax(share, 0), 1) * (levels - 1));
}

#endif
