/* terrace infer: the barrier from a measurement, by exact theory and by mean field. */
#include <math.h>

#include "base/threads.h"
#include "cli/commands.h"
#include "cli/experiment_flags.h"
#include "cli/infer_number.h"
#include "cli/progress_bar.h"
#include "cli/study_report.h"

static bool read_islands(const Options *options, bool own_terrace, Experiment *experiment,
                         double *ratio, Failure *failure) {
    if (!read_prefactor_ratio(options, ratio, failure) ||
        !choose_island_shape(options, own_terrace, experiment, failure) ||
        !(options->operand ? read_table_operand(options, experiment, failure)
                           : experiment_add_flags(experiment, failure)))
        return false;
    const trc_count_totals totals = trc_counts_totals(&experiment->counts);
    return !isnan(*ratio) || totals.coldest < totals.hottest ||
           fail(failure, "--prefactor-ratio: nu'/nu cannot be had from one temperature, which "
                         "measures only les; it takes a table with two or more");
}

static bool fit_islands(const Request *request, Experiment *experiment, Failure *failure) {
    const bool own_terrace = !gives_island_sizes(request->options);
    double ratio = 1;
    if (!read_islands(request->options, own_terrace, experiment, &ratio, failure))
        return false;
    Study study;
    ProgressBar bar = progress_bar("fitting");
    const trc_progress progress = trc_progress_whole(progress_bar_report, &bar);
    terrace_status status = study_begin(&study, experiment, trc_progress_part(progress, 0, 0.4));
    if (status == TERRACE_OK)
        status = study_fit(&study, ratio, trc_progress_part(progress, 0.4, 1));
    progress_bar_erase(&bar);
    const bool done =
        succeeded(status, failure) && report_study(request, &study, own_terrace, failure);
    study_release(&study);
    return done;
}

/* One terrace of fixed size is solved as it is. Islands of any size are scaled from a small one. */
static bool infer(const Request *request, Experiment *experiment, Failure *failure) {
    const Options *options = request->options;
    const bool draws = request->format == FORMAT_PICTURE;
    if (options->given[OPTION_RATE] && options->operand)
        return fail(failure,
                    "--rate is for one terrace, and a table counts islands: give one of them");
    if (options->given[OPTION_RATE] && draws)
        return fail(failure, "a picture shows the covered share against size: give a table or "
                             "--fraction, not --rate");
    if (!options->given[OPTION_RATE] && !options->given[OPTION_FRACTION] && !options->operand)
        return fail(failure,
                    "infer needs a table of islands, --rate, or --fraction with --exposure");
    const bool any_size =
        gives_island_sizes(options) || draws || experiment->flags[QUANTITY_GROWN_FROM] < 1;
    return any_size && !options->given[OPTION_RATE]
               ? fit_islands(request, experiment, failure)
               : infer_from_number(request, experiment, failure);
}

bool command_infer(Request *request, Failure *failure) {
    Experiment experiment;
    threads_for_matrices(request->threads);
    const bool done = read_experiment_flags(request, &experiment, failure) &&
                      infer(request, &experiment, failure);
    experiment_release(&experiment);
    return done;
}
