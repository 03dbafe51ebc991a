/* P: where they meet. In d=2 it is a map of the terrace, with cuts through it. */
#include <math.h>
#include <stdlib.h>

#include "paint/cells/heatmap.h"
#include "physics/limit/laws.h"
#include "physics/numeric/linear.h"
#include "ui/panels/labels.h"
#include "ui/panels/panels.h"
#include "ui/panels/profile.h"

enum { PLOT_ROWS = 7, PLOT_COLUMNS = 26, FRAMED_PIXELS = 14, SMALL_MAP_COLUMNS = 11, GAP = 2 };

/* A sum without a limit has only its shape to show, at the size given. */
static double area_of(const terrace_solution *solution, terrace_mode mode, double fallback) {
    return isinf(solution->total[mode]) ? fallback : solution->total[mode];
}

static void add_cosh(Profile *profile, const terrace_model *model, double area, double *shape) {
    if (model->dim != 1 || !isinf(model->les) || !shape)
        return;
    trc_law_cosh(model->size, shape);
    profile_add(profile, (Layer){LAYER_CURVE,
                                 *model,
                                 shape,
                                 area,
                                 {ROLE_GUIDE, DASH_DOTTED, 0},
                                 label_of("cosh form"),
                                 0});
}

static void add_pins(Profile *profile, const State *state, double area) {
    const Session *session = &state->session;
    const terrace_model *live = &state->live.shot->model;
    for (int pin = 0; pin < session->view.pin_count; pin++) {
        const Comparison *pinned = comparison_of_pin(&state->comparisons, &session->view, pin);
        if (!pinned || !pinned->solution || pinned->model.dim != live->dim)
            continue;
        const terrace_model *model = &pinned->model;
        /* Stretched to this terrace, it keeps its area. */
        const double stretch = (double)trc_model_sites(model) / (double)trc_model_sites(live);
        const double own =
            session->view.normalized ? 1 : area_of(pinned->solution, model->mode, area);
        profile_add(profile,
                    (Layer){LAYER_CURVE, *model, pinned->solution->shape[model->mode],
                            own * stretch, pin_line(pin), comparison_label(session, model), 0});
    }
}

/* What has met so far comes first, and its limit second if it has one. */
static Profile live_profile(const State *state, bool with_pins, double *scratch) {
    const trc_snapshot *shot = state->live.shot;
    const terrace_solution *solution = state->live.solution;
    const View *view = &state->session.view;
    const terrace_model *model = &shot->model;
    const Tally *tally = &state->random_pairs.tally;
    const double total = area_of(solution, model->mode, shot->nucleated);
    const double unit = view->normalized && total > 0 ? 1 / total : 1;
    const bool limited = isfinite(solution->total[model->mode]);
    Profile profile = {.name = view->normalized ? "P/W" : "P"};
    profile_add(
        &profile,
        (Layer){
            LAYER_BARS, *model, shot->where, unit, {.colour = ROLE_CURVE}, label_of("so far"), 0});
    if (limited)
        profile_add(&profile, (Layer){LAYER_LIMIT,
                                      *model,
                                      solution->shape[model->mode],
                                      total * unit,
                                      {.colour = ROLE_LIMIT},
                                      label_of("t→∞"),
                                      0});
    profile_add_other_mode(&profile, solution, model->mode, total * unit);
    if (with_pins)
        add_pins(&profile, state, total * unit);
    if (view->guides)
        add_cosh(&profile, model, total * unit, scratch);
    if (tally->pairs > 0 && view->histogram && trc_model_equal(&tally->model, model))
        profile_add(&profile, (Layer){LAYER_DOTS,
                                      *model,
                                      tally->counts,
                                      unit / (double)tally->pairs,
                                      {.colour = ROLE_WALKER},
                                      label_of("%ld random pairs", (long)tally->pairs),
                                      0});
    if (view->normalized || view->pin_count > 0)
        profile_use_curves(&profile);
    return profile;
}

static Profile pin_profile(const Comparison *pinned, const View *view, double *scratch) {
    const terrace_model *model = &pinned->model;
    const double area = view->normalized ? 1 : area_of(pinned->solution, model->mode, 1);
    Profile profile = {.name = view->normalized ? "P/W" : "P"};
    profile_add(&profile, (Layer){LAYER_BARS,
                                  *model,
                                  pinned->solution->shape[model->mode],
                                  area,
                                  {.colour = ROLE_CURVE},
                                  {""},
                                  0});
    profile_add_other_mode(&profile, pinned->solution, model->mode, area);
    if (view->guides)
        add_cosh(&profile, model, area, scratch);
    profile_use_curves(&profile);
    return profile;
}

static void draw_headed(Canvas *canvas, Rect area, const char *heading, const Profile *profile,
                        Cut cut) {
    Pen pen = pen_in(canvas, rect_take_top(&area, 1));
    pen.x += clamp_int(area.w - canvas_text_width(canvas, heading), 0, 6);
    pen_write(&pen, bold(ROLE_TEXT), heading);
    profile_draw(canvas, area, profile, cut);
}

/* The columns of the grid that gives `count` plots the best shape; 0 if they do not fit. */
static int grid_columns(Rect area, int count) {
    int best = 0;
    int most = 0;
    for (int columns = 1; columns <= count; columns++) {
        const Rect cell = rect_grid_cell(area, columns, (count + columns - 1) / columns, GAP, 0);
        const int worth = min_int(cell.w - 6, 4 * (cell.h - 3));
        if (cell.w >= PLOT_COLUMNS && cell.h >= PLOT_ROWS && worth > most) {
            best = columns;
            most = worth;
        }
    }
    return best;
}

