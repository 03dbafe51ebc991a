#include "scenes/experiment/scene.h"

#include "base/text.h"
#include "figure/labels.h"

/* Up to this ratio of sizes, in sites, a linear axis still shows the smallest islands well. */
static const double WIDEST_LINEAR_RADII = 150;
static const double WIDEST_LINEAR_SITES = 12;

#define TOPS_STYLE ((LineStyle){.role = ROLE_LIMIT})
#define BAND_EDGE ((LineStyle){.role = ROLE_CURVE, .dash = LINE_DOTTED})

typedef struct {
    const Fit *fit;
    Figure *figure;
    Chart *chart;
    bool with_band, terse;
    double trial; /* a barrier, or NAN */
} Plot;

double size_on_axis(const Fit *fit, double sites) {
    return isnan(fit->lab.spacing) ? sites
                                   : island_radius(&fit->experiment.model, sites, fit->lab.spacing);
}

static Axis size_axis(const Fit *fit) {
    const bool radii = !isnan(fit->lab.spacing);
    const bool linear = fit_is_of_tops(fit) ||
                        fit->to / fit->from <= (radii ? WIDEST_LINEAR_RADII : WIDEST_LINEAR_SITES);
    return (Axis){.kind = linear ? AXIS_LINEAR : AXIS_LOG,
                  .from = linear ? 0 : size_on_axis(fit, fit->from),
                  .to = size_on_axis(fit, fit->to),
                  .name = radii ? "radius (nm)" : "{sites|size (sites)}"};
}

const char *conditions_text(Figure *figure, const Fit *fit, int set, bool shared) {
    const trc_conditions *own = &fit->classes.sets[set];
    const trc_conditions common = fit->conditions;
    const struct {
        double own, common;
        const char *before, *after;
    } parts[] = {{own->temperature, common.temperature, "$T$ = ", " K"},
                 {own->flux, common.flux, "$F$ = ", " ML/s"},
                 {own->dose, common.dose, "dose ", " ML"},
                 {own->grown_from, common.grown_from, "grown from ", " of the area"},
                 {own->diffusion, common.diffusion, "$D$ = ", " $a^{2}$/s"}};
    enum { GROWN_FROM = 3, DIFFUSION };
    char text[400] = "";
    for (int i = 0; i < LENGTH(parts); i++) {
        const bool follows_temperature = i == DIFFUSION && !shared && *text;
        if (isnan(parts[i].own) || (parts[i].own == parts[i].common) != shared ||
            follows_temperature || (i == GROWN_FROM && fit_is_of_tops(fit)))
            continue;
        text_append(text, sizeof text, "%s", *text ? ", " : "");
        if (i == GROWN_FROM && (parts[i].own == 0 || parts[i].own == 1))
            text_append(text, sizeof text, parts[i].own == 1 ? "fixed size" : "grown from nothing");
        else
            text_append(text, sizeof text, "%s%s%s", parts[i].before,
                        number_markup(parts[i].own, 4).text, parts[i].after);
    }
    return figure_text(figure, "%s", text);
}

static bool has_one_set(const Fit *fit) {
    return fit->classes.set_count == 1;
}

static LineStyle style_of_set(const Fit *fit, int set) {
    return has_one_set(fit) ? (LineStyle){.role = ROLE_CURVE} : line_style_numbered(set);
}

static Series *add_series(const Plot *plot, SeriesKind kind, LineStyle style) {
    const int points = (int)plot->fit->classes.count + CURVE_POINTS;
    const bool ranges = kind == SERIES_DOTS && fit_has_counts(plot->fit);
    return chart_add_series(
        plot->figure, plot->chart,
        (SeriesPlan){.kind = kind, .style = style, .capacity = points, .ranges = ranges});
}

static void add_curve(const Plot *plot, int set, LineStyle style, const double *shares) {
    Series *series = add_series(plot, SERIES_CURVE, style);
    for (int i = 0; i < CURVE_POINTS; i++)
        series_add(series, size_on_axis(plot->fit, plot->fit->curves[set].sites[i]), shares[i]);
}

/* Over the bars of tops it is drawn by its edges. */
static void add_band(const Plot *plot, int set) {
    const CoverageCurve *curve = &plot->fit->curves[set];
    if (fit_is_of_tops(plot->fit)) {
        add_curve(plot, set, BAND_EDGE, curve->low);
        add_curve(plot, set, BAND_EDGE, curve->high);
        return;
    }
    Series *band = add_series(plot, SERIES_BAND, style_of_set(plot->fit, set));
    for (int i = 0; i < CURVE_POINTS; i++)
        series_add_range(band, size_on_axis(plot->fit, curve->sites[i]), curve->low[i],
                         curve->low[i], curve->high[i]);
}

