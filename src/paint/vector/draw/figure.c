#include "figure/arrange.h"
#include "paint/vector/draw/parts.h"
#include "paint/vector/draw/typeset.h"

/* In ems. */
static const double LEAST_MAP_WITH_CAPTION = 13;
static const double LEAST_WIDTH_FOR_SCALES = 34; /* of a map and a chart side by side */
static const double SHARE_BAR_HEIGHT = 1.75;
static const double POINTER_ROOM = 0.55; /* above a share bar */

enum { MOST_CAPTION_LINES = 4 };

#define TITLE_FONT ((Font){.size = 1.1, .role = ROLE_TEXT, .bold = true})

static void paint_title_off_top(Painter *painter, const Figure *figure, Box *box) {
    const Box row = box_take_top(box, line_height(painter, TITLE_FONT));
    paint_text_in(painter, TITLE_FONT, figure->title, row, ALIGN_LEFT);
    const double taken = text_width(painter, TITLE_FONT, figure->title) + 0.9 * painter->em;
    /* On the title's baseline. */
    const double y = row.y + row.h / 2 + 0.36 * (TITLE_FONT.size - NOTE_FONT.size) * painter->em;
    if (taken + text_width(painter, NOTE_FONT, figure->note) <= row.w)
        paint_text(painter, NOTE_FONT, figure->note, (Point){row.x + taken, y}, ALIGN_LEFT);
    box_take_top(box, 0.15 * painter->em);
}

/* Where a map and its chart are cramped, the chart's axes serve both. */
static MapFit fit_map(void *context, const FigurePart *part, Box area, bool above) {
    Painter *painter = context;
    const bool bare = !above && area.w < LEAST_WIDTH_FOR_SCALES * painter->em;
    const double share = bare ? 0.45 : 0.56;
    Box most = above ? box_take_top(&area, share * area.h) : box_take_left(&area, share * area.w);
    const Box used = measure_map(painter, part, bare, most);
    /* A box of the same size gives the same layout. Shifted, it puts the map at the left. */
    most.x -= above ? 0 : used.x - most.x;
    return (MapFit){.box = most, .taken = above ? used.h : used.w, .bare = bare};
}

static Arrangement arrange(Painter *painter, const Figure *figure, Box box) {
    const double em = painter->em;
    return arrange_parts(figure, box,
                         &(PartSizes){.row_height = 1,
                                      .gap = {0.9 * em, 0.4 * em},
                                      .least_chart = {14 * em, 8 * em},
                                      .least_map = 20 * em,
                                      .chart_margins = {4.5 * em, 4 * em},
                                      .chart_aspect = 1.35,
                                      .fit_map = fit_map,
                                      .painter = painter});
}

static void paint_share_bar(Painter *painter, const ShareBar *bar, Box box) {
    box = box_take_top(&box, SHARE_BAR_HEIGHT * painter->em);
    if (box.h < 1.5 * POINTER_ROOM * painter->em)
        return;
    box_take_top(&box, POINTER_ROOM * painter->em);
    /* Each share reaches to the end and is covered by the next, so that no seam can show. */
    double start = 0;
    for (int i = 0; i < bar->count && start < 1; i++) {
        if (!(bar->shares[i].share > 0))
            continue;
        fill_box(painter, (Box){box.x + start * box.w, box.y, (1 - start) * box.w, box.h},
                 colour_of(painter, bar->shares[i].role));
        start += bar->shares[i].share;
    }
    if (isnan(bar->pointer))
        return;
    const double x = box.x + clamp(bar->pointer, 0, 1) * box.w;
    paint_pointer(painter, ROLE_TEXT, (Point){x, box.y + 0.1 * painter->em}, (Point){0, 1});
    trace_hairline(painter, (Point){x, box.y}, (Point){x, box.y + box.h});
    fill_path(painter, colour_of(painter, ROLE_TEXT));
}

/* Returns the height that it took. */
static double paint_part(Painter *painter, const FigurePart *part, bool bare, Box box) {
    if (part->kind == PART_MAP)
        return paint_map(painter, part, bare, box).h;
    if (part->kind == PART_CHART)
        paint_chart(painter, &part->chart, part->heading, box);
    else if (part->kind == PART_PERSPECTIVE)
        paint_perspective(painter, &part->perspective, box);
    else if (part->kind == PART_RELIEF)
        paint_relief(painter, &part->relief, box);
    else if (part->kind == PART_STRIP)
        paint_strip(painter, &part->strip, box);
    else if (part->kind == PART_BAR_LIST)
        paint_bar_list(painter, &part->list, box);
    else
        paint_share_bar(painter, &part->bar, box);
    return box.h;
}

