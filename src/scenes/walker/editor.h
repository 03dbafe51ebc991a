/* A terrace being drawn. The draft may be no terrace at all for a while, as when it is in two
 * pieces; the session then keeps the last one that was. */
#ifndef SCENES_WALKER_EDITOR_H
#define SCENES_WALKER_EDITOR_H

#include "base/failure.h"
#include "physics/model/model.h"

enum { MOST_UNDO_STEPS = 200, WIDEST_BRUSH = 8 };

typedef struct {
    terrace_model draft;     /* the session's model on the terrace as drawn */
    terrace_model accepted;  /* the session's model when the two were last compared */
    int cursor[TRC_MAX_DIM]; /* anywhere in the box */
    int brush;               /* its radius in spacings; 0 is one site */
    bool gates;              /* whether the brush works on gates, or on sites */
    bool adds;               /* whether it adds them or removes them */
    bool dragging;

    trc_fault fault; /* why the draft is not in use; it has no reason if the draft is in use */

    terrace_model *undo; /* earlier drafts, the latest last */
    int undo_count;
} Editor;

/* A draft and its history are resumed if the model still has the terrace that they left. */
bool editor_open(Editor *editor, const terrace_model *model, Failure *failure);
void editor_release(void *editor);

/* Takes up changes that other keys made to the model. A new terrace replaces the draft. */
void editor_follow(Editor *editor, const terrace_model *model);

/* Starts a step that can be undone. The brush adds if the cursor is on no site, or on no gate. */
void editor_begin_stroke(Editor *editor, bool choose_brush);

/* Paints along a straight line from the cursor to this site, where the cursor then is. */
void editor_paint_to(Editor *editor, const int site[TRC_MAX_DIM]);

/* False if there is nothing to undo. */
bool editor_undo(Editor *editor);

#endif
