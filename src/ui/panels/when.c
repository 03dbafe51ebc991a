/* Q(t): when they meet. Curves are two-step means, which hide the lattice's staircase. */
#include <math.h>

#include "physics/limit/laws.h"
#include "ui/panels/labels.h"
#include "ui/panels/panels.h"

enum { GUIDE_POINTS = 200 };

static const Line LAW_LINE = {ROLE_GUIDE, DASH_DOTTED, 0};
static const Line TAIL_LINE = {ROLE_GUIDE, DASH_DASHED, 0};

typedef struct {
    const trc_history *history;
    int64_t end;
    Line line;
} Curve;

/* The live curve comes last, to be drawn on top. */
typedef struct {
    int count;
    Curve curves[COMPARISON_COUNT + 1];
} Curves;

static void add_curve(Curves *curves, const Comparison *comparison, int64_t end, Line line) {
    if (comparison && comparison->when)
        curves->curves[curves->count++] = (Curve){comparison->when, end, line};
}

static const char *state_of(const Comparison *comparison) {
    if (comparison && comparison->when)
        return "";
    return comparison && comparison->horizon > 0 ? " (no memory)" : "…";
}

static Curves gather(const Canvas *canvas, const State *state, int64_t axis_end, Legend *legend) {
    const Line live_line = {ROLE_CURVE, DASH_THICK, 0};
    const Line other_line = {ROLE_OTHER, DASH_SOLID, 0};
    const Session *session = &state->session;
    const trc_snapshot *shot = state->live.shot;
    const terrace_model other_model = trc_model_other_mode(&shot->model);
    Curves curves = {0};
    bool other_is_pinned = false;
    legend_add_line(legend, canvas, live_line,
                    session->view.pin_count ? comparison_label(session, &shot->model).text
                                            : mode_text(shot->model.mode));
    for (int pin = 0; pin < session->view.pin_count; pin++) {
        const Comparison *pinned = comparison_of_pin(&state->comparisons, &session->view, pin);
        add_curve(&curves, pinned, axis_end, pin_line(pin));
        legend_add_line(legend, canvas, pin_line(pin),
                        label_of("%s%s", comparison_label(session, &session->view.pins[pin]).text,
                                 state_of(pinned))
                            .text);
        other_is_pinned |= trc_model_equal(&session->view.pins[pin], &other_model);
    }
    if (!other_is_pinned) {
        const Comparison *other = comparison_of_other_mode(&state->comparisons, &shot->model);
        add_curve(&curves, other, shot->t, other_line);
        legend_add_line(
            legend, canvas, other_line,
            label_of("%s%s", mode_text(other_model.mode), other ? state_of(other) : "").text);
    }
    curves.curves[curves.count++] = (Curve){&shot->when, shot->t, live_line};
    return curves;
}

/* Sets the highest value of a curve, and returns its last. */
static double measure(const Curve *curve, double *peak) {
    double last = curve->history->values[0];
    for (size_t i = 1; i < curve->history->count && curve->history->times[i] <= curve->end; i++) {
        const double mean = trc_history_two_step_mean(curve->history, i);
        last = isnan(mean) ? last : mean;
        *peak = fmax(*peak, last);
    }
    *peak = fmax(*peak, last);
    return last;
}

/* The live curve's tail decides how far down a log axis goes; the others may leave it. */
static Axis value_axis(const Curves *curves, const trc_snapshot *shot, TimeAxes axes, double end) {
    double peak = 0;
    double lowest = HUGE_VAL;
    double live = 0;
    for (int i = 0; i < curves->count; i++) {
        live = measure(&curves->curves[i], &peak);
        lowest = fmin(lowest, live);
    }
    if (axes == AXES_LINEAR)
        return axis_up_to(peak, "Q");
    peak = peak > 1e-290 ? peak : 1 / (double)trc_model_sites(&shot->model);
    if (axes == AXES_INVERSE)
        return axis_up_to(fmax(6 / peak, 1.8 / trc_law_short_time(&shot->model, end)), "1/Q");
    const double deepest = axes == AXES_LOG_LOG ? 1e-5 * peak : 1e-300;
    const double floor_value =
        fmin(fmax(lowest, 1e-4 * peak), fmin(0.2 * peak, fmax(live, deepest)));
    const double bottom = live > 0 || shot->t > 1000 ? floor_value : 1e-4 * peak;
    const double top = round_up(1.05 * peak);
    const double second_tick = pow(10, floor(log10(1.01 * top)) - 1);
    return (Axis){AXIS_LOG, fmin(1 / round_up(1 / bottom), second_tick), top, "Q"};
}

