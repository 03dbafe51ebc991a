/* The barrier explorer: W, the rate and mean field's error along les or L, beside the shape of P.
 */
#include <math.h>

#include "physics/limit/laws.h"
#include "physics/limit/rates.h"
#include "session/record.h"
#include "ui/panels/labels.h"
#include "ui/panels/panels.h"
#include "ui/panels/profile.h"

typedef double Quantity(const terrace_solution *solution, const Units *units);

/* In 1/s where the units allow, and otherwise in units of F^2/D. */
static double rate_in(const terrace_solution *solution, terrace_mode mode, const Units *units) {
    return units_give_rates(units)
               ? terrace_nucleation_rate(solution, mode, units->flux, units->diffusion)
               : trc_reduced_rate(solution, mode);
}

static double exact_rate(const terrace_solution *solution, const Units *units) {
    return rate_in(solution, TERRACE_INTERACTING, units);
}

static double mean_field_rate(const terrace_solution *solution, const Units *units) {
    return rate_in(solution, TERRACE_NONINTERACTING, units);
}

static double law_rate(const terrace_solution *solution, const Units *units) {
    return trc_law_rate(solution, units->flux, units->diffusion);
}

static double probability(const terrace_solution *solution, const Units *units) {
    (void)units;
    return solution->total[TERRACE_INTERACTING];
}

static double overestimate(const terrace_solution *solution, const Units *units) {
    (void)units;
    return trc_overestimate(solution);
}

typedef struct {
    Quantity *quantity;
    Line line;
    const char *label;
} Series;

/* The first series is the exact one, and is drawn on top. */
typedef struct {
    const char *title, *name;
    AxisKind kind;
    int count;
    Series series[3];
} Chart;

#define EXACT_LINE                                                                                 \
    { ROLE_CURVE, DASH_THICK, 0 }

static const Chart CHARTS[EXPLORER_CURVES] = {
    {"Nucleation rate",
     "ω",
     AXIS_LOG,
     3,
     {{exact_rate, EXACT_LINE, "exact"},
      {mean_field_rate, {ROLE_OTHER, DASH_SOLID, 0}, "mean field"},
      {law_rate, {ROLE_GUIDE, DASH_DOTTED, 0}, "Table I"}}},
    {"W: the share that nucleates", "W", AXIS_LINEAR, 1, {{probability, EXACT_LINE, "exact"}}},
    {"Mean field's overestimate",
     "×",
     AXIS_LOG,
     1,
     {{overestimate, EXACT_LINE, "mean field / exact"}}},
};

static Axis value_axis(const Chart *chart, const State *state) {
    if (chart->kind == AXIS_LINEAR)
        return axis_up_to(1, chart->name);
    const Route *route = &state->survey.route;
    double least = HUGE_VAL;
    double most = 0;
    for (int i = 0; i < route->count * chart->count; i++) {
        const SurveyPoint *point = &route->points[i / chart->count];
        const double value =
            point->known
                ? chart->series[i % chart->count].quantity(&point->scalars, &state->session.units)
                : 0;
        if (value > 0 && isfinite(value)) {
            least = fmin(least, value);
            most = fmax(most, value);
        }
    }
    if (most == 0)
        return (Axis){AXIS_LOG, 1, 10, chart->name};
    return (Axis){AXIS_LOG, pow(10, floor(log10(least))), pow(10, ceil(log10(1.001 * most))),
                  chart->name};
}

/* Each regime's name starts where the regime does, at a dotted line. */
static void draw_regimes(const Plot *plot, const State *state, bool named) {
    const Route *route = &state->survey.route;
    const char *previous = NULL;
    for (int i = 0, free_from = 0; i < route->count; i++) {
        const terrace_solution *solution = &route->points[i].scalars;
        const char *regime =
            route->points[i].known ? regime_text(solution, &state->session.units) : previous;
        if (regime == previous)
            continue;
        const double place = route_place(&solution->model, state->along);
        const bool crosses_size =
            previous && fabs(log(solution->model.les / solution->model.size)) < log(2);
        const double size_place = state->along == AXIS_OF_LES ? 1 : solution->model.les;
        const double boundary = crosses_size ? size_place : place;
        const int column = plot_column(plot, boundary);
        if (previous)
            plot_rule(plot, boundary, U'┊', ink(ROLE_FRAME));
        Pen pen = {plot->canvas, max_int(column, free_from), plot->area.y - 1,
                   plot->area.x + plot->area.w};
        pen.x =
            max_int(min_int(pen.x, pen.end - canvas_text_width(plot->canvas, regime)), free_from);
        pen_write(&pen, ink(ROLE_MUTED), named ? regime : "");
        free_from = pen.x + 1;
        previous = regime;
    }
}

