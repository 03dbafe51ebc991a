#include "figure/figures.h"

static const FigureBuilder *const BUILDERS[FIGURE_COUNT] = {
    [FIGURE_FIELD] = NULL,
};

bool figure_applies(FigureId id, const FigureInput *input) {
    return BUILDERS[id] && BUILDERS[id]->applies(input);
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
    return BUILDERS[id] ? BUILDERS[id]->explain(model) : "";
}
