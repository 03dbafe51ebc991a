/* terrace infer: the barrier from a measured rate, by exact theory and by mean field. */
#include <math.h>

#include "base/threads.h"
#include "cli/commands.h"
#include "cli/progress_bar.h"
#include "cli/report.h"
#include "physics/growth/infer.h"
#include "physics/limit/rates.h"
#include "session/footprint.h"

/* Past this, a rate known to 10% leaves les uncertain by more than 30%. */
static const double POOR_SENSITIVITY = 3;

typedef struct {
    trc_measurement measured;
    trc_inference exact, mean_field;
} Finding;

static bool read_measurement(const Request *request, trc_measurement *measured, Failure *failure) {
    const Options *options = request->options;
    const Range positive = {0, 1e100, .open = true};
    double fraction = 0;
    double exposure = 0;
    *measured = (trc_measurement){0, request->session.units.flux, request->session.units.diffusion};
    if (!option_number(options, OPTION_RATE, positive, &measured->rate, failure) ||
        !option_number(options, OPTION_FRACTION, (Range){0, 1, .open = true}, &fraction, failure) ||
        !option_number(options, OPTION_EXPOSURE, positive, &exposure, failure))
        return false;
    if (fraction > 0 && exposure > 0)
        measured->rate = trc_rate_from_fraction(fraction, exposure);
    else if (measured->rate == 0)
        return fail(failure, "infer needs --rate, or --fraction with --exposure");
    return !isnan(measured->flux) || fail(failure, "infer needs --flux and --diffusion");
}

static bool is_poorly_determined(const trc_inference *inference) {
    return !(inference->sensitivity < POOR_SENSITIVITY);
}

static void print_remarks(FILE *stream, const terrace_model *model, const Finding *finding) {
    const trc_inference *exact = &finding->exact;
    if (is_poorly_determined(exact))
        fprintf(stream, "Poorly determined: the rate is near its %s, and hardly depends on les.\n",
                exact->les < model->size ? "lowest" : "highest");
    if (isnan(finding->mean_field.les))
        fprintf(stream, "No barrier fits mean field: even les = 0 gives it a rate of %s 1/s.\n",
                number_short(finding->mean_field.lowest, 4).text);
    fprintf(stream, "Assumes a %s terrace, stable dimers, and atoms that meet on one site.\n",
            model->dim == 1 ? "straight" : "square");
}

static void print_text(FILE *stream, const Session *session, const Finding *finding) {
    const Units *units = &session->units;
    const trc_inference *exact = &finding->exact;
    fprintf(stream, "d=%d  L=%d  F=%s ML/s  D=%s sites^2/s  rate %s 1/s\n\n", session->model.dim,
            session->model.size, number_short(units->flux, 6).text,
            number_short(units->diffusion, 6).text, number_short(finding->measured.rate, 6).text);
    fprintf(stream, "%46s%16s\n", "exact", "mean field");
    const bool fits = !isnan(finding->mean_field.les);
    report_row(stream, "les", exact->les, fits ? finding->mean_field.les : REPORT_NONE, "sites");
    if (!isnan(units->temperature))
        report_row(stream,
                   label_of("barrier at %s K", number_short(units->temperature, 6).text).text,
                   units_energy(units, exact->les),
                   fits ? units_energy(units, finding->mean_field.les) : REPORT_NONE, "eV");
    fprintf(stream, "\nBarriers give rates from %s to %s 1/s here.\n",
            number_short(exact->lowest, 4).text, number_short(exact->highest, 4).text);
    if (isfinite(exact->sensitivity))
        fprintf(stream, "An error of 1%% in the rate is %s%% in les.\n",
                number_short(exact->sensitivity, 2).text);

    print_remarks(stream, &session->model, finding);
}

static Record record_of(const Session *session, const Finding *finding) {
    Record record = {0};
    record_add(&record, "dim", session->model.dim);
    record_add(&record, "size", session->model.size);
    record_add(&record, "rate", finding->measured.rate);
    record_add(&record, "les", finding->exact.les);
    record_add(&record, "les_mean_field", finding->mean_field.les);
    if (!isnan(session->units.temperature)) {
        record_add(&record, "barrier_eV", units_energy(&session->units, finding->exact.les));
        record_add(&record, "barrier_eV_mean_field",
                   units_energy(&session->units, finding->mean_field.les));
    }
    record_add(&record, "rate_min", finding->exact.lowest);
    record_add(&record, "rate_max", finding->exact.highest);
    record_add(&record, "sensitivity", finding->exact.sensitivity);
    return record;
}

static bool print(FILE *stream, const Request *request, const void *finding, Failure *failure) {
    const Record record = record_of(&request->session, finding);
    if (request->format == FORMAT_TEXT) {
        print_text(stream, &request->session, finding);
        return true;
    }
    print_remarks(stderr, &request->session.model, finding);
    if (request->format == FORMAT_CSV) {
        record_print_header(stream, FORMAT_CSV, &record);
        record_print(stream, FORMAT_CSV, &record);
        return true;
    }
    JsonDocument document = json_document(cJSON_CreateObject());
    record_add_to_json(&document, document.root, &record);
    return json_finish(&document, stream, failure);
}

bool command_infer(Request *request, Failure *failure) {
    const terrace_model *model = &request->session.model;
    const terrace_model mean_field = trc_model_other_mode(model);
    Finding finding = {0};
    if (!read_measurement(request, &finding.measured, failure) ||
        !memory_check(model, trc_solve_bytes(model), 0, failure))
        return false;
    threads_for_matrices(request->threads);
    ProgressBar bar = progress_bar("inferring");
    const trc_progress progress = trc_progress_whole(progress_bar_report, &bar);
    terrace_status status =
        trc_infer(model, &finding.measured, trc_progress_part(progress, 0, 0.9), &finding.exact);
    if (status == TERRACE_OK && !isnan(finding.exact.les))
        status = trc_infer(&mean_field, &finding.measured, trc_progress_part(progress, 0.9, 1),
                           &finding.mean_field);
    progress_bar_erase(&bar);
    if (!succeeded(status, failure))
        return false;
    if (isnan(finding.exact.les))
        return fail(failure,
                    "no barrier gives a rate of %s 1/s: the possible range here is %s (les = 0) to "
                    "%s (les = inf)",
                    number_short(finding.measured.rate, 8).text,
                    number_short(finding.exact.lowest, 8).text,
                    number_short(finding.exact.highest, 8).text);
    return request_print(request, print, &finding, failure);
}