static LineStyle theory_style(const Plot *plot, int set, terrace_mode mode) {
    const Role role = style_of_set(plot->fit, set).role;
    if (mode == TERRACE_INTERACTING)
        return (LineStyle){.role = role, .thick = true};
    return has_one_set(plot->fit) ? (LineStyle){.role = ROLE_OTHER, .dash = LINE_DASHED}
                                  : (LineStyle){.role = role, .dash = LINE_DOTTED};
}

static void add_theory(const Plot *plot, int set, terrace_mode mode) {
    add_curve(plot, set, theory_style(plot, set, mode), plot->fit->curves[set].share[mode]);
}

/* Where the conditions vary within a set there is no one curve, so the line joins what the model
 * expects of each class. */
static void add_expectations(const Plot *plot, int set) {
    const trc_classes *classes = &plot->fit->classes;
    Series *series = add_series(plot, SERIES_CURVE, theory_style(plot, set, TERRACE_INTERACTING));
    for (size_t i = 0; i < classes->count; i++)
        if (classes->classes[i].set == set)
            series_add(series, size_on_axis(plot->fit, classes->classes[i].sites),
                       classes->classes[i].expected_covered / classes->classes[i].islands);
}

static LineStyle data_style(const Fit *fit, int set) {
    return has_one_set(fit) ? (LineStyle){.role = ROLE_TEXT} : line_style_numbered(set);
}

/* The bars are Wilson's interval of one standard error, which has a length at 0 and 1 too. */
static void add_data(const Plot *plot, int set) {
    const Fit *fit = plot->fit;
    Series *series = add_series(plot, SERIES_DOTS, data_style(fit, set));
    for (size_t i = 0; i < fit->classes.count; i++) {
        const trc_class *class = &fit->classes.classes[i];
        const double share = class->covered / class->islands;
        const double middle = (class->covered + 0.5) / (class->islands + 1);
        const double half =
            sqrt(fmax(class->covered * (1 - share), 0) + 0.25) / (class->islands + 1);
        if (class->set == set && fit_has_counts(fit))
            series_add_range(series, size_on_axis(fit, class->sites), share, middle - half,
                             middle + half);
        else if (class->set == set)
            series_add(series, size_on_axis(fit, class->sites), share);
    }
}

static void add_entry(const Plot *plot, Swatch swatch, LineStyle style, const char *text) {
    style.role = has_one_set(plot->fit) ? style.role : ROLE_TEXT;
    figure_add_legend(plot->figure, (LegendEntry){.text = text, .swatch = swatch, .style = style});
}

static const char *trial_text(const Plot *plot) {
    if (fit_is_in_ev(plot->fit))
        return figure_text(plot->figure, "trial: %s eV", number_markup(plot->trial, 3).text);
    return figure_text(plot->figure, "trial: " MARKUP_LES " = %s",
                       number_markup(fit_les_of(plot->fit, plot->trial), 3).text);
}

static void add_legend(const Plot *plot) {
    const Fit *fit = plot->fit;
    const bool observed = fit->rows.has_outcome;
    if (fit_is_of_tops(fit))
        figure_add_legend(plot->figure,
                          (LegendEntry){.text = "{tops|tops, on a scale of their own}",
                                        .swatch = SWATCH_AREA,
                                        .style = TOPS_STYLE});
    if (observed && has_one_set(fit))
        add_entry(plot, SWATCH_DOT, data_style(fit, 0),
                  fit_has_counts(fit) ? "{counted|counted, ± 1 standard error}" : "measured");
    add_entry(plot, SWATCH_LINE, theory_style(plot, 0, TERRACE_INTERACTING),
              fit->fitted ? "{fit|exact theory, best fit}" : "{exact|exact theory}");
    if (plot->with_band && has_one_set(fit))
        add_entry(plot, fit_is_of_tops(fit) ? SWATCH_LINE : SWATCH_AREA,
                  fit_is_of_tops(fit) ? BAND_EDGE : (LineStyle){.role = ROLE_LIMIT},
                  "{95%|95% interval}");
    if (fit->curves)
        add_entry(plot, SWATCH_LINE, theory_style(plot, 0, TERRACE_NONINTERACTING),
                  plot->terse ? "mean field" : "mean field at the same barrier");
    if (fit->curves && !isnan(plot->trial))
        figure_add_series_legend(plot->figure, SERIES_CURVE, TRIAL_LINE, trial_text(plot));
    for (int set = 0; !has_one_set(fit) && set < fit->classes.set_count; set++)
        figure_add_legend(plot->figure,
                          (LegendEntry){.text = conditions_text(plot->figure, fit, set, false),
                                        .swatch = observed ? SWATCH_DOT : SWATCH_LINE,
                                        .style = observed
                                                     ? data_style(fit, set)
                                                     : theory_style(plot, set, TERRACE_INTERACTING),
                                        .starts_row = set == 0});
}