static void draw_tiles(Canvas *canvas, Rect area, const State *state, int columns,
                       double *scratch) {
    const Session *session = &state->session;
    const View *view = &session->view;
    const int rows = (view->pin_count + columns) / columns;
    const Profile live = live_profile(state, false, scratch);
    draw_headed(canvas, rect_grid_cell(area, columns, rows, GAP, 0),
                comparison_label(session, &state->live.shot->model).text, &live, view->cut);
    for (int pin = 0; pin < view->pin_count; pin++) {
        const Comparison *pinned = comparison_of_pin(&state->comparisons, view, pin);
        if (!pinned || !pinned->solution)
            continue;
        const Profile profile = pin_profile(pinned, view, scratch);
        draw_headed(canvas, rect_grid_cell(area, columns, rows, GAP, pin + 1),
                    label_of("%s, t→∞", comparison_label(session, &pinned->model).text).text,
                    &profile, view->cut);
    }
}

/* `full` sets the top of the colour scale. Where it is small, the map goes without its frame. */
static void take_map(Canvas *canvas, Rect *area, const Layer *bars, const Layer *full) {
    const terrace_model *model = &bars->model;

    const double top = trc_peak(full->values, trc_model_sites(model)) * full->factor / bars->factor;
    const Heatmap map = {model->size, 1,  bars->values, log10(bars->factor),
                         {top, 0, 1}, "", {"x", "y"},   {ROLE_TEXT, ROLE_TEXT},
                         model->les};
    const int pixels = heatmap_pixels(
        model->size, 1, min_int(area->w - PLOT_COLUMNS - 1, area->w * 5 / 8), area->h);
    if (pixels >= FRAMED_PIXELS) {
        Rect left = rect_take_left(area, pixels + heatmap_margins(model->size, 1) + 1);
        draw_heatmap_off_top(canvas, &left, &map, pixels,
                             left.h > (pixels + 1) / 2 + HEATMAP_EDGE_ROWS);
        return;
    }
    draw_small_heatmap(
        canvas,
        rect_take_left(area, min_int(area->w * 3 / 8, max_int(2 * area->h - 4, SMALL_MAP_COLUMNS))),
        &map);
    rect_take_left(area, 1);
}

/* Where the cuts cannot each have a plot, the limits of the other two join the chosen one. */
static void draw_cuts_together(Canvas *canvas, Rect area, Profile profile, const Layer *limit,
                               Cut chosen) {
    Legend legend = {0};
    legend_add(&legend, "", bold(ROLE_TEXT), cut_label(chosen, limit->model.size).text);
    for (int turn = 1; turn < CUT_COUNT; turn++) {
        const Cut cut = (Cut)(((int)chosen + turn) % CUT_COUNT);
        const Label name = cut_label(cut, limit->model.size);
        const Line line = {(Colour)(ROLE_PIN + MAX_PINS - 1 - 2 * turn), DASH_SOLID, name.text[0]};
        profile_add(&profile, (Layer){LAYER_CURVE, limit->model, limit->values, limit->factor, line,
                                      name, turn});
        legend_add_line(&legend, canvas, line, name.text);
    }
    draw_legend_off_top(canvas, &area, &legend, CUT_COUNT);
    profile_draw(canvas, area, &profile, chosen);
}

static void draw_cuts(Canvas *canvas, Rect area, const Profile *profile, const Layer *limit,
                      Cut chosen) {
    const int size = limit->model.size;
    const int columns = grid_columns(area, CUT_COUNT);
    const bool curves = profile->layers[0].kind == LAYER_CURVE;
    if (columns == 0 && curves && area.w >= PLOT_COLUMNS && area.h >= 2 * PLOT_ROWS)
        draw_cuts_together(canvas, area, *profile, limit, chosen);
    else if (columns == 0)
        draw_headed(canvas, area,
                    label_of("%s%s", cut_label(chosen, size).text,
                             area.w >= PLOT_COLUMNS ? "  u: next" : "")
                        .text,
                    profile, chosen);
    for (int i = 0; columns > 0 && i < CUT_COUNT; i++) {
        const Cut cut = (Cut)(((int)chosen + i) % CUT_COUNT);
        draw_headed(canvas,
                    rect_grid_cell(area, columns, (CUT_COUNT + columns - 1) / columns, GAP, i),
                    cut_label(cut, size).text, profile, cut);
    }
}

void draw_where(Canvas *canvas, Rect area, const State *state) {
    const View *view = &state->session.view;
    const terrace_model *model = &state->live.shot->model;
    double *scratch = trc_doubles((size_t)trc_max_field_size(1));
    const Rect below_legend = {area.x, area.y, area.w, area.h - 2};
    const int columns =
        view->tiles && view->pin_count > 0 ? grid_columns(below_legend, view->pin_count + 1) : 0;
    const Profile profile = live_profile(state, columns == 0, scratch);
    const char *note = view->normalized ? "normalised" : "equal areas";
    Legend legend = {0};
    profile_describe(canvas, &profile, &legend);
    draw_title_off_top(
        canvas, &area, model->dim == 1 ? "P(n): where they meet" : "P(x,y): where they meet",
        model->dim == 2 && columns > 0 ? cut_label(view->cut, model->size).text : note,
        view->panel == PANEL_WHERE);
    draw_legend_off_top(canvas, &area, &legend, max_int(1, (area.h - 4) / 2));
    if (columns > 0) {
        draw_tiles(canvas, area, state, columns, scratch);
    } else if (model->dim == 1) {
        profile_draw(canvas, area, &profile, view->cut);
    } else {
        const Layer *limit =
            &profile.layers[isfinite(state->live.solution->total[model->mode]) ? 1 : 0];
        take_map(canvas, &area, profile.layers,
                 view->scale == SCALE_FIXED ? limit : profile.layers);
        draw_cuts(canvas, area, &profile, limit, view->cut);
    }
    free(scratch);
}