static void trace_to(Stroke *stroke, TimeAxes axes, double t, double value) {
    if (axes == AXES_INVERSE)
        stroke_to(stroke, log(fmax(t, 1)), 1 / value);
    else
        stroke_to(stroke, axes == AXES_LOG_LOG ? fmax(t, 1) : t, value);
}

static void draw_curve(const Plot *plot, const Curve *curve, TimeAxes axes) {
    const trc_history *history = curve->history;
    Stroke stroke = stroke_begin(plot, curve->line);
    if (curve->end == 0)
        trace_to(&stroke, axes, 0, history->values[0]);
    for (size_t i = 1; i < history->count && history->times[i] <= curve->end; i++) {
        const double mean = trc_history_two_step_mean(history, i);
        if (!isnan(mean))
            trace_to(&stroke, axes, (double)history->times[i] - 0.5, mean);
    }
}

static void draw_guides(const Plot *plot, const terrace_model *model, const trc_exponential *tail,
                        TimeAxes axes, double end) {
    Stroke law = stroke_begin(plot, LAW_LINE);
    Stroke decay = stroke_begin(plot, TAIL_LINE);
    for (int i = 0; i <= GUIDE_POINTS; i++) {
        const double t = pow(end, (double)i / GUIDE_POINTS);
        trace_to(&law, axes, t, trc_law_short_time(model, t));
        if (tail && tail->rate * t > 0.5)
            trace_to(&decay, axes, t, exp(log(tail->value) - tail->rate * (t - tail->time)));
    }
}

void draw_when(Canvas *canvas, Rect area, const State *state) {
    static const char *const axes_names[AXES_COUNT] = {"log-log", "lin-log", "linear", "1/Q, ln t"};
    const View *view = &state->session.view;
    const trc_snapshot *shot = state->live.shot;
    const int64_t axis_end = time_axis_end(&shot->model, shot->t, view->axes);
    const double end = (double)axis_end;
    Legend legend = {0};
    const Curves curves = gather(canvas, state, axis_end, &legend);
    trc_exponential tail;
    const bool has_tail = view->guides && trc_measure_tail(&shot->when, &tail);
    if (view->guides)
        legend_add_line(&legend, canvas, LAW_LINE, shot->model.dim == 1 ? "t^-1/2" : "1/ln t law");
    if (has_tail)
        legend_add_line(&legend, canvas, TAIL_LINE,
                        label_of("exp(-%s t)", number_short(tail.rate, 3).text).text);
    draw_title_off_top(canvas, &area, "Q(t): when they meet", axes_names[view->axes],
                       view->panel == PANEL_WHEN);
    draw_legend_off_top(canvas, &area, &legend, max_int(1, (area.h - 4) / 2));

    Axis time = {AXIS_LINEAR, 0, end, "t"};
    if (view->axes == AXES_LOG_LOG)
        time = (Axis){AXIS_LOG, 1, end, "t"};
    if (view->axes == AXES_INVERSE)
        time = (Axis){AXIS_LINEAR, 0, log(end), "ln t"};
    const Plot plot = plot_begin(canvas, area, time, value_axis(&curves, shot, view->axes, end));
    if (plot.area.w > 20)
        canvas_write(canvas, plot.area.x + 1, plot.area.y + plot.area.h, ink(ROLE_MUTED),
                     " 2-step mean ");
    if (view->guides)
        draw_guides(&plot, &shot->model, has_tail ? &tail : NULL, view->axes, end);
    for (int i = 0; i < curves.count; i++)
        draw_curve(&plot, &curves.curves[i], view->axes);
    if (shot->nucleated == 0)
        plot_remark(&plot, "no meetings yet");
}
