#include "cli/finding_report.h"

#include <math.h>

#include "cli/report.h"
#include "physics/limit/rates.h"
#include "results/study_notes.h"

static void print_text(FILE *stream, const Finding *finding) {
    const terrace_model *model = &finding->experiment->model;
    const Units *units = &finding->units;
    const trc_inference *exact = &finding->exact;
    const bool is_rate = isnan(finding->fraction);
    const char *measured = is_rate ? "rate" : "fraction";
    if (finding->own_terrace)
        fprintf(stream, "d=%d  L=%d", model->dim, model->size);
    else
        fprintf(stream, "%s sites", number_short(finding->sites, 6).text);
    fprintf(stream, "  F=%s ML/s  D=%s sites^2/s  ", number_short(units->flux, 6).text,
            number_short(units->diffusion, 6).text);
    if (is_rate)
        fprintf(stream, "rate %s 1/s\n\n", number_short(finding->rate, 6).text);
    else
        fprintf(stream, "fraction %s after %s s\n\n", number_short(finding->fraction, 6).text,
                number_short(finding->lab.exposure, 6).text);

    fprintf(stream, "%46s%16s\n", "exact", "mean field");
    const bool fits = !isnan(finding->mean_field.les);
    report_row(stream, "les", exact->les, fits ? finding->mean_field.les : REPORT_NONE, "sites");
    if (!isnan(units->temperature))
        report_row(stream,
                   label_of("barrier at %s K", number_short(units->temperature, 6).text).text,
                   units_energy(units, exact->les),
                   fits ? units_energy(units, finding->mean_field.les) : REPORT_NONE, "eV");
    if (!isnan(finding->les.low))
        fprintf(stream, "  95%% interval of les: %s to %s\n",
                number_short(finding->les.low, 4).text, number_short(finding->les.high, 4).text);
    if (!isnan(units_energy(units, finding->les.low)))
        fprintf(stream, "  95%% interval of the barrier: %s to %s eV\n",
                number_short(units_energy(units, finding->les.low), 4).text,
                number_short(units_energy(units, finding->les.high), 4).text);

    fprintf(stream, "\nBarriers give %ss from %s to %s%s here.\n", measured,
            number_short(exact->lowest, 4).text, number_short(exact->highest, 4).text,
            is_rate ? " 1/s" : "");
    if (isfinite(exact->sensitivity))
        fprintf(stream, "An error of 1%% in the %s is %s%% in les.\n", measured,
                number_short(exact->sensitivity, 2).text);
    notes_print(stream, &finding->remarks, "");
    report_assumptions(stream, &finding->assumptions);
}

static double as_rate(const Finding *finding, double measured) {
    return isnan(finding->fraction) ? measured
                                    : trc_rate_from_fraction(measured, finding->lab.exposure);
}

static Record record_of(const Finding *finding) {
    const terrace_model *model = &finding->experiment->model;
    const Units *units = &finding->units;
    const double unknown = (double)NAN;
    Record record = {0};
    record_add(&record, "dim", model->dim);
    record_add(&record, "size", finding->own_terrace ? model->size : unknown);
    record_add(&record, "rate", finding->rate);
    record_add(&record, "les", finding->exact.les);
    record_add(&record, "les_mean_field", finding->mean_field.les);
    if (!isnan(units->temperature)) {
        record_add(&record, "barrier_eV", units_energy(units, finding->exact.les));
        record_add(&record, "barrier_eV_mean_field", units_energy(units, finding->mean_field.les));
    }
    record_add(&record, "rate_min", as_rate(finding, finding->exact.lowest));
    record_add(&record, "rate_max", as_rate(finding, finding->exact.highest));
    record_add(&record, "sensitivity", finding->exact.sensitivity);

    if (!isnan(finding->fraction)) {
        record_add(&record, "fraction", finding->fraction);
        record_add(&record, "islands", finding->islands);
        record_add(&record, "fraction_min", finding->exact.lowest);
        record_add(&record, "fraction_max", finding->exact.highest);
        record_add(&record, "les_low", finding->les.low);
        record_add(&record, "les_high", finding->les.high);
        record_add(&record, "barrier_eV_low", units_energy(units, finding->les.low));
        record_add(&record, "barrier_eV_high", units_energy(units, finding->les.high));
        record_add_word(&record, "bounds", bounds_text(&finding->les));
    }
    record_add(&record, "sites", finding->sites);
    record_add_model_extensions(&record, model);
    record_add_conditions(&record, &finding->conditions, &finding->lab);
    record_add(&record, "prefactor_ratio", units->prefactor_ratio);
    record_add_word(&record, "diffusion_convention", DIFFUSION_CONVENTION(model->dim));
    return record;
}

bool print_finding(FILE *stream, const Request *request, const void *context, Failure *failure) {
    const Finding *finding = context;
    if (request->format == FORMAT_TEXT) {
        print_text(stream, finding);
        return true;
    }
    Record record = record_of(finding);
    notes_print(stderr, &finding->remarks, "");
    if (request->format == FORMAT_CSV) {
        const NotesText assumptions = notes_text(&finding->assumptions);
        record_add_word(&record, "assumptions", assumptions.text);
        record_print_header(stream, FORMAT_CSV, &record);
        record_print(stream, FORMAT_CSV, &record);
        return true;
    }
    JsonDocument document = json_document(cJSON_CreateObject());
    record_add_to_json(&document, document.root, &record);
    experiment_add_mask(&document, finding->experiment);
    notes_add_to_json(&document, "assumptions", &finding->assumptions);
    notes_add_to_json(&document, "remarks", &finding->remarks);
    return json_finish(&document, stream, failure);
}
