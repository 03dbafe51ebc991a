#include "scenes/walker/editor.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "session/model_change.h"

static void push_undo(Editor *editor) {
    if (editor->undo_count == MOST_UNDO_STEPS)
        memmove(editor->undo, editor->undo + 1,
                (size_t)--editor->undo_count * sizeof *editor->undo);
    editor->undo[editor->undo_count++] = editor->draft;
}

/* The cursor keeps its relative place in the box. */
static void replace_draft(Editor *editor, const terrace_model *draft) {
    for (int axis = 0; axis < TRC_MAX_DIM; axis++)
        editor->cursor[axis] =
            (2 * editor->cursor[axis] + 1) * draft->size / (2 * editor->draft.size);
    editor->draft = *draft;
}

bool editor_open(Editor *editor, const terrace_model *model, Failure *failure) {
    if (!editor->undo) {
        *editor = (Editor){.draft = *model,
                           .accepted = *model,
                           .cursor = {(model->size - 1) / 2, (model->size - 1) / 2},
                           .undo = calloc(MOST_UNDO_STEPS, sizeof *editor->undo)};
        if (!editor->undo)
            return fail_memory(failure);
    }
    editor_follow(editor, model);
    return true;
}

void editor_release(void *editor) {
    free(((Editor *)editor)->undo);
}

void editor_follow(Editor *editor, const terrace_model *model) {
    if (trc_model_same_terrace(model, &editor->accepted) ||
        trc_model_same_terrace(model, &editor->draft)) {
        editor->draft = model_on_terrace_of(model, &editor->draft);
    } else {
        push_undo(editor);
        replace_draft(editor, model);
        editor->fault = (trc_fault){0};
    }
    editor->accepted = *model;
}

void editor_begin_stroke(Editor *editor, bool choose_brush) {
    const int *at = editor->cursor;
    push_undo(editor);
    if (choose_brush)
        editor->adds = editor->gates ? !trc_mask_has(&editor->draft.gates, at[0], at[1])
                                     : !trc_on_terrace(&editor->draft, at[0], at[1]);
}

static void paint_at(Editor *editor, const int centre[TRC_MAX_DIM]) {
    terrace_model *draft = &editor->draft;
    const int reach = 2 * editor->brush;
    for (int x = centre[0] - reach; x <= centre[0] + reach; x++)
        for (int y = centre[1] - reach; y <= centre[1] + reach; y++)
            if (x < draft->size && y < draft->size &&
                (!editor->gates || trc_at_edge(draft, x, y)) &&
                trc_distance_squared(draft->lattice, x - centre[0], y - centre[1]) <=
                    editor->brush * (editor->brush + 0.5))
                trc_mask_set(editor->gates ? &draft->gates : &draft->mask, x, y, editor->adds);
}

/* Goes from neighbour to neighbour, keeping near the straight line, so that a drawn line is one
 * piece and an erased line cuts. */
static void hop_towards(terrace_lattice lattice, const int from[TRC_MAX_DIM],
                        const int to[TRC_MAX_DIM], int at[TRC_MAX_DIM]) {
    const double left = trc_distance_squared(lattice, to[0] - at[0], to[1] - at[1]);
    double least = HUGE_VAL;
    int best = 0;
    for (int hop = 0; hop < trc_lattice_directions(lattice); hop++) {
        const int x = at[0] + TRC_HOPS[hop][0];
        const int y = at[1] + TRC_HOPS[hop][1];
        const double aside =
            abs((x - from[0]) * (to[1] - from[1]) - (y - from[1]) * (to[0] - from[0]));
        if (trc_distance_squared(lattice, to[0] - x, to[1] - y) < left && aside < least) {
            least = aside;
            best = hop;
        }
    }
    at[0] += TRC_HOPS[best][0];
    at[1] += TRC_HOPS[best][1];
}

void editor_paint_to(Editor *editor, const int site[TRC_MAX_DIM]) {
    terrace_model *draft = &editor->draft;
    const int from[TRC_MAX_DIM] = {editor->cursor[0], editor->cursor[1]};
    if (!editor->gates && draft->shape != TERRACE_DRAWN)
        *draft = trc_model_reshaped(draft, TERRACE_DRAWN, draft->lattice);
    paint_at(editor, from);
    while (editor->cursor[0] != site[0] || editor->cursor[1] != site[1]) {
        hop_towards(draft->lattice, from, site, editor->cursor);
        paint_at(editor, editor->cursor);
    }
}

bool editor_undo(Editor *editor) {
    if (editor->undo_count == 0)
        return false;
    const terrace_model *step = &editor->undo[--editor->undo_count];
    terrace_model earlier = model_on_terrace_of(&editor->accepted, step);
    earlier.gates = step->gates;
    replace_draft(editor, &earlier);
    return true;
}