static Plot draw_chart(Canvas *canvas, Rect area, const Chart *chart, const State *state) {
    const Route *route = &state->survey.route;
    const Units *units = &state->session.units;
    const char *rate_unit = units_give_rates(units) ? "1/s" : "units of F²/D";
    Legend legend = {0};
    for (int i = 0; i < chart->count; i++)
        legend_add_line(&legend, canvas, chart->series[i].line, chart->series[i].label);
    draw_title_off_top(canvas, &area, chart->title, chart == CHARTS ? rate_unit : "", false);
    /* A lone curve needs no legend, which frees its row for the names of the regimes. */
    if (chart->count == 1)
        rect_take_top(&area, 1);
    else
        draw_legend_off_top(canvas, &area, &legend, 1);
    const Axis along = {AXIS_LOG, route_place(&route->points[0].scalars.model, state->along),
                        route_place(&route->points[route->count - 1].scalars.model, state->along),
                        state->along == AXIS_OF_LES ? "les/L" : "L"};
    const Plot plot = plot_begin(canvas, area, along, value_axis(chart, state));
    if (rect_is_empty(plot.area))
        return plot;
    draw_regimes(&plot, state, chart->count == 1);
    for (int i = chart->count - 1; i >= 0; i--) {
        Stroke stroke = stroke_begin(&plot, chart->series[i].line);
        for (const SurveyPoint *point = route->points; point < route->points + route->count;
             point++)
            if (point->known)
                stroke_to(&stroke, route_place(&point->scalars.model, state->along),
                          chart->series[i].quantity(&point->scalars, units));
    }
    const terrace_solution *chosen = state->survey.chosen;
    if (chosen) {
        const double value = chart->series[0].quantity(chosen, units);
        plot_mark(&plot, route_place(&chosen->model, state->along), fmin(value, plot.y.to),
                  isinf(value) ? U'↑' : U'●', bold(ROLE_WALKER));
        plot_rule(&plot, route_place(&chosen->model, state->along), U'│', ink(ROLE_FRAME));
        if (isinf(value) && state->along == AXIS_OF_SIZE)
            plot_remark(&plot, "infinite at les = inf");
    }
    return plot;
}

static void draw_shape(Canvas *canvas, Rect area, const terrace_solution *solution) {
    const terrace_model *model = &solution->model;
    Profile profile = {.name = "P/W"};
    Legend legend = {0};
    profile_add(&profile, (Layer){LAYER_BARS,
                                  *model,
                                  solution->shape[TERRACE_INTERACTING],
                                  1,
                                  {.colour = ROLE_CURVE},
                                  label_of("exact"),
                                  0});
    profile_add_other_mode(&profile, solution, TERRACE_INTERACTING, 1);
    profile_describe(canvas, &profile, &legend);
    draw_title_off_top(canvas, &area,
                       model->dim == 1 ? "P(n): where they meet" : "P(n,n): where they meet", "",
                       false);
    draw_legend_off_top(canvas, &area, &legend, 1);
    profile_draw(canvas, area, &profile, CUT_DIAGONAL);
}

static void add_figure(Legend *figures, const char *name, double value, const char *unit) {
    if (!isnan(value))
        legend_add(figures, "", bold(ROLE_TEXT),
                   label_of("%s%s%s", name, number_short(value, 3).text, unit).text);
}

static void draw_figures(Canvas *canvas, Rect area, const terrace_solution *solution,
                         const Units *units) {
    const terrace_model *model = &solution->model;
    Legend figures = {0};
    legend_add(&figures, "●", bold(ROLE_WALKER),
               label_of("%s barrier", regime_text(solution, units)).text);
    add_figure(&figures, "les/L=", model->les / model->size, "");
    add_figure(&figures, "ΔE=", units_energy(units, model->les), " eV");
    add_figure(&figures, "W=", probability(solution, units), "");
    add_figure(&figures, units_give_rates(units) ? "ω=" : "ωD/F²=", exact_rate(solution, units),
               units_give_rates(units) ? "/s" : "");
    add_figure(&figures, "mean field ×", trc_overestimate(solution), "");
    draw_legend_off_top(canvas, &area, &figures, area.h);
}

void draw_explorer(Canvas *canvas, Rect area, const State *state, Hotspots *hotspots) {
    const terrace_solution *chosen = state->survey.chosen;
    const Rect figures = rect_take_top(
        &area, area.w < 80 || units_give_rates(&state->session.units) || area.h > 30 ? 2 : 1);
    const int columns = area.w >= 60 ? 2 : 1;
    const int rows = area.h >= 16 ? 2 : 1;
    if (state->survey.route.count == 0)
        return;
    for (int i = 0; i < min_int(columns * rows, EXPLORER_CURVES); i++)
        hotspots->explorer[i] =
            draw_chart(canvas, rect_grid_cell(area, columns, rows, 2, i), &CHARTS[i], state);
    if (chosen)
        draw_figures(canvas, figures, chosen, &state->session.units);
    if (chosen && columns * rows > EXPLORER_CURVES)
        draw_shape(canvas, rect_grid_cell(area, columns, rows, 2, EXPLORER_CURVES), chosen);
}
