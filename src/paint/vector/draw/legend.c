#include <limits.h>

#include "base/text.h"
#include "figure/arrange.h"
#include "paint/vector/draw/parts.h"
#include "paint/vector/draw/typeset.h"

/* In units of the font's size, with the gap to the words. */
static const double SWATCH_WIDTHS[] = {
    [SWATCH_LINE] = 2.75, [SWATCH_AREA] = 1.25, [SWATCH_DOT] = 1.1, [SWATCH_POINTER] = 1.1};
static const double SWATCH_GAP = 0.45;
static const double ENTRY_GAP = 1.2;

typedef struct {
    double size; /* in ems */
    bool with_optional;
} LegendStyle;

static const LegendStyle STYLES[] = {
    {0.9, true}, {0.81, true}, {0.9, false}, {0.81, false}, {0.72, false}};

static Font font_of(const LegendEntry *entry, double size) {
    if (entry->swatch != SWATCH_NONE)
        return (Font){.size = size, .role = ROLE_TEXT};
    return (Font){.size = size, .role = entry->style.role, .bold = entry->style.thick};
}

/* Returns the rows. An entry that is wider than a row is wrapped. */
static int place_entries(Painter *painter, const Figure *figure, LegendStyle style, double width,
                         EntryPlace *places) {
    const double unit = style.size * painter->em;
    for (int i = 0; i < figure->legend_count; i++) {
        const LegendEntry *entry = &figure->legend[i];
        const Font font = font_of(entry, style.size);
        const double swatch = SWATCH_WIDTHS[entry->swatch] * unit;
        EntryPlace *place = &places[i];
        place->width = swatch + text_width(painter, font, entry->text);
        if (style.with_optional || !entry->optional)
            place->lines = place->width > width && entry->text
                               ? paragraph_lines(painter, font, entry->text, width - swatch)
                               : 1;
    }
    return arrange_legend(figure, places, width, ENTRY_GAP * unit, INT_MAX);
}

static void paint_swatch(const Painter *painter, const LegendEntry *entry, Box box) {
    const Point middle = {box.x + box.w / 2, box.y + box.h / 2};
    const Stroke stroke = stroke_of(painter, entry->style, 1);
    switch (entry->swatch) {
    case SWATCH_LINE:
        stroke_line(painter, (Point){box.x + stroke.width / 2, middle.y},
                    (Point){box.x + box.w, middle.y}, stroke);
        break;
    case SWATCH_AREA:
        fill_box(painter, box_inset(box, 0, (box.h - box.w) / 2),
                 colour_of(painter, entry->style.role));
        break;
    case SWATCH_DOT:
        paint_data_point(painter, entry->style, middle, 0.24 * painter->em);
        break;
    case SWATCH_POINTER:
        paint_pointer(painter, ROLE_TEXT, (Point){middle.x, middle.y + 0.28 * painter->em},
                      (Point){0, 1});
        break;
    case SWATCH_NONE:
        break;
    }
}

static void paint_entries(Painter *painter, const Figure *figure, const EntryPlace *places,
                          double size, Box box, bool cut_short) {
    const double unit = size * painter->em;
    const Font note = {.size = size, .role = ROLE_MUTED};
    const double row_height = line_height(painter, note);
    const double count_width = cut_short ? text_width(painter, note, "+00 more") : 0;
    const int rows = (int)lround(box.h / row_height);
    int left_out = 0;
    for (int i = 0; i < figure->legend_count; i++) {
        const LegendEntry *entry = &figure->legend[i];
        const EntryPlace place = places[i];
        const int end_row = place.row + place.lines;
        if (place.lines == 0)
            continue;
        if (end_row > rows ||
            (end_row == rows && cut_short && place.x + place.width + unit + count_width > box.w)) {
            left_out++;
            continue;
        }
        Box words = {box.x + place.x, box.y + place.row * row_height, box.w - place.x, row_height};
        Box swatch = box_take_left(&words, SWATCH_WIDTHS[entry->swatch] * unit);
        box_take_right(&swatch, SWATCH_GAP * unit);
        paint_swatch(painter, entry, swatch);
        if (place.lines > 1)
            paint_paragraph(painter, font_of(entry, size), entry->text, words, place.lines);
        else
            paint_text_in(painter, font_of(entry, size), entry->text, words, ALIGN_LEFT);
    }
    if (left_out > 0)
        paint_text_in(painter, note, label_of("+%d more", left_out).text,
                      box_take_bottom(&box, row_height), ALIGN_RIGHT);
}

void paint_legend_off_top(Painter *painter, const Figure *figure, Box *box, double most_height) {
    for (int i = 0; i < LENGTH(STYLES); i++) {
        EntryPlace places[MOST_LEGEND_ENTRIES] = {0};
        const int wanted = place_entries(painter, figure, STYLES[i], box->w, places);
        const double row_height = line_height(painter, (Font){.size = STYLES[i].size});
        const int rows = (int)fmin(wanted, fmin(most_height, box->h) / row_height + ROUNDING_SLACK);
        if (rows < wanted && i < LENGTH(STYLES) - 1)
            continue;
        if (rows > 0 && box->w > 6 * painter->em)
            paint_entries(painter, figure, places, STYLES[i].size,
                          box_take_top(box, rows * row_height), rows < wanted);
        return;
    }
}
