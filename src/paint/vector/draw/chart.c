#include "paint/vector/draw/parts.h"
#include "paint/vector/draw/ruler.h"
#include "paint/vector/draw/typeset.h"

/* In ems. The least margins let charts that stand above one another line up. */
static const double LEAST_RULER_WIDTH = 2.7;
static const double LEAST_RIGHT_MARGIN = 0.9;
static const double LABEL_OVERHANG = 0.65;

typedef struct {
    PlotArea area;
    bool has_rulers;
    Ticks x_ticks, y_ticks;
    Box top_row, region_row, x_name, y_name;
} ChartLayout;

static ChartLayout lay_out(Painter *painter, const Chart *chart, const char *heading, Box box) {
    const double em = painter->em;
    const double row = line_height(painter, BODY_FONT);
    const bool wide = box.w > 11 * em;
    ChartLayout layout = {.area = {.x = chart->x, .y = chart->y},
                          .has_rulers = box.w > 6.5 * em && box.h > (heading ? 4.5 : 3.5) * em};
    if (!layout.has_rulers) {
        layout.area.box = snap_box(painter, box_inset(box, 0.35 * em, 0.35 * em));
        return layout;
    }
    const bool has_factor = axis_ticks(chart->y, 2).factor.text[0];
    const bool x_has_factor = axis_ticks(chart->x, 2).factor.text[0];
    if ((chart->x.name && box.h > 6 * em) || x_has_factor)
        layout.x_name = box_take_bottom(&box, row);
    box_take_bottom(&box, ruler_height(painter));
    if (heading || has_factor)
        layout.top_row = box_take_top(&box, row + (has_factor ? 0.15 * em : 0));
    if (chart->region_count > 0 && box.h > 5 * em)
        layout.region_row = box_take_top(&box, row);
    box_take_top(&box, layout.top_row.h + layout.region_row.h > 0 ? 0 : LABEL_OVERHANG * em);

    layout.y_ticks = axis_ticks(chart->y, upright_room(painter, box.h));
    if (chart->y.name && box.w > 8 * em)
        layout.y_name = box_take_left(&box, row + 0.15 * em);
    box_take_left(&box,
                  fmax(ruler_width(painter, &layout.y_ticks), wide ? LEAST_RULER_WIDTH * em : 0));
    layout.x_ticks = horizontal_ticks(painter, chart->x, box.w - LEAST_RIGHT_MARGIN * em);
    box_take_right(&box, fmax(ruler_overhang(painter, &layout.x_ticks, box.w - 2 * em) + 0.1 * em,
                              (wide ? LEAST_RIGHT_MARGIN : 0.35) * em));
    layout.area.box = snap_box(painter, box);
    return layout;
}

/* The part of a row that lies above or below the plot. */
static Box along_plot(Box row, Box plot) {
    return (Box){plot.x, row.y, plot.w, row.h};
}

static void paint_regions(Painter *painter, const Chart *chart, const ChartLayout *layout) {
    const Box plot = layout->area.box;
    for (int i = 0; i < chart->region_count; i++) {
        const Region *region = &chart->regions[i];
        const double from = clamp(axis_share(chart->x, region->from), 0, 1);
        const double to = clamp(axis_share(chart->x, region->to), 0, 1);
        const Box stretch = {plot.x + from * plot.w, plot.y, (to - from) * plot.w, plot.h};
        if (i % 2 == 1 && to > from)
            fill_box(painter, stretch, tint_of(painter, ROLE_FRAME, 0.12));
        if (0.8 * text_width(painter, NOTE_FONT, region->name) < stretch.w - 0.4 * painter->em)
            paint_text_in(painter, NOTE_FONT, region->name,
                          box_inset(along_plot(layout->region_row, stretch), 0.2 * painter->em, 0),
                          ALIGN_CENTRE);
    }
}

static void paint_grid(const Painter *painter, const ChartLayout *layout) {
    const Box plot = layout->area.box;
    for (int i = 0; i < layout->x_ticks.count && layout->area.x.kind != AXIS_SITES; i++) {
        const double x = plot.x + layout->x_ticks.places[i] * plot.w;
        trace_hairline(painter, (Point){x, plot.y}, (Point){x, plot.y + plot.h});
    }
    for (int i = 0; i < layout->y_ticks.count; i++) {
        const double y = plot.y + (1 - layout->y_ticks.places[i]) * plot.h;
        trace_hairline(painter, (Point){plot.x, y}, (Point){plot.x + plot.w, y});
    }
    fill_path(painter, tint_of(painter, ROLE_FRAME, 0.2));
}

