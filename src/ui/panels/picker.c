/* The presets, and the JSON files in the current folder, that begin with what has been typed. */
#include "ui/actions/actions.h"
#include "ui/panels/panels.h"

enum { NAME_COLUMNS = 14 };

void draw_picker(Canvas *canvas, Rect area, const State *state) {
    const Dialog *dialog = &state->dialog;
    draw_title_off_top(canvas, &area, "Presets and files", "", true);
    for (int row = max_int(dialog->position - area.h + 1, 0); area.h > 0; row++) {
        const Choice *choice = dialog_choice(dialog, row);
        const bool chosen = row == dialog->position;
        Pen pen = pen_in(canvas, rect_take_top(&area, 1));
        if (!choice)
            return;
        pen_write(&pen, bold(ROLE_ACCENT), chosen ? "▶ " : "  ");
        pen_write(&pen, chosen ? badge(ROLE_ACCENT) : bold(ROLE_TEXT), choice->name);
        pen.x = max_int(pen.x + 1, area.x + NAME_COLUMNS);
        pen_write(&pen, ink(chosen ? ROLE_TEXT : ROLE_MUTED), choice->title);
    }
}
