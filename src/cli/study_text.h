/* A fit or a prediction, to be read. */
#ifndef CLI_STUDY_TEXT_H
#define CLI_STUDY_TEXT_H

#include <stdio.h>

#include "results/study.h"

/* The inputs, the result, the rows and the plot. */
void print_study_text(FILE *stream, const Study *study);

#endif
