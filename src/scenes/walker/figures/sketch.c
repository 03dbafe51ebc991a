/* The terrace while it is being drawn, coloured by where the atoms will meet. */
#include "physics/numeric/linear.h"
#include "scenes/walker/editor.h"
#include "scenes/walker/figures/terrace_map.h"

static const char *why_not_in_use(Figure *figure, const trc_fault *fault) {
    if (fault->kind != TRC_FAULT_DISCONNECTED)
        return figure_text(figure, "Not in use: %s. Draw on, or press u.", fault->reason);
    return figure_text(figure, "Not in use: %s. Join or erase the one at (%d,%d), or press u.",
                       fault->reason, fault->at[0] + 1, fault->at[1] + 1);
}

static void build(Figure *figure, const FigureInput *input) {
    const Editor *editor = input->scratch;
    const terrace_model *model = &editor->draft;
    const terrace_solution *limit = results_of(input)->limit;
    const size_t sites = trc_box_sites(model);
    const bool solved = limit && limit->model.dim == 2 && limit->model.size == model->size;
    const double *values =
        solved ? limit->normalized_P[model->mode] : figure_array(figure, sites, sizeof *values);
    if (!values)
        return;
    figure->note = figure_text(figure, "%zu sites", trc_terrace_sites(model));
    figure->caption = editor->fault.reason ? why_not_in_use(figure, &editor->fault)
                                           : "The colours show where the atoms meet in the end.";
    if (!editor->fault.reason)
        figure->hint = editor->gates ? "Click on the edge to open or close a gate."
                                     : "Click or drag to add and remove sites.";
    if (editor->gates)
        figure->title = "Opening gates";

    const terrace_model drawing = trc_model_reshaped(model, TERRACE_DRAWN, model->lattice);
    Map *map = add_terrace_map(
        figure, &drawing, values,
        (ValueScale){.top = trc_peak(values, sites), .brightness = 1, .name = "$P$/$W$"});
    map->shows_box = true;
    if (editor->fault.has_place)
        marks_add(
            &map->marks,
            (Mark){.kind = MARK_BOUNCE, .at = site_point(editor->fault.at), .role = ROLE_WARNING});
    marks_add(&map->marks,
              (Mark){.kind = MARK_CURSOR, .at = site_point(editor->cursor), .role = ROLE_WALKER});
}

static const char *explain(const terrace_model *model) {
    (void)model;
    return "Add and remove sites, and the results follow. The terrace must stay in one piece. "
           "Tab turns to gates: sites on the edge that have no barrier, or one of their own.";
}

const FigureBuilder SKETCH_FIGURE = {
    .title = "Drawing the terrace", .build = build, .explain = explain};
