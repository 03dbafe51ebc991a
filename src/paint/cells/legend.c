#include "paint/cells/legend.h"

#include "base/text.h"

enum { GAP = 2 };

void legend_add(Legend *legend, const char *swatch, Style style, const char *label) {
    if (legend->count == LEGEND_CAPACITY)
        return;
    legend->items[legend->count].swatch =
        label_of("%s%s", swatch, swatch[0] && !style.reverse ? " " : "");
    legend->items[legend->count].label = label_of("%s%s", style.reverse ? " " : "", label);
    legend->items[legend->count++].style = style;
}

void legend_add_area(Legend *legend, const Canvas *canvas, uint32_t shade, Colour colour,
                     const char *label) {
    char swatch[TEXT_MAX_BYTES + 1];
    text_encode(canvas->shaded ? shade : U'■', swatch);
    legend_add(legend, swatch, ink(colour), label);
}

void legend_add_line(Legend *legend, const Canvas *canvas, Line line, const char *label) {
    static const char *const swatches[] = {"⠶⠶", "⠒⠒", "⠒⠂", "⠂⠐"};
    const Label symbol = label_of("%c", line_symbol(line));
    legend_add(legend, line.tag || canvas->ascii ? symbol.text : swatches[line.dash],
               line.tag ? badge(line.colour) : bold(line.colour), label);
}

void draw_legend_off_top(Canvas *canvas, Rect *area, const Legend *legend, int most_rows) {
    Pen pen = {0};
    for (int i = 0, rows = 0; i < legend->count; i++) {
        const char *swatch = legend->items[i].swatch.text;
        const char *label = legend->items[i].label.text;
        if (pen.x + canvas_text_width(canvas, swatch) + canvas_text_width(canvas, label) >
            pen.end) {
            if (rows >= most_rows && (legend->optional || rows == 0))
                return;
            if (rows >= most_rows) {
                const Label more = label_of(" +%d", legend->count - i);
                canvas_write(canvas,
                             min_int(pen.x - GAP, pen.end - canvas_text_width(canvas, more.text)),
                             pen.y, bold(ROLE_ACCENT), more.text);
                return;
            }
            pen = pen_in(canvas, rect_take_top(area, 1));
            rows++;
        }
        pen_write(&pen, legend->items[i].style, swatch);
        pen_write(&pen, ink(swatch[0] ? ROLE_TEXT : legend->items[i].style.ink), label);
        pen.x += GAP;
    }
}
