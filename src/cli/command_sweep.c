/* terrace sweep: a row for each size and barrier. */
#include <stdlib.h>
#include <unistd.h>

#include "base/output.h"
#include "cli/batch.h"
#include "cli/commands.h"

enum { MAX_ROWS = 100000 };

typedef struct {
    const Request *request;
    NumberList sizes, lengths;
    Output output;
    JsonDocument json;
    bool begun;
} Sweep;

/* Without its flag, a list holds the one default. */
static bool read_list(const Request *request, SettingId id, NumberList *list, Failure *failure) {
    const char *given = request->options->given[id];
    const Label fallback = setting_text(id, &request->session);
    return parse_list(given ? given : fallback.text,
                      setting_range(id, &request->session.model, FOR_SOLVE), list, failure) ||
           fail_at(failure, "%s", option_flag((int)id));
}

static bool read_lengths(const Request *request, NumberList *lengths, Failure *failure) {
    const bool in_energy = request->options->given[SETTING_BARRIER];
    if (!read_list(request, in_energy ? SETTING_BARRIER : SETTING_LES, lengths, failure))
        return false;
    Units units = request->session.units;
    for (int i = 0; in_energy && i < lengths->count; i++) {
        units.barrier = lengths->values[i];
        if (!units_les(&units, &lengths->values[i], failure))
            return fail_at(failure, "--barrier");
    }
    return true;
}

static bool list_models(const Sweep *sweep, terrace_model *models, Failure *failure) {
    const char *start = sweep->request->options->given[SETTING_START];
    Session row = {.model = sweep->request->session.model};
    for (int i = 0; i < sweep->sizes.count; i++) {
        row.model.size = (int)sweep->sizes.values[i];
        if (start && !setting_parse(SETTING_START, start, FOR_SOLVE, &row, failure))
            return fail_at(failure, "--start at L=%d", row.model.size);
        for (int j = 0; j < sweep->lengths.count; j++) {
            row.model.les = sweep->lengths.values[j];
            *models++ = row.model;
        }
    }
    return true;
}

/* Text and CSV are published row by row, so an interrupted sweep keeps what it has. */
static bool add_row(const terrace_solution *solution, void *context, Failure *failure) {
    Sweep *sweep = context;
    const Format format = sweep->request->format;
    Record row = {0};
    record_add(&row, "dim", solution->model.dim);
    record_add(&row, "size", solution->model.size);
    record_add(&row, "les", solution->model.les);
    record_add_solution(&row, solution, &sweep->request->session.units);
    if (format == FORMAT_JSON) {
        JsonDocument *json = &sweep->json;
        record_add_to_json(json, json_add(json, json->root, NULL, cJSON_CreateObject()), &row);
        return true;
    }
    if (!sweep->begun) {
        if (!output_open(&sweep->output, sweep->request->output, OUTPUT_REPLACE, failure))
            return false;
        sweep->begun = true;
        record_print_header(sweep->output.stream, format, &row);
    }
    record_print(sweep->output.stream, format, &row);
    return output_publish(&sweep->output, failure);
}

static bool print_json(FILE *stream, const Request *request, const void *json, Failure *failure) {
    (void)request;
    return json_print(json, stream, failure);
}

static bool run(Sweep *sweep, Failure *failure) {
    const Request *request = sweep->request;
    if (!read_list(request, SETTING_SIZE, &sweep->sizes, failure) ||
        !read_lengths(request, &sweep->lengths, failure))
        return false;
    const size_t rows = (size_t)sweep->sizes.count * (size_t)sweep->lengths.count;
    if (rows > MAX_ROWS)
        return fail(failure, "these lists make %zu rows: the limit is %d", rows, MAX_ROWS);
    terrace_model *models = calloc(rows, sizeof *models);
    if (!models)
        return fail_memory(failure);
    const bool prints = request->format != FORMAT_JSON && !request->output && isatty(STDOUT_FILENO);
    const Batch batch = {rows, models, request->threads, prints, add_row, sweep};
    const bool solved = list_models(sweep, models, failure) && batch_solve(&batch, failure);
    free(models);
    if (sweep->begun)
        return output_close(&sweep->output, solved, failure);
    return solved && request_print(request, print_json, &sweep->json, failure);
}

bool command_sweep(Request *request, Failure *failure) {
    Sweep sweep = {.request = request, .json = json_document(cJSON_CreateArray())};
    const bool done = run(&sweep, failure);
    cJSON_Delete(sweep.json.root);
    return done;
}
