#include <stdlib.h>

#include "physics/limit/rates.h"
#include "scenes/experiment/scene.h"
#include "session/record.h"
#include "session/session_file.h"

static const double UNKNOWN = (double)NAN;

/* "upper" or "lower" if the data give only that bound, "none" if neither, and "both" otherwise. */
static const char *bounds_text(const trc_estimate *estimate) {
    if (estimate->bounded_below)
        return estimate->bounded_above ? "both" : "lower";
    return estimate->bounded_above ? "upper" : "none";
}

static double in_ev(const Fit *fit, double energy) {
    return fit_is_in_ev(fit) ? energy : UNKNOWN;
}

/* The inputs, under the names of their flags. */
static void add_conditions(Record *record, const trc_conditions *conditions, const LabValues *lab) {
    record_add(record, "temperature", conditions->temperature);
    record_add(record, "flux", conditions->flux);
    record_add(record, "dose", conditions->dose);
    record_add(record, "exposure", lab->exposure);
    record_add(record, "grown_from", conditions->grown_from);
    record_add(record, "diffusion", conditions->diffusion);
    record_add(record, "diffusion_barrier", lab->diffusion_barrier);
    record_add(record, "attempt_frequency", lab->attempt_frequency);
    record_add(record, "spacing", lab->spacing);
}

static void add_convention(Record *record, const terrace_model *model) {
    record_add_word(record, "diffusion_convention",
                    model->dim == 1 ? "D = (total hop rate)/2 in spacings^2/s"
                                    : "D = (total hop rate)/4 in spacings^2/s");
}

static double as_rate(const Fit *fit, double measured) {
    return fit->experiment.kind == EXPERIMENT_RATE
               ? measured
               : trc_rate_from_fraction(measured, fit->lab.exposure);
}

static void add_one_number(Record *record, const Fit *fit) {
    const Experiment *experiment = &fit->experiment;
    const double fraction = experiment->values[QUANTITY_FRACTION];
    const trc_inference *exact = &fit->inverted[TERRACE_INTERACTING];
    const trc_estimate *barrier = &fit->found[TERRACE_INTERACTING].barrier;
    record_add(record, "dim", experiment->model.dim);
    record_add(record, "size", experiment->own_terrace ? experiment->model.size : UNKNOWN);
    record_add(record, "rate",
               as_rate(fit, isnan(fraction) ? experiment->values[QUANTITY_RATE] : fraction));
    record_add(record, "les", exact->les);
    record_add(record, "les_mean_field", fit->inverted[TERRACE_NONINTERACTING].les);
    if (fit_is_in_ev(fit)) {
        record_add(record, "barrier_eV", barrier->best);
        record_add(record, "barrier_eV_mean_field",
                   fit->found[TERRACE_NONINTERACTING].barrier.best);
    }
    record_add(record, "rate_min", as_rate(fit, exact->lowest));
    record_add(record, "rate_max", as_rate(fit, exact->highest));
    record_add(record, "sensitivity", exact->sensitivity);
    if (!isnan(fraction)) {
        record_add(record, "fraction", fraction);
        record_add(record, "islands", experiment->values[QUANTITY_ISLANDS]);
        record_add(record, "fraction_min", exact->lowest);
        record_add(record, "fraction_max", exact->highest);
        record_add(record, "les_low", fit->les.low);
        record_add(record, "les_high", fit->les.high);
        record_add(record, "barrier_eV_low", in_ev(fit, barrier->low));
        record_add(record, "barrier_eV_high", in_ev(fit, barrier->high));
        record_add_word(record, "bounds", bounds_text(barrier));
    }
    record_add(record, "sites", fit->totals.largest);
    record_add_model_extensions(record, &experiment->model);
    add_conditions(record, &fit->conditions, &fit->lab);
    record_add(record, "prefactor_ratio", experiment->values[QUANTITY_RATIO]);
    add_convention(record, &experiment->model);
}

static void add_barrier(Record *record, const Fit *fit) {
    const trc_barrier_fit *exact = &fit->found[TERRACE_INTERACTING];
    const trc_estimate les = fit_les(fit, TERRACE_INTERACTING);
    record_add(record, "barrier_eV", in_ev(fit, exact->barrier.best));
    record_add(record, "barrier_eV_low", in_ev(fit, exact->barrier.low));
    record_add(record, "barrier_eV_high", in_ev(fit, exact->barrier.high));
    record_add(record, "barrier_eV_mean_field",
               in_ev(fit, fit->found[TERRACE_NONINTERACTING].barrier.best));
    record_add_word(record, "bounds", bounds_text(&exact->barrier));
    record_add(record, "les_low", les.low);
    record_add(record, "les_high", les.high);
    record_add(record, "les_mean_field", fit_les(fit, TERRACE_NONINTERACTING).best);
    record_add(record, "prefactor_ratio", exact->ratio.best);
    if (fit->ratio_fitted) {
        record_add(record, "prefactor_ratio_low", exact->ratio.low);
        record_add(record, "prefactor_ratio_high", exact->ratio.high);
    }
}

