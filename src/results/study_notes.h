/* In words: what an answer about islands assumes, and what the data can and cannot tell. */
#ifndef RESULTS_STUDY_NOTES_H
#define RESULTS_STUDY_NOTES_H

#include "results/study.h"
#include "session/notes.h"

/* What D means, short enough for every row of a CSV file. */
#define DIFFUSION_CONVENTION(dim)                                                                  \
    ((dim) == 1 ? "D = (total hop rate)/2 in spacings^2/s"                                         \
                : "D = (total hop rate)/4 in spacings^2/s")

/* About the terrace, the atoms and D. `from_barrier` says that D came from a diffusion barrier. */
void notes_on_assumptions(Notes *notes, const terrace_model *model, bool from_barrier);

/* Those, and the assumptions about growth, size and the prefactor. */
void study_assumptions(const Study *study, Notes *notes);

/* Bounds, a poor fit, rows outside the theory, and parts of the table that were passed over. */
void study_remarks(const Study *study, Notes *notes);

/* "upper" or "lower" if the data give only that bound, "none" if neither, and "both" otherwise. */
const char *bounds_text(const trc_estimate *estimate);

#endif
