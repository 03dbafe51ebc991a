/* Progress on standard error, if that is a terminal and the work lasts. */
#ifndef CLI_PROGRESS_BAR_H
#define CLI_PROGRESS_BAR_H

#include <stdbool.h>

typedef struct {
    const char *activity;
    bool wanted, drawn;
    double next_draw;
} ProgressBar;

ProgressBar progress_bar(const char *activity);

/* A terrace_progress_fn whose context is the bar. It never cancels. */
bool progress_bar_report(double fraction, void *context);

void progress_bar_erase(ProgressBar *bar);

#endif