static void paint_rule(const Painter *painter, const PlotArea *area, Rule rule) {
    const Point from = rule.horizontal ? plot_place(area, area->x.from, rule.at)
                                       : plot_place(area, rule.at, area->y.from);
    if (!plot_shows(area, from))
        return;
    Stroke stroke = stroke_of(painter, rule.style, 0.7);
    stroke.corners = rule.style.dash == LINE_SOLID ? CORNERS_SHARP : CORNERS_ROUND;
    stroke_line(painter, from,
                rule.horizontal ? (Point){area->box.x + area->box.w, from.y}
                                : (Point){from.x, area->box.y},
                stroke);
}

static void paint_chart_mark(Painter *painter, const PlotArea *area, Mark mark) {
    Point place = plot_place(area, mark.at.x, mark.at.y);
    if (mark.kind == MARK_OVERFLOW)
        place.y = area->box.y;
    if (mark.kind == MARK_ON_X)
        place.y = area->box.y + area->box.h;
    if (plot_shows(area, place))
        paint_mark(painter, mark, place, 0);
}

/* A name in the middle of a row, which makes way for a factor at one end. */
static void paint_beside_factor(Painter *painter, Font font, const char *name, const char *factor,
                                Box row, Align end) {
    const double taken = *factor ? text_width(painter, TICK_FONT, factor) + 0.6 * painter->em : 0;
    paint_text_in(painter, TICK_FONT, factor, row, end);
    if (text_width(painter, font, name) > row.w - 2 * taken)
        (end == ALIGN_LEFT ? box_take_left : box_take_right)(&row, taken);
    paint_text_in(painter, font, name, row, ALIGN_CENTRE);
}

static void paint_axes(Painter *painter, const ChartLayout *layout, const char *heading) {
    const Box plot = layout->area.box;
    paint_ruler(painter, &layout->x_ticks, plot, SIDE_BOTTOM, 0);
    paint_ruler(painter, &layout->y_ticks, plot, SIDE_LEFT, 0);
    /* Above a narrow plot, the heading and the factor also take the room over the ruler. */
    const char *factor = layout->y_ticks.factor.text;
    const bool crowded = text_width(painter, BODY_FONT, heading) +
                             text_width(painter, TICK_FONT, factor) + painter->em >
                         plot.w;
    paint_beside_factor(painter, BODY_FONT, heading, factor,
                        crowded ? layout->top_row : along_plot(layout->top_row, plot), ALIGN_LEFT);
    paint_beside_factor(painter, BODY_FONT, layout->area.x.name, layout->x_ticks.factor.text,
                        along_plot(layout->x_name, plot), ALIGN_RIGHT);
    paint_text_upwards(painter, BODY_FONT, layout->area.y.name, layout->y_name);
}

void paint_chart(Painter *painter, const Chart *chart, const char *heading, Box box) {
    const ChartLayout layout = lay_out(painter, chart, heading, box);
    const PlotArea *area = &layout.area;
    if (area->box.w < 1 || area->box.h < 1)
        return;
    if (painter->places.chart.box.w == 0) {
        painter->places.chart = *area;
        painter->places.chart.x.name = painter->places.chart.y.name = NULL;
    }
    paint_regions(painter, chart, &layout);
    paint_grid(painter, &layout);
    paint_frame(painter, area->box, colour_of(painter, ROLE_MUTED));
    if (layout.has_rulers)
        paint_axes(painter, &layout, heading);
    /* Bands are opaque, so they all lie under the rest. */
    for (int i = 0; i < chart->series_count; i++)
        if (chart->series[i].kind == SERIES_BAND)
            paint_series(painter, area, &chart->series[i], false);
    for (int i = 0; i < chart->rule_count; i++)
        paint_rule(painter, area, chart->rules[i]);
    bool over_bars = false;
    for (int i = 0; i < chart->series_count; i++) {
        over_bars |= chart->series[i].kind == SERIES_BARS;
        if (chart->series[i].kind != SERIES_BAND)
            paint_series(painter, area, &chart->series[i], over_bars);
    }
    for (int i = 0; i < chart->marks.count; i++)
        paint_chart_mark(painter, area, chart->marks.items[i]);
    paint_remark(painter, chart->remark, area->box);
}
