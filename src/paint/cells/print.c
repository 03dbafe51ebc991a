#include "base/text.h"
#include "paint/cells/painter.h"
#include "paint/cells/words.h"

enum { DEFAULT_INK = -1 };

/* The terminal's background is unknown, so words and axes keep its own ink. */
static int ink_of(const Cell *cell, const Palette *palette) {
    const Colour colour = cell->style.ink;
    const bool plain =
        colour <= ROLE_FRAME || colour == ROLE_WALKER || colour == ROLE_GUIDE || cell->glyph == ' ';
    return !palette || plain ? DEFAULT_INK : (int)palette->values[colour];
}

static void change_ink(FILE *stream, int *current, int wanted) {
    if (wanted == DEFAULT_INK && *current != wanted)
        fputs("\033[39m", stream);
    else if (*current != wanted)
        fprintf(stream, "\033[38;5;%dm", wanted);
    *current = wanted;
}

/* Without the blanks at its end. */
static int row_length(const Canvas *canvas, int row) {
    int length = canvas->w;
    while (length > 0 && canvas_cell(canvas, length - 1, row)->glyph == ' ')
        length--;
    return length;
}

static void print_row(FILE *stream, const Canvas *canvas, int row, const Palette *palette) {
    int current = DEFAULT_INK;
    for (int column = 0, length = row_length(canvas, row); column < length; column++) {
        const Cell *cell = canvas_cell(canvas, column, row);
        change_ink(stream, &current, ink_of(cell, palette));
        for (int i = 0; i <= CELL_MARKS; i++) {
            char bytes[TEXT_MAX_BYTES + 1];
            text_encode(i == 0 ? cell->glyph : cell->marks[i - 1], bytes);
            fputs(bytes, stream);
        }
    }
    change_ink(stream, &current, DEFAULT_INK);
    fputc('\n', stream);
}

bool print_figure(FILE *stream, const Figure *figure, PrintOptions options) {
    Canvas canvas = {.ascii = !options.unicode, .shaded = true};
    const int width = options.columns - options.indent;
    const int caption = caption_rows(&canvas, figure, width);
    Rect area = {options.indent, 0, width,
                 (figure->title != NULL) + legend_rows(&canvas, figure, width) + options.rows +
                     caption};
    if (!canvas_reset(&canvas, options.columns, area.h))
        return false;
    draw_figure(&canvas, area, figure, (CellOptions){.caption_rows = caption});

    const Palette palette = options.theme ? palette_make(options.theme, DEPTH_256) : (Palette){0};
    int rows = canvas.h;
    while (rows > 0 && row_length(&canvas, rows - 1) == 0)
        rows--;
    for (int row = 0; row < rows; row++)
        print_row(stream, &canvas, row, options.theme ? &palette : NULL);
    canvas_release(&canvas);
    return true;
}
