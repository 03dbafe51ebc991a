/* The colours of a map of the field. */
#ifndef FIGURE_VIEWS_FIELD_SCALE_H
#define FIGURE_VIEWS_FIELD_SCALE_H

#include "figure/builder.h"

ValueScale field_scale(const FigureInput *input, trc_map_kind kind);

#endif
