/* What each figure's file provides for the table in figures.c. */
#ifndef FIGURE_BUILDER_H
#define FIGURE_BUILDER_H

#include "figure/figure.h"
#include "results/results.h"

/* A terrace that is being drawn. It need not be valid. */
typedef struct {
    const terrace_model *model;
    const int *cursor;
    const char *problem;     /* why it is not in use, as plain text; or NULL */
    const int *problem_site; /* or NULL */
} Sketch;

typedef struct {
    const Session *session;
    const Results *results;
    trc_map_kind slice; /* which map FIGURE_FIELD shows */
    bool playing;
    const Sketch *sketch; /* NULL unless one is being drawn */
} FigureInput;

typedef struct {
    bool (*applies)(const FigureInput *input);
    /* Fills in an empty figure. It is called only where the figure applies. */
    void (*build)(Figure *figure, const FigureInput *input);
    const char *(*explain)(const terrace_model *model);
} FigureBuilder;

#endif
