#include "ui/panels/profile.h"

#include <math.h>

#include "base/text.h"

/* The site at step n of a cut through a square. */
static void cut_site(Cut cut, int size, int n, int site[TRC_MAX_DIM]) {
    const int rows[CUT_COUNT] = {n, 0, (size - 1) / 2};
    site[0] = n;
    site[1] = rows[cut];
}

Label cut_label(Cut cut, int size) {
    if (cut == CUT_MIDDLE)
        return label_of("middle row (n,%d)", (size + 1) / 2);
    return label_of(cut == CUT_EDGE ? "edge (n,1)" : "diagonal (n,n)");
}

void profile_add(Profile *profile, Layer layer) {
    if (profile->count < LENGTH(profile->layers))
        profile->layers[profile->count++] = layer;
}

void profile_add_other_mode(Profile *profile, const terrace_solution *solution, terrace_mode mode,
                            double area) {
    const terrace_mode other =
        mode == TERRACE_INTERACTING ? TERRACE_NONINTERACTING : TERRACE_INTERACTING;
    profile_add(profile,
                (Layer){LAYER_CURVE,
                        solution->model,
                        solution->shape[other],
                        area,
                        {ROLE_OTHER, DASH_SOLID, 0},
                        label_of(other == TERRACE_INTERACTING ? "interacting" : "mean field"),
                        0});
}

void profile_use_curves(Profile *profile) {
    for (Layer *layer = profile->layers; layer < profile->layers + profile->count; layer++) {
        if (layer->kind == LAYER_BARS || layer->kind == LAYER_LIMIT)
            layer->line =
                (Line){ROLE_CURVE, layer->kind == LAYER_BARS ? DASH_THICK : DASH_DOTTED, 0};

        layer->kind = layer->kind == LAYER_DOTS ? LAYER_DOTS : LAYER_CURVE;
    }
}

void profile_describe(const Canvas *canvas, const Profile *profile, Legend *legend) {
    for (int i = 0; i < profile->count; i++) {
        const Layer *layer = &profile->layers[i];
        if (layer->kind == LAYER_CURVE)
            legend_add_line(legend, canvas, layer->line, layer->label.text);
        else if (layer->kind == LAYER_DOTS)
            legend_add(legend, "●", bold(layer->line.colour), layer->label.text);
        else
            legend_add_area(legend, canvas, layer->kind == LAYER_LIMIT ? U'░' : U'█',
                            layer->line.colour, layer->label.text);
    }
}

/* The layer along the cut, at pixel `index` of `pixels`. */
static double height(const Layer *layer, Cut cut, int index, int pixels) {
    int first[TRC_MAX_DIM];
    int second[TRC_MAX_DIM];
    cut = (Cut)(((int)cut + layer->turn) % CUT_COUNT);
    cut_site(cut, layer->model.size, 0, first);
    cut_site(cut, layer->model.size, 1, second);
    const size_t start = trc_site_index(&layer->model, first);
    const size_t stride = trc_site_index(&layer->model, second) - start;
    return layer->factor * (layer->kind == LAYER_DOTS ? resample : resample_peak)(
                               layer->values + start, stride, layer->model.size, index, pixels);
}

/* Random counts may overshoot, and would make the axis jump about. */
static double peak_of(const Profile *profile, Cut cut) {
    double peak = 0;
    for (int i = 0; i < profile->count; i++) {
        const Layer *layer = &profile->layers[i];
        for (int n = 0; n < layer->model.size; n++)
            peak = fmax(peak,
                        layer->kind == LAYER_DOTS ? 0 : height(layer, cut, n, layer->model.size));
    }
    return profile->layers[profile->count - 1].kind == LAYER_DOTS ? 1.2 * peak : peak;
}

static void draw_bars(const Plot *plot, const Layer *bars, const Layer *limit, Cut cut) {
    for (int column = 0; column < plot->area.w; column++)
        plot_bar(plot, column, height(bars, cut, column, plot->area.w),
                 limit ? height(limit, cut, column, plot->area.w) : 0, bars->line.colour);
}

/* A terrace of another size is stretched to the same width. */
static void draw_points(const Plot *plot, const Layer *layer, Cut cut) {
    const int points =
        min_int(layer->model.size, layer->kind == LAYER_DOTS ? plot->area.w / 2 : 2 * plot->area.w);
    Stroke stroke = stroke_begin(plot, layer->line);
    for (int i = 0; i < points; i++) {
        const double x = axis_value(plot->x, (i + 0.5) / points);
        if (layer->kind == LAYER_DOTS)
            plot_mark(plot, x, height(layer, cut, i, points), U'●', bold(layer->line.colour));
        else
            stroke_to(&stroke, x, height(layer, cut, i, points));
    }
}

void profile_draw(Canvas *canvas, Rect area, const Profile *profile, Cut cut) {
    const Plot plot = plot_begin(canvas, area, axis_of_sites(1, profile->layers[0].model.size, "n"),
                                 axis_up_to(peak_of(profile, cut), profile->name));
    const Layer *layers = profile->layers;
    if (layers[0].kind == LAYER_BARS)
        draw_bars(&plot, &layers[0], layers[1].kind == LAYER_LIMIT ? &layers[1] : NULL, cut);
    for (const Layer *layer = layers; layer < layers + profile->count; layer++)
        if (layer->kind == LAYER_CURVE || layer->kind == LAYER_DOTS)
            draw_points(&plot, layer, cut);
}
