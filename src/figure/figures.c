#include "figure/figures.h"

extern const FigureBuilder FIELD_FIGURE, CUBE_FIGURE, TERRACE_FIGURE, WHEN_FIGURE, WHERE_FIGURE,
    BUDGET_FIGURE, WALKER_FIGURE, SKETCH_FIGURE, READINGS_FIGURE, RATE_FIGURE, SHARE_FIGURE,
    OVERESTIMATE_FIGURE, SHAPE_FIGURE;

static const FigureBuilder *const BUILDERS[FIGURE_COUNT] = {
    [FIGURE_FIELD] = &FIELD_FIGURE,       [FIGURE_CUBE] = &CUBE_FIGURE,
    [FIGURE_TERRACE] = &TERRACE_FIGURE,   [FIGURE_WHEN] = &WHEN_FIGURE,
    [FIGURE_WHERE] = &WHERE_FIGURE,       [FIGURE_BUDGET] = &BUDGET_FIGURE,
    [FIGURE_WALKER] = &WALKER_FIGURE,     [FIGURE_SKETCH] = &SKETCH_FIGURE,
    [FIGURE_READINGS] = &READINGS_FIGURE, [FIGURE_RATE] = &RATE_FIGURE,
    [FIGURE_SHARE] = &SHARE_FIGURE,       [FIGURE_OVERESTIMATE] = &OVERESTIMATE_FIGURE,
    [FIGURE_SHAPE] = &SHAPE_FIGURE,
};

bool figure_applies(FigureId id, const FigureInput *input) {
    return BUILDERS[id]->applies(input);
}

Figure *figure_build(FigureId id, const FigureInput *input) {
    Figure *figure = figure_applies(id, input) ? figure_alloc() : NULL;
    if (!figure)
        return NULL;
    BUILDERS[id]->build(figure, input);
    for (const Figure *version = figure; version; version = version->simpler)
        if (version->failed) {
            figure_free(figure);
            return NULL;
        }
    return figure;
}

const char *figure_explanation(FigureId id, const terrace_model *model) {
    return BUILDERS[id]->explain(model);
}
