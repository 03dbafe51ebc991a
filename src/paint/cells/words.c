#include "paint/cells/words.h"

#include <string.h>

#include "base/text.h"
#include "paint/cells/symbols.h"

enum { GAP = 2, ENDLESS = 1000 };

/* A legend's entry as it is written. */
typedef struct {
    Label swatch; /* with the space after it */
    PlainText text;
    Style swatch_style, text_style;
    int width;
} Item;

static Label glyph_label(uint32_t glyph) {
    Label label;
    text_encode(glyph, label.text);
    return label;
}

static Label swatch_of(const Canvas *canvas, const LegendEntry *entry) {
    switch (entry->swatch) {
    case SWATCH_LINE:
        return line_sample(canvas, entry->style);
    case SWATCH_AREA:
        return glyph_label(canvas->shaded ? fill_glyph(entry->fill) : U'■');
    case SWATCH_DOT:
        return glyph_label(dot_glyph(entry->style));
    case SWATCH_POINTER:
        return glyph_label(U'▼');
    default:
        return (Label){""};
    }
}

static Item item_of(const Canvas *canvas, const LegendEntry *entry) {
    const LineStyle style = entry->style;
    Item item = {.swatch = swatch_of(canvas, entry),
                 .text = markup_plain(entry->text),
                 .swatch_style =
                     entry->swatch == SWATCH_LINE ? line_sample_style(style) : ink(style.role),
                 .text_style = ink(ROLE_TEXT)};
    if (entry->swatch == SWATCH_NONE)
        item.text_style = style.thick ? bold(style.role) : ink(style.role);
    item.width = canvas_text_width(canvas, item.swatch.text) + (item.swatch.text[0] != '\0') +
                 canvas_text_width(canvas, item.text.text);
    return item;
}

static void write_item(Pen *pen, const Item *item) {
    pen_write(pen, item->swatch_style, item->swatch.text);
    pen->x += item->swatch.text[0] != '\0';
    pen_write(pen, item->text_style, item->text.text);
}

/* The row and column of each entry. A row of -1 means that it is left out. */
typedef struct {
    int rows;
    int unplaced; /* entries that are left out, and not optional */
    int row[MOST_LEGEND_ENTRIES], column[MOST_LEGEND_ENTRIES];
    int end; /* of the last row */
} Flow;

static Flow flow_of(const Canvas *canvas, const Figure *figure, int width, int most_rows,
                    bool with_optional) {
    Flow flow = {0};
    for (int i = 0; i < figure->legend_count; i++) {
        const LegendEntry *entry = &figure->legend[i];
        const int needed = item_of(canvas, entry).width;
        const bool wraps = flow.rows == 0 || entry->starts_row || flow.end + GAP + needed > width;
        const bool left_out = (wraps && flow.rows >= most_rows) || flow.unplaced > 0 ||
                              (entry->optional && (!with_optional || needed > width));
        flow.row[i] = -1;
        if (left_out) {
            flow.unplaced += !entry->optional;
            continue;
        }
        flow.rows += wraps;
        flow.row[i] = flow.rows - 1;
        flow.column[i] = wraps ? 0 : flow.end + GAP;
        flow.end = flow.column[i] + needed;
    }
    return flow;
}

int legend_rows(const Canvas *canvas, const Figure *figure, int width) {
    return flow_of(canvas, figure, width, ENDLESS, true).rows;
}

void draw_figure_legend_off_top(Canvas *canvas, Rect *area, const Figure *figure, int most_rows) {
    most_rows = min_int(most_rows, area->h);
    Flow flow = flow_of(canvas, figure, area->w, most_rows, true);
    if (flow.unplaced > 0)
        flow = flow_of(canvas, figure, area->w, most_rows, false);
    const Rect rows = rect_take_top(area, flow.rows);
    for (int i = 0; i < figure->legend_count; i++) {
        if (flow.row[i] < 0)
            continue;
        const Item item = item_of(canvas, &figure->legend[i]);
        Pen pen = {canvas, rows.x + flow.column[i], rows.y + flow.row[i], rows.x + rows.w};
        write_item(&pen, &item);
    }
    const Label more = label_of(" +%d", flow.unplaced);
    const int start = min_int(flow.end, rows.w - (int)strlen(more.text));
    if (flow.unplaced > 0 && flow.rows > 0 && start >= 0)
        canvas_write(canvas, rows.x + start, rows.y + rows.h - 1, bold(ROLE_ACCENT), more.text);
}

typedef struct {
    char text[2 * PLAIN_CAPACITY];
} Sentences;

static Sentences caption_with_hint(const Figure *figure) {
    Sentences all = {""};
    text_append(all.text, sizeof all.text, "%s%s%s", markup_plain(figure->caption).text,
                figure->caption && figure->hint ? " " : "", markup_plain(figure->hint).text);
    return all;
}

int caption_rows(const Canvas *canvas, const Figure *figure, int width) {
    return (figure->readout != NULL) + canvas_lines(canvas, caption_with_hint(figure).text, width);
}

void draw_caption(Canvas *canvas, Rect area, const Figure *figure) {
    Pen pen = pen_in(canvas, rect_take_top(&area, figure->readout != NULL));
    pen_write(&pen, bold(ROLE_TEXT), markup_plain(figure->readout).text);
    Sentences words = caption_with_hint(figure);
    if (canvas_lines(canvas, words.text, area.w) > area.h)
        words.text[strlen(markup_plain(figure->caption).text)] = '\0';
    char *first_stop = strstr(words.text, ". ");
    if (first_stop && canvas_lines(canvas, words.text, area.w) > area.h)
        first_stop[1] = '\0';
    if (canvas_lines(canvas, words.text, area.w) <= area.h)
        canvas_paragraph(canvas, area, ink(ROLE_MUTED), words.text, 0);
}

void draw_remark(Canvas *canvas, Rect area, const char *markup) {
    const PlainText remark = markup_plain(markup);
    const int width = canvas_text_width(canvas, remark.text);
    const int lines = canvas_lines(canvas, remark.text, area.w);
    if (width == 0 || rect_is_empty(area))
        return;
    rect_take_top(&area, (area.h - lines) / 2);
    const int indent = max_int((area.w - width) / 2, 0);
    const int padding = min_int(indent, 1);
    canvas_fill(canvas,
                (Rect){area.x + indent - padding, area.y, min_int(width, area.w) + 2 * padding,
                       min_int(lines, area.h)},
                ' ', ink(ROLE_TEXT));
    rect_take_left(&area, indent);
    canvas_paragraph(canvas, area, ink(ROLE_MUTED), remark.text, 0);
}
