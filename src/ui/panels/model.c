/* The whole model, in a band below the results so that they can be seen to follow. */
#include "ui/panels/panels.h"
#include "ui/panels/prompt.h"

enum { NAME_COLUMNS = 15, ROW_COLUMNS = 36, WIDEST_BAND = 120, MOST_COLUMNS = 3 };

static void draw_row(Pen pen, const ModelRow *row, const ModelPanel *panel) {
    const bool chosen = row->setting == panel->chosen;
    const int left = pen.x;
    pen_write(&pen, chosen ? bold(ROLE_ACCENT) : ink(ROLE_MUTED), row->name);
    pen.x = left + NAME_COLUMNS - 2;
    if (chosen && panel->line.text[0]) {
        pen.x += 2;
        draw_edited_line(&pen, &panel->line);
        return;
    }
    pen_write(&pen, bold(ROLE_ACCENT), chosen ? "◀ " : "  ");
    pen_write(&pen, chosen ? badge(ROLE_ACCENT) : bold(ROLE_TEXT), row->value.text);
    pen_write(&pen, bold(ROLE_ACCENT), chosen ? " ▶" : "");
}

void draw_model_off_bottom(Canvas *canvas, Rect *area, const State *state) {
    const ModelPanel *panel = &state->model_panel;
    ModelRow rows[MOST_MODEL_ROWS];
    const int count = model_rows(&state->session, rows);
    const int columns = clamp_int(area->w / ROW_COLUMNS, 1, MOST_COLUMNS);
    const int lines = (MOST_MODEL_ROWS + columns - 1) / columns;
    Rect band = rect_take_bottom(area, lines + 2);
    draw_title_off_top(canvas, &band, "The model", "", true);
    Pen meaning = pen_in(canvas, rect_take_bottom(&band, 1));
    band.w = min_int(band.w, WIDEST_BAND);

    int chosen = 0;
    for (int i = 0; i < count; i++)
        chosen = rows[i].setting == panel->chosen ? i : chosen;
    const int scrolled = max_int(chosen % lines + 1 - band.h, 0);
    for (int i = 0; i < count; i++) {
        const int line = i % lines - scrolled;
        const Rect place = {band.x + i / lines * (band.w / columns), band.y + line,
                            band.w / columns - 1, 1};
        if (line >= 0 && line < band.h)
            draw_row(pen_in(canvas, place), &rows[i], panel);
    }
    const Label choices = model_choices(panel->chosen, &state->session.model);
    pen_write(&meaning, bold(ROLE_TEXT), rows[chosen].name);
    pen_write(&meaning, ink(ROLE_TEXT), ": ");
    pen_write(&meaning, ink(ROLE_TEXT), panel->line.text[0] ? choices.text : rows[chosen].meaning);
}
