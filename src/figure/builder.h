/* What each figure's file provides for the table in figures.c. */
#ifndef FIGURE_BUILDER_H
#define FIGURE_BUILDER_H

#include "figure/figure.h"
#include "results/results.h"

typedef struct {
    const Session *session;
    const Results *results;
    trc_map_kind slice; /* which map FIGURE_FIELD shows */
    bool playing;
} FigureInput;

typedef struct {
    bool (*applies)(const FigureInput *input);
    /* Fills in an empty figure. It is called only where the figure applies. */
    void (*build)(Figure *figure, const FigureInput *input);
    const char *(*explain)(const terrace_model *model);
} FigureBuilder;

#endif
