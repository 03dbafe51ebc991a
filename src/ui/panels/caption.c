/* What a view of the d=2 field means, in plain words. */
#include <string.h>

#include "ui/panels/labels.h"
#include "ui/panels/panels.h"

static const char *meaning_of(const trc_snapshot *shot, trc_map_kind kind) {
    const bool absorbs = shot->model.mode == TERRACE_INTERACTING;
    switch (kind) {
    case TRC_MAP_PARTNER:
        return absorbs
                   ? "Nucleation digs a hole around atom 1. Arrows move it; v is the next view."
                   : "Free atoms dig no hole around atom 1. Arrows move it; v is the next view.";
    case TRC_MAP_ROWS:
        if (shot->cursor.at[0][1] != shot->cursor.at[1][1])
            return "On different rows the atoms pass. j k moves row y1, and J K row y2.";
        return absorbs ? "On one row the diagonal absorbs. j k moves row y1, and J K row y2."
                       : "On one row they meet on the diagonal. j k moves row y1, and J K row y2.";
    case TRC_MAP_SEPARATION:
        return "Where atom 2 is, as seen from atom 1. They meet at the centre.";
    default:
        return "One atom's density on the terrace. Arrows move atom 2.";
    }
}

void draw_view_caption(Canvas *canvas, Rect area, const State *state, trc_map_kind kind) {
    if (state->session.view.readout) {
        Pen pen = pen_in(canvas, rect_take_top(&area, 1));
        pen_write(&pen, bold(ROLE_TEXT), readout_label(state, kind).text);
    }
    const bool sampled = state->sample.walker && kind == TRC_MAP_PARTNER;
    const char *meaning = sampled
                              ? "1 and 2 are the sample pair. The colours are for atom 1 on the +."
                              : meaning_of(state->live.shot, kind);
    area.w--;
    const Label shortened = label_of("%.*s", (int)strcspn(meaning, ".") + 1, meaning);
    const bool fits =
        canvas_paragraph(canvas, (Rect){.w = area.w}, ink(ROLE_MUTED), meaning, 0) <= area.h;
    canvas_paragraph(canvas, area, ink(ROLE_MUTED), fits ? meaning : shortened.text, 0);
}
