/* The pages that commands and exports draw. `aspect` is the picture's width over its height. Each
 * returns NULL if memory runs out, and borrows from the results until it is freed. */
#ifndef FIGURE_PAGES_PAGES_H
#define FIGURE_PAGES_PAGES_H

#include "figure/page.h"
#include "results/results.h"

/* What the session shows: the whole view, the zoomed panel alone, or the explorer. With
 * results->last_frame, axes and colour scales are the same for every frame. */
Page *page_of_view(const Session *session, const Results *results, double aspect);

/* P at t = infinity, and the limit's numbers. It needs only the limits of the model and pins. */
Page *page_of_limit(const Session *session, const Results *results, double aspect);

/* The rate, W and mean field's overestimate against whatever varies most among the solutions, with
 * a curve for each value of the rest. Their scalars are enough. */
Page *page_of_sweep(const Session *session, const terrace_solution *solutions, int count);

/* For those: a page without figures, which states the session's title, the model but for the
 * settings left out, and a time such as "= 500". */
Page *page_of_session(const Session *session, const terrace_model *model, unsigned left_out,
                      const char *time);

#endif
