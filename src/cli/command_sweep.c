/* terrace sweep: a row for each size and barrier. */
#include <stdlib.h>
#include <unistd.h>

#include "base/interrupt.h"
#include "base/output.h"
#include "base/text.h"
#include "cli/batch.h"
#include "cli/commands.h"

enum { MAX_ROWS = 100000 };

typedef struct {
    const Request *request;
    NumberList sizes, lengths;
    terrace_model *terraces; /* one for each size */
    Output output;
    JsonDocument json;
    size_t rows_done;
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

/* Checks the start against each size. */
static bool list_terraces(Sweep *sweep, Failure *failure) {
    const char *start = sweep->request->options->given[SETTING_START];
    Session row = {.model = sweep->request->session.model};
    sweep->terraces = calloc((size_t)sweep->sizes.count, sizeof *sweep->terraces);
    if (!sweep->terraces)
        return fail_memory(failure);
    for (int i = 0; i < sweep->sizes.count; i++) {
        row.model.size = (int)sweep->sizes.values[i];
        if (start && !setting_parse(SETTING_START, start, FOR_SOLVE, &row, failure))
            return fail_at(failure, "--start at L=%d", row.model.size);
        sweep->terraces[i] = row.model;
    }
    return true;
}

static terrace_model model_at(size_t index, const void *context) {
    const Sweep *sweep = context;
    const size_t lengths = (size_t)sweep->lengths.count;
    terrace_model model = sweep->terraces[index / lengths];
    model.les = sweep->lengths.values[index % lengths];
    return model;
}

/* Text and CSV are published row by row, so that even a killed sweep keeps what it has. */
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
    } else {
        if (sweep->rows_done == 0)
            record_print_header(sweep->output.stream, format, &row);
        record_print(sweep->output.stream, format, &row);
        if (!output_publish(&sweep->output, failure))
            return false;
    }
    sweep->rows_done++;
    return true;
}

static bool print_collected_rows(Sweep *sweep, Failure *failure) {
    return sweep->request->format != FORMAT_JSON ||
           json_print(&sweep->json, sweep->output.stream, failure);
}

static void keep_finished_rows(Sweep *sweep, size_t rows) {
    Output *output = &sweep->output;
    Failure ignored;
    if (output->direct || sweep->rows_done == 0)
        return;
    if (!output->draft.name[0] && print_collected_rows(sweep, &ignored))
        output_publish(output, &ignored);
    if (output->draft.name[0]) {
        fprintf(stderr, "terrace: the sweep stopped early; %zu of %zu rows are in ",
                sweep->rows_done, rows);
        text_print(stderr, output->draft.name);
        fputc('\n', stderr);
    }
}

static bool solve_rows(Sweep *sweep, size_t rows, Failure *failure) {
    const Request *request = sweep->request;
    Output *output = &sweep->output;
    const Batch batch = {.count = rows,
                         .model_at = model_at,
                         .threads = request->threads,
                         .prints = request->format != FORMAT_JSON && isatty(fileno(output->stream)),
                         .receive = add_row,
                         .context = sweep};
    /* A write to a pipe may wait for ever, so only a sweep into a file puts off Ctrl-C. */
    const Interrupts held = output->direct ? (Interrupts){0} : interrupts_hold();
    const bool solved = batch_solve(&batch, failure);
    if (!solved)
        keep_finished_rows(sweep, rows);
    const bool done = output_close(output, solved && print_collected_rows(sweep, failure), failure);
    interrupts_release(held);
    return done;
}

static bool run(Sweep *sweep, Failure *failure) {
    const Request *request = sweep->request;
    if (!read_list(request, SETTING_SIZE, &sweep->sizes, failure) ||
        !read_lengths(request, &sweep->lengths, failure))
        return false;
    const size_t rows = (size_t)sweep->sizes.count * (size_t)sweep->lengths.count;
    if (rows > MAX_ROWS)
        return fail(failure, "these lists make %zu rows: the limit is %d", rows, MAX_ROWS);
    return list_terraces(sweep, failure) &&
           output_open(&sweep->output, request->output, OUTPUT_REPLACE, failure) &&
           solve_rows(sweep, rows, failure);
}

bool command_sweep(Request *request, Failure *failure) {
    Sweep sweep = {.request = request, .json = json_document(cJSON_CreateArray())};
    const bool done = run(&sweep, failure);
    cJSON_Delete(sweep.json.root);
    free(sweep.terraces);
    return done;
}
