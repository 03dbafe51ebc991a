#include "paint/cells/title.h"

void draw_title_off_top(Canvas *canvas, Rect *area, const char *title, const char *note,
                        bool focused) {
    const Rect row = rect_take_top(area, 1);
    Pen pen = pen_in(canvas, row);
    pen_write(&pen, bold(focused ? ROLE_ACCENT : ROLE_TEXT), title);
    const int room = pen.end - pen.x - 1;
    const int width = note[0] ? canvas_text_width(canvas, note) + 1 : 0;
    const int rule = width <= room ? room - width : room;
    canvas_fill(canvas, (Rect){pen.x + 1, row.y, rule, row.h}, focused ? U'━' : U'─',
                ink(focused ? ROLE_ACCENT : ROLE_FRAME));
    pen.x += rule + 2;
    pen_write(&pen, ink(ROLE_MUTED), note);
}