/* Where the rows differ in their conditions, each has its own half-covered size. */
static void add_prediction(Record *record, const Fit *fit) {
    const bool has_energy = fit->law.energy != 0;
    const bool one_curve = fit->curves && fit->classes.set_count == 1;
    const double sites = one_curve ? fit->curves->half_covered[TERRACE_INTERACTING] : UNKNOWN;
    record_add(record, "barrier_eV", has_energy ? fit->law.energy : UNKNOWN);
    record_add(record, "prefactor_ratio", has_energy ? exp(fit->law.log_ratio) : UNKNOWN);
    record_add(record, "half_covered_sites", sites);
    if (!isnan(fit->lab.spacing))
        record_add(record, "half_covered_radius_nm",
                   island_radius(&fit->experiment.model, sites, fit->lab.spacing));
    record_add(record, "half_covered_sites_mean_field",
               one_curve ? fit->curves->half_covered[TERRACE_NONINTERACTING] : UNKNOWN);
}

/* What holds for the whole table. */
static void add_result(Record *record, const Fit *fit) {
    const terrace_model *model = &fit->experiment.model;
    (fit->fitted ? add_barrier : add_prediction)(record, fit);
    if (fit->rows.has_outcome) {
        record_add(record, "deviance", fit->goodness.deviance);
        record_add(record, "degrees_of_freedom",
                   fit_has_counts(fit) ? fit->goodness.degrees_of_freedom : UNKNOWN);
        record_add(record, "p_value", fit->goodness.chance);
    }
    record_add_word(record, "shape", trc_shape(model->shape)->name);
    record_add_word(record, "lattice", trc_lattice_name(model->lattice));
    add_convention(record, model);
}

static void add_row(Record *row, const Fit *fit, size_t index) {
    const trc_count *count = &fit->rows.counts.rows[index];
    record_add(row, "sites", count->sites);
    record_add(row, "radius_nm", fit->rows.lab[index].radius);
    record_add(row, "les", fit_row_les(fit, index));
    if (fit_is_of_tops(fit)) {
        record_add(row, "islands", count->islands);
        record_add(row, "nucleations_per_ML", fit->hazards[TERRACE_INTERACTING][index]);
        record_add(row, "nucleations_per_ML_mean_field",
                   fit->hazards[TERRACE_NONINTERACTING][index]);
        return;
    }
    if (fit->rows.has_outcome) {
        record_add(row, "islands", fit_has_counts(fit) ? count->islands : UNKNOWN);
        record_add(row, "covered", fit_has_counts(fit) ? count->covered : UNKNOWN);
        record_add(row, "observed", count->covered / count->islands);
    }
    record_add(row, fit->fitted ? "predicted" : "fraction",
               fit_row_share(fit, TERRACE_INTERACTING, index));
    record_add(row, fit->fitted ? "predicted_mean_field" : "fraction_mean_field",
               fit_row_share(fit, TERRACE_NONINTERACTING, index));
}

/* With the errors of the inputs. In CSV these columns come last. */
static void add_totals(Record *record, const ExperimentResults *results) {
    const Fit *fit = results->fit;
    record_add_word(record, "contact", trc_contact_name(fit->experiment.model.contact));
    if (!fit->fitted)
        return;
    const trc_estimate barrier = total_interval(fit, results->errors, ANSWER_BARRIER);
    const trc_estimate crossing = total_interval(fit, results->errors, ANSWER_CROSSING);
    const trc_estimate les = total_interval(fit, results->errors, ANSWER_LOG_LES);
    const trc_estimate ratio = total_interval(fit, results->errors, ANSWER_LOG_RATIO);
    record_add(record, "barrier_eV_total_low", in_ev(fit, barrier.low));
    record_add(record, "barrier_eV_total_high", in_ev(fit, barrier.high));
    record_add(record, "crossing_barrier_eV", crossing.best);
    record_add(record, "crossing_barrier_eV_total_low", crossing.low);
    record_add(record, "crossing_barrier_eV_total_high", crossing.high);
    record_add(record, "les_total_low", les.low);
    record_add(record, "les_total_high", les.high);
    if (fit->ratio_fitted) {
        record_add(record, "prefactor_ratio_total_low", ratio.low);
        record_add(record, "prefactor_ratio_total_high", ratio.high);
    }
    if (fit_is_of_tops(fit))
        record_add(record, "tops", fit->totals.islands);
}

/* Each row stands alone, with every input and result. Only the first has the assumptions. */
static void print_csv(FILE *stream, const ExperimentResults *results) {
    const Fit *fit = results->fit;
    const NotesText assumptions = notes_text(&fit->assumptions);
    for (size_t i = 0; i < fit->rows.counts.count; i++) {
        Record row = {0};
        if (experiment_is_one_number(&fit->experiment)) {
            add_one_number(&row, fit);
        } else {
            add_row(&row, fit, i);
            add_conditions(&row, &fit->rows.counts.rows[i].conditions, &fit->rows.lab[i]);
            add_result(&row, fit);
        }
        record_add_word(&row, "assumptions", i == 0 ? assumptions.text : "");
        add_totals(&row, results);
        if (i == 0)
            record_print_header(stream, FORMAT_CSV, &row);
        record_print(stream, FORMAT_CSV, &row);
    }
}

