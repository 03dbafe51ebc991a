#include <math.h>
#include <stdlib.h>

#include "figure/labels.h"
#include "figure/plotted.h"

enum { MOST_CURVES = 12, MOST_DOTS = 24 };

typedef struct {
    double place; /* on the x axis */
    int curve;
    const terrace_solution *limit;
} Row;

typedef struct {
    SettingId along;
    double offset;     /* added to les, so that 0 has a place on a logarithmic axis */
    unsigned settings; /* that tell the curves apart */
    int curves;
    const terrace_model *models[MOST_CURVES]; /* of each curve's first row */
    int count, left_out;
    Row *rows; /* in the order of their places */
} SweepPlot;

static int compare_places(const void *a, const void *b) {
    const Row *first = a;
    const Row *second = b;
    if (first->place != second->place)
        return first->place < second->place ? -1 : 1;
    return (first->limit > second->limit) - (first->limit < second->limit);
}

/* Sorts the rows along a setting, and returns how many finite values that takes. */
static int sort_along(Row *rows, int count, SettingId setting) {
    for (int i = 0; i < count; i++)
        rows[i].place = setting_number(&PARAMETERS[setting], &rows[i].limit->model);
    qsort(rows, (size_t)count, sizeof *rows, compare_places);
    int values = 0;
    for (int i = 0; i < count; i++)
        values += isfinite(rows[i].place) && (i == 0 || rows[i].place != rows[i - 1].place);
    return values;
}

/* -1 if there is no room for another curve. */
static int curve_of(SweepPlot *plot, const terrace_model *model) {
    for (int curve = 0; curve < plot->curves; curve++)
        if (!(settings_that_differ(plot->models[curve], model) & plot->settings))
            return curve;
    if (plot->curves == MOST_CURVES)
        return -1;
    plot->models[plot->curves] = model;
    return plot->curves++;
}

static SweepPlot sort_into_curves(Row *rows, const terrace_solution *solutions, int count) {
    SweepPlot plot = {.rows = rows, .count = count};
    for (int i = 0; i < count; i++) {
        rows[i].limit = &solutions[i];
        plot.settings |= settings_that_differ(&solutions[0].model, &solutions[i].model);
    }
    plot.along = SETTING_LES;
    int most = sort_along(rows, count, plot.along);
    for (SettingId id = 0; id < MODEL_SETTING_COUNT; id++) {
        const int values = PARAMETERS[id].sweeps ? sort_along(rows, count, id) : 0;
        plot.along = values > most ? id : plot.along;
        most = values > most ? values : most;
    }
    sort_along(rows, count, plot.along);
    plot.offset = rows[0].place == 0 ? 1 : 0;
    plot.settings &= ~(1U << plot.along);
    for (int i = 0; i < count; i++) {
        rows[i].curve = isfinite(rows[i].place) ? curve_of(&plot, &rows[i].limit->model) : -1;
        plot.left_out += rows[i].curve < 0;
    }
    return plot;
}

static Axis sweep_axis(Figure *figure, const SweepPlot *plot, const Chart *chart) {
    if (plot->along == SETTING_ATOMS)
        return axis_of_sites(TRC_MIN_ATOMS, TRC_MAX_ATOMS - TRC_MIN_ATOMS + 1, "atoms $k$");
    const char *symbol = PARAMETERS[plot->along].symbol;
    Axis axis = chart_fit_x(chart, AXIS_LOG,
                            figure_text(figure, "%s%s", plot->offset > 0 ? "1 + " : "", symbol));
    const double margin = pow(axis.to / axis.from, 0.03);
    axis.from /= margin;
    axis.to *= margin;
    return axis;
}

static void add_series(Figure *figure, Chart *chart, const SweepPlot *plot, int curve,
                       Plotted plotted, const Units *units) {
    int points = 0;
    for (int i = 0; i < plot->count; i++)
        points += plot->rows[i].curve == curve;
    SeriesPlan series = {.kind = SERIES_CURVE,
                         .style = plot->curves == 1 ? EXACT_LINE : line_style_numbered(curve),
                         .capacity = points};
    Series *line = chart_add_series(figure, chart, series);
    series.kind = SERIES_DOTS;
    Series *dots = points <= MOST_DOTS ? chart_add_series(figure, chart, series) : NULL;
    Series *mean_field =
        plotted == PLOTTED_RATE && plot->curves == 1
            ? chart_add_series(
                  figure, chart,
                  (SeriesPlan){.kind = SERIES_CURVE, .style = OTHER_MODE_LINE, .capacity = points})
            : NULL;
    for (const Row *row = plot->rows; row < plot->rows + plot->count; row++) {
        if (row->curve != curve)
            continue;
        const double x = row->place + plot->offset;
        series_add(line, x, plotted_value(plotted, row->limit, units));
        series_add(dots, x, plotted_value(plotted, row->limit, units));
        series_add(mean_field, x, plotted_mean_field_rate(row->limit, units));
    }
}

static void fill_figure(Figure *figure, const SweepPlot *plot, const Units *units) {
    const terrace_model *first = &plot->rows[0].limit->model;
    const bool has_rates = first->start == TERRACE_START_STATIONARY;
    const bool mixed = plot->along == SETTING_ATOMS || plot->settings & 1U << SETTING_ATOMS;
    for (int curve = 0; plot->curves > 1 && curve < plot->curves; curve++)
        figure_add_series_legend(figure, SERIES_CURVE, line_style_numbered(curve),
                                 properties_text(figure, plot->models[curve], plot->settings));
    if (plot->curves == 1 && has_rates) {
        figure_add_series_legend(figure, SERIES_CURVE, EXACT_LINE, "exact");
        figure_add_series_legend(figure, SERIES_CURVE, OTHER_MODE_LINE, "mean field");
    }
    for (Plotted plotted = has_rates ? PLOTTED_RATE : PLOTTED_SHARE; plotted < PLOTTED_COUNT;
         plotted++) {
        Chart *chart = figure_add_chart(figure, (Axis){0}, (Axis){0});
        figure->parts[figure->part_count - 1].heading = plotted_title(plotted);
        for (int curve = 0; curve < plot->curves; curve++)
            add_series(figure, chart, plot, curve, plotted, units);
        chart->x = sweep_axis(figure, plot, chart);
        chart->y = plotted_axis(plotted, chart);
        if (plotted == PLOTTED_RATE)
            chart->y.name = figure_text(
                figure, "$ω$ (%s)", rate_unit(figure, units, mixed ? 0 : trc_model_atoms(first)));
    }
    figure_note_coincidences(figure);
    if (plot->left_out > 0)
        figure->caption = figure_text(
            figure, "%d of the %d rows are not drawn: they lie at infinity, or past %d curves.",
            plot->left_out, plot->count, MOST_CURVES);
}

Page *page_of_sweep(const Session *session, const terrace_solution *solutions, int count) {
    Row *rows = calloc((size_t)count, sizeof *rows);
    if (!rows)
        return NULL;
    const SweepPlot plot = sort_into_curves(rows, solutions, count);
    Page *page =
        page_of_session(session, &solutions[0].model,
                        plot.settings | 1U << plot.along | 1U << SETTING_MODE, "", MARKUP_NO_TIME);
    Figure *figure = page ? figure_alloc() : NULL;
    if (figure)
        fill_figure(figure, &plot, &session->units);
    if (page)
        page_add(page, (Placement){.figure = figure, .box = {.w = 1, .h = 1}});
    free(rows);
    return page_finish(page);
}
