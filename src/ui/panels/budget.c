/* What has become of the pairs: nucleated, escaped, or still walking. */
#include <math.h>

#include "physics/limit/rates.h"
#include "ui/panels/panels.h"

enum { TITLED = 4 };

static Label percent(double share) {
    const double value = 100 * share;
    if (value > 0 && value < 0.95)
        return value < 0.01 ? label_of("<0.01%%") : label_of("%s%%", number_short(value, 1).text);
    return label_of("%.*f%%", value > 99 && value < 99.95, value);
}

static void draw_bar(Canvas *canvas, Rect bar, const State *state) {
    const trc_snapshot *shot = state->live.shot;
    const bool interacting = shot->model.mode == TERRACE_INTERACTING;
    Rect rest = bar;
    canvas_fill(canvas,
                rect_take_left(&rest, interacting ? (int)lround(shot->nucleated * bar.w) : 0), U'█',
                ink(ROLE_CURVE));
    /* Escapes fill from the other end, so the two close in on the mark at W. */
    canvas_fill(canvas, rect_take_left(&rest, rest.w - (int)lround(shot->escaped * bar.w)),
                canvas->shaded ? U'░' : U'█', ink(ROLE_WALKING));
    canvas_fill(canvas, rest, canvas->shaded ? U'▒' : U'█', ink(ROLE_ESCAPED));
    if (interacting && bar.h > 0) {
        const int mark = (int)lround(state->live.solution->total[TERRACE_INTERACTING] * bar.w);
        canvas_put(canvas, bar.x + min_int(mark, bar.w - 1), bar.y, U'▼', badge(ROLE_TEXT));
    }
}

static void draw_summary(Canvas *canvas, Rect area, const State *state) {
    const terrace_solution *solution = state->live.solution;
    const Units *units = &state->session.units;
    const double rate =
        terrace_nucleation_rate(solution, TERRACE_INTERACTING, units->flux, units->diffusion);
    Legend facts = {.optional = true};
    if (state->live.shot->model.mode == TERRACE_INTERACTING)
        legend_add(
            &facts, "", ink(ROLE_MUTED),
            label_of("mean time to nucleate %s steps", number_short(solution->mean_time, 3).text)
                .text);
    if (!isnan(rate))
        legend_add(&facts, "", ink(ROLE_MUTED),
                   label_of("ω = %s/s", number_short(rate, 3).text).text);
    legend_add(
        &facts, "", ink(ROLE_MUTED),
        label_of("mean field's W is ×%s", number_short(trc_overestimate(solution), 3).text).text);
    draw_legend_off_top(canvas, &area, &facts, area.h);
}

void draw_budget(Canvas *canvas, Rect area, const State *state) {
    const trc_snapshot *shot = state->live.shot;
    const Label total = number_short(state->live.solution->total[shot->model.mode], 3);
    if (area.h >= TITLED)
        draw_title_off_top(canvas, &area, "What became of the pairs", "", false);
    draw_bar(canvas, rect_take_top(&area, 1), state);
    Legend legend = {0};
    if (shot->model.mode == TERRACE_INTERACTING) {
        legend_add_area(&legend, canvas, U'█', ROLE_CURVE,
                        label_of("nucleated %s", percent(shot->nucleated).text).text);
        legend_add(&legend, "▼", bold(ROLE_TEXT), label_of("limit W=%s", total.text).text);
    } else {
        legend_add(&legend, "", bold(ROLE_CURVE),
                   label_of("%s meetings%s", number_short(shot->nucleated, 3).text,
                            area.w > 40 ? " a pair" : "")
                       .text);
        legend_add(&legend, "", ink(ROLE_TEXT), label_of("limit W=%s", total.text).text);
    }
    legend_add_area(&legend, canvas, U'░', ROLE_WALKING,
                    label_of("walking %s", percent(shot->surviving).text).text);
    legend_add_area(&legend, canvas, U'▒', ROLE_ESCAPED,
                    label_of("escaped %s", percent(shot->escaped).text).text);
    draw_legend_off_top(canvas, &area, &legend, area.h);
    draw_summary(canvas, area, state);
}