/* Each row has its temperature, and the conditions that the rows do not share. A million rows as a
 * tree would take gigabytes, so they go in as finished text. */
static cJSON *rows_as_json(const Fit *fit) {
    char *text = NULL;
    size_t size = 0;
    Record shared = {0};
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        return NULL;
    add_conditions(&shared, &fit->conditions, &fit->lab);
    for (size_t index = 0; index < fit->rows.counts.count; index++) {
        Record row = {0};
        Record own = {0};
        add_row(&row, fit, index);
        add_conditions(&own, &fit->rows.counts.rows[index].conditions, &fit->rows.lab[index]);
        for (int i = 0; i < own.count; i++)
            if (i == 0 || (isnan(shared.entries[i].number) && !isnan(own.entries[i].number)))
                record_add(&row, own.entries[i].name, own.entries[i].number);
        fputs(index ? ",\n\t\t" : "[\n\t\t", stream);
        record_print_json_numbers(stream, &row);
    }
    fputs("\n\t]", stream);
    const bool whole = !ferror(stream);
    cJSON *rows = fclose(stream) == 0 && whole ? cJSON_CreateRaw(text) : NULL;
    free(text);
    return rows;
}

static void add_sensitivities(JsonDocument *document, cJSON *object, const Fit *fit,
                              const Shifts *errors) {
    cJSON *list = json_add(document, object, "sensitivities", cJSON_CreateArray());
    for (const Shift *shift = errors->shifts; shift < errors->shifts + errors->count; shift++) {
        Record record = {0};
        record_add_word(&record, "input", shift->input);
        record_add(&record, "error", shift->error);
        record_add(&record, "shift_eV", in_ev(fit, shift->moves[ANSWER_BARRIER]));
        record_add(&record, "shift_log_les", shift->moves[ANSWER_LOG_LES]);
        if (fit->ratio_fitted)
            record_add(&record, "shift_log_prefactor_ratio", shift->moves[ANSWER_LOG_RATIO]);
        record_add_to_json(document, json_add(document, list, NULL, cJSON_CreateObject()), &record);
    }
}

static void add_fit(JsonDocument *document, cJSON *object, const ExperimentResults *results) {
    const Fit *fit = results->fit;
    const bool one_number = experiment_is_one_number(&fit->experiment);
    Record result = {0};
    if (one_number) {
        add_one_number(&result, fit);
    } else {
        record_add(&result, "les", fit_has_temperatures(fit) ? UNKNOWN : fit_row_les(fit, 0));
        add_result(&result, fit);
        add_conditions(&result, &fit->conditions, &fit->lab);
    }
    add_totals(&result, results);
    record_add_to_json(document, object, &result);
    if (fit->fitted)
        add_sensitivities(document, object, fit, results->errors);
    notes_add_to_json(document, object, "assumptions", &fit->assumptions);
    notes_add_to_json(document, object, "remarks", &fit->remarks);
    if (!one_number)
        json_add(document, object, "rows", rows_as_json(fit));
}

bool experiment_print_fit(const Report *report, const FigureInput *input, Failure *failure) {
    const ExperimentResults *results = experiment_results(input);
    if (results->refused) {
        *failure = results->refusal;
        return false;
    }
    if (report->format == FORMAT_CSV)
        print_csv(report->stream, results);
    else if (report->format == FORMAT_TEXT)
        fit_print_text(report, input);
    if (report->format != FORMAT_JSON)
        return true;
    JsonDocument document = json_document(cJSON_CreateObject());
    add_fit(&document, document.root, results);
    /* The name of a dendrite or a drawing does not tell its shape, nor any field its sides. */
    Session plain = session_default();
    plain.model = results->fit->experiment.model;
    plain.model.les = experiment_is_one_number(&results->fit->experiment)
                          ? results->fit->les.best
                          : input->session->model.les;
    if (trc_model_has_mask(&plain.model) || trc_model_names_sides(&plain.model))
        session_add_model(&document, &plain);
    return json_finish(&document, report->stream, failure);
}

bool experiment_print(const Report *report, const FigureInput *input, Failure *failure) {
    const ExperimentResults *results = experiment_results(input);
    if (report->format != FORMAT_JSON || (results->refused && !report->saving))
        return experiment_print_fit(report, input, failure);
    JsonDocument document = session_to_json(input->session);
    if (!results->refused) {
        cJSON *all = json_add(&document, document.root, "results", cJSON_CreateObject());
        add_fit(&document, json_add(&document, all, "experiment", cJSON_CreateObject()), results);
    }
    return json_finish(&document, report->stream, failure);
}
