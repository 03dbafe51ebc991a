/* Words and line styles that several panels share. */
#ifndef UI_PANELS_LABELS_H
#define UI_PANELS_LABELS_H

#include "paint/cells/plot.h"
#include "ui/state.h"

/* What tells this model from the others among the session's model and pins. */
Label comparison_label(const Session *session, const terrace_model *model);

Line pin_line(int pin);

/* What the cursor's cell of a map holds: "p(8,20) = 1.2e-4". */
Label readout_label(const State *state, trc_map_kind kind);

/* Where the cursor is on the snapshot's terrace, which lags behind the session's. */
trc_pair shown_cursor(const State *state);

/* The sample walker's pair, or else the cursor's if that shows. False if neither does. */
bool shown_pair(const State *state, trc_pair *pair);

/* Puts the atoms' numbers on their cells, or a star where they have met. */
void put_atoms(Canvas *canvas, const int first[2], const int second[2], bool together);

#endif
