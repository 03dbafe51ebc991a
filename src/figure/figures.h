/* The figures that a session's results can be drawn as. A new one is a file and a row of the table
 * in figures.c. */
#ifndef FIGURE_FIGURES_H
#define FIGURE_FIGURES_H

#include "figure/builder.h"

typedef enum {
    FIGURE_FIELD,   /* one map of the field; without a field, the sample atoms and the reason */
    FIGURE_CUBE,    /* three atoms on a line: the whole field in perspective */
    FIGURE_TERRACE, /* d=1: the atoms on the terrace, and their densities */
    FIGURE_WHEN,    /* Q(t) */
    FIGURE_WHERE,   /* P */
    FIGURE_BUDGET,  /* what became of the atoms */
    FIGURE_WALKER,  /* the sample walker's last move, in words */
    FIGURE_SKETCH,  /* the terrace while it is being drawn */

    /* The barrier explorer. */
    FIGURE_READINGS, /* the chosen model's numbers, in words */
    FIGURE_RATE,
    FIGURE_SHARE,
    FIGURE_OVERESTIMATE,
    FIGURE_SHAPE,
    FIGURE_COUNT
} FigureId;

/* Whether the results hold what this figure needs, and it has a meaning for their model. */
bool figure_applies(FigureId id, const FigureInput *input);

/* NULL if it does not apply, or memory runs out. The caller frees it. It borrows from the results
 * until figure_detach. */
Figure *figure_build(FigureId id, const FigureInput *input);

/* For any chart but EXPLORER_ALL. */
static inline FigureId figure_of_explorer_chart(ExplorerChart chart) {
    return (FigureId)(FIGURE_RATE + (chart - EXPLORER_RATE));
}

/* What it shows, in a sentence of plain text, for the help. */
const char *figure_explanation(FigureId id, const terrace_model *model);

#endif