static void add_trial(const Plot *plot, int set) {
    const Fit *fit = plot->fit;
    double shares[CURVE_POINTS];
    fit_trace(fit, TERRACE_INTERACTING, set, plot->trial, shares);
    add_curve(plot, set, TRIAL_LINE, shares);
}

/* The tallest bar reaches nearly to the top. */
static void add_histogram(const Plot *plot) {
    const Fit *fit = plot->fit;
    const int bins = (int)fmin(fmax(1.5 * sqrt(fit->totals.islands), 8), 48);
    const double width = plot->chart->x.to / bins;
    Series *bars = add_series(plot, SERIES_BACKDROP, TOPS_STYLE);
    double tallest = 0;
    for (int bin = 0; bin < bins; bin++)
        series_add(bars, (bin + 0.5) * width, 0);
    for (size_t i = 0; bars && i < fit->rows.counts.count; i++) {
        const trc_count *row = &fit->rows.counts.rows[i];
        double *height = &bars->y[(int)fmin(size_on_axis(fit, row->sites) / width, bins - 1)];
        *height += row->islands;
        tallest = fmax(tallest, *height);
    }
    for (int bin = 0; bars && bin < bins; bin++)
        bars->y[bin] *= 0.9 / tallest;
}

static void mark_row(const Plot *plot, size_t index) {
    const Fit *fit = plot->fit;
    const trc_count *row = &fit->rows.counts.rows[index];
    const LabValues *lab = &fit->rows.lab[index];
    const double expected = fit_row_share(fit, TERRACE_INTERACTING, index);
    const double share = fit->rows.has_outcome ? row->covered / row->islands : expected;
    char text[200] = "";
    text_append(text, sizeof text, "row %zu: %.0f sites", lab->number, row->sites);
    if (fit_has_counts(fit))
        text_append(text, sizeof text, ", %.0f of %.0f", row->covered, row->islands);
    else if (fit->rows.has_outcome)
        text_append(text, sizeof text, ", %s", percent_text(share).text);
    plot->figure->readout =
        figure_text(plot->figure, "%s; fit %s", text, percent_text(expected).text);
    const Point at = {size_on_axis(fit, row->sites), share};
    chart_add_rule(plot->chart,
                   (Rule){.at = at.x, .style = {.role = ROLE_MUTED, .dash = LINE_DOTTED}});
    marks_add(&plot->chart->marks, (Mark){.kind = MARK_CURSOR, .at = at, .role = ROLE_WALKER});
}

static void build_data(Figure *figure, const FigureInput *input) {
    const Fit *fit = experiment_results(input)->fit;
    const bool in_print = input->showing == SHOWN_ON_PAGE || input->showing == SHOWN_IN_PIXELS;
    const bool tops = fit_is_of_tops(fit);
    const int sets = fit->classes.set_count;
    const size_t chosen = (size_t)experiment_settings(input->session)->row;
    const Axis shares = {.from = in_print && !tops ? -0.02 : 0,
                         .to = in_print ? 1.02 : 1,
                         .name = tops ? "{|chance of a new layer in 1 ML}"
                                      : "{f|share with a second layer, $f$}"};
    const Plot plot = {.fit = fit,
                       .figure = figure,
                       .chart = figure_add_chart(figure, size_axis(fit), shares),
                       .with_band = fit->curves && fit->has_band &&
                                    (in_print || (input->showing == SHOWN_IN_CELLS && sets == 1)),
                       .terse = input->variant > 0 && input->variant < 70,
                       .trial = trial_energy(input->session, fit)};
    figure->title = tops ? "{Tops, and their chance of a new layer in 1 ML|The tops of mounds}"
                         : "{f, the share with a second layer|Islands with a second layer}";
    if (tops)
        add_histogram(&plot);
    for (int set = 0; plot.with_band && set < sets; set++)
        add_band(&plot, set);
    for (int set = 0; fit->curves && set < sets; set++)
        add_theory(&plot, set, TERRACE_NONINTERACTING);
    for (int set = 0; set < sets; set++)
        if (fit->curves)
            add_theory(&plot, set, TERRACE_INTERACTING);
        else if (!tops)
            add_expectations(&plot, set);
    for (int set = 0; fit->curves && !isnan(plot.trial) && set < sets; set++)
        add_trial(&plot, set);
    for (int set = 0; fit->rows.has_outcome && set < sets; set++)
        add_data(&plot, set);
    if (chosen > 0 && chosen <= fit->rows.counts.count && is_on_screen(input->showing))
        mark_row(&plot, chosen - 1);
    add_legend(&plot);
}

static const char *explain(const terrace_model *model) {
    (void)model;
    return "The measurements against size, with the exact theory at the best barrier. Mean field "
           "at that same barrier covers islands too soon. [ and ] slide a trial barrier across.";
}

const FigureBuilder DATA_FIGURE = {
    .title = "The data", .ready = has_fit, .build = build_data, .explain = explain};