/* Takes what the parts used off the top of the box. */
static void paint_parts(Painter *painter, const Figure *figure, Box *box, double height) {
    const Arrangement arrangement =
        arrange(painter, figure, (Box){box->x, box->y, box->w, fmax(height, 0)});
    double bottom = box->y;
    for (int i = 0; i < figure->part_count; i++) {
        const Box own = arrangement.boxes[i];
        bottom =
            fmax(bottom, own.y + paint_part(painter, &figure->parts[i], arrangement.bare_map, own));
    }
    box_take_top(box, bottom - box->y);
}

/* The height that the parts can spare. It does not depend on the caption's length, so that maps
 * side by side come out equally large. */
static double caption_room(Painter *painter, const Figure *figure, Box box) {
    const double row = line_height(painter, NOTE_FONT);
    if (!figure->caption || box.h < LEAST_MAP_WITH_CAPTION * painter->em + row)
        return 0;
    if (figure->parts[0].kind == PART_MAP)
        return row * (box.w > 42 * painter->em ? 1 : 2) + 0.3 * painter->em;
    const int lines = paragraph_lines(painter, NOTE_FONT, figure->caption, box.w);
    return row * fmin(fmin(lines, MOST_CAPTION_LINES), floor(0.25 * box.h / row)) +
           0.3 * painter->em;
}

static void paint_words_below(Painter *painter, const Figure *figure, Box box) {
    box_take_top(&box, 0.3 * painter->em);
    const Font bold = {.size = NOTE_FONT.size, .role = ROLE_TEXT, .bold = true};
    if (figure->readout)
        paint_text_in(painter, bold, figure->readout,
                      box_take_top(&box, line_height(painter, bold)), ALIGN_LEFT);
    for (CaptionLength length = painter->in_terminal ? CAPTION_AND_HINT : CAPTION_WHOLE;
         length < CAPTION_NONE; length++) {
        const Caption caption = figure_caption(figure, length);
        const int lines = paragraph_lines(painter, NOTE_FONT, caption.markup, box.w);
        if (lines * line_height(painter, NOTE_FONT) <= box.h + ROUNDING_SLACK) {
            paint_paragraph(painter, NOTE_FONT, caption.markup, box, lines);
            return;
        }
    }
}

static const Figure *readable_version(Painter *painter, const Figure *figure, Box box) {
    box_take_top(&box, figure->legend_count > 0 ? line_height(painter, NOTE_FONT) : 0);
    while (figure->simpler && !arrange(painter, figure, box).readable)
        figure = figure->simpler;
    return figure;
}

void paint_figure(Painter *painter, const Figure *figure, Box box) {
    const double em = painter->em;
    const double title_height = painter->in_terminal ? 0 : line_height(painter, TITLE_FONT);
    figure = readable_version(painter, figure, box_inset(box, 0, title_height / 2));
    const bool words_lead = figure->part_count == 0 || figure->parts[0].kind == PART_SHARE_BAR;
    if (!painter->in_terminal && figure->title && box.h > 3.6 * em && box.w > 7 * em)
        paint_title_off_top(painter, figure, &box);
    if (words_lead) {
        paint_parts(painter, figure, &box, fmin(SHARE_BAR_HEIGHT * em, fmax(box.h / 2, em)));
        box_take_top(&box, figure->part_count > 0 ? 0.3 * em : 0);
        paint_legend_off_top(painter, figure, &box, box.h);
    } else {
        paint_legend_off_top(painter, figure, &box, fmin(0.35 * box.h, box.h - 4.5 * em));
        box_take_top(&box, figure->legend_count > 0 && figure->parts[0].heading ? 0.4 * em : 0);
        const double readout =
            figure->readout && box.h > 7 * em ? line_height(painter, NOTE_FONT) + 0.3 * em : 0;
        paint_parts(painter, figure, &box, box.h - readout - caption_room(painter, figure, box));
    }
    paint_words_below(painter, figure, box);
}
