#include "cli/request.h"

#include <math.h>
#include <string.h>

#include "base/output.h"
#include "base/text.h"
#include "base/threads.h"

static const char *const METHODS[] = {"auto", "step", NULL};
static const char *const FORMATS[] = {"text", "json", "csv", NULL};

static bool takes_table(CommandId command) {
    return command == COMMAND_INFER || command == COMMAND_PREDICT;
}

/* Whether the command parses this flag itself: as a list, as a file, or as the word "fit". */
static bool is_read_by_command(const Options *options, int id) {
    const CommandId command = options->command;
    if (id == SETTING_THEME)
        return true;
    if (command == COMMAND_INFER && id == SETTING_PREFACTOR_RATIO)
        return word_matches(options->given[id], "fit");
    return command == COMMAND_SWEEP && (id == SETTING_SIZE || id == SETTING_LES ||
                                        id == SETTING_BARRIER || id == SETTING_START);
}

/* The file's size and start go through their parsers again, since a flag may have changed their
 * range, and the file was read with the widest. */
static bool apply_model(const Options *options, Purpose purpose, Session *session,
                        Failure *failure) {
    Session changed = *session;
    for (int id = SETTING_DIM; id <= SETTING_START; id++) {
        const bool flagged = options->given[id] && !is_read_by_command(options, id);
        const Label inherited = setting_text((SettingId)id, session);
        if (setting_parse((SettingId)id, flagged ? options->given[id] : inherited.text, purpose,
                          &changed, failure))
            continue;
        return flagged ? fail_at(failure, "%s", option_flag(id))
                       : fail_at(failure, "%s: model.%s", options->operand, SETTINGS[id].key);
    }
    session_set_model(session, &changed.model);
    if (!options->operand || options->given[SETTING_START])
        session->view.cursor = session_default_cursor(&session->model);
    return true;
}

static bool apply_units(const Options *options, Session *session, Failure *failure) {
    const Units *units = &session->units;
    if (options->given[SETTING_LES])
        session->units.barrier = (double)NAN;
    if (takes_table(options->command))
        return true;
    if (isnan(units->flux) != isnan(units->diffusion) &&
        (options->given[SETTING_FLUX] || options->given[SETTING_DIFFUSION]))
        return fail(failure, "--flux and --diffusion go together: give both");
    if (options->given[SETTING_BARRIER] && isnan(units->temperature))
        return fail(failure, "--barrier needs --temperature, in K, to give les");
    const bool changed = options->given[SETTING_BARRIER] || options->given[SETTING_TEMPERATURE] ||
                         options->given[SETTING_PREFACTOR_RATIO];
    const double barrier = units->barrier;
    terrace_model model = session->model;
    if (changed && !isnan(barrier) && !units_les(units, &model.les, failure))
        return fail_at(failure, "--barrier");
    session_set_model(session, &model);
    session->units.barrier = barrier;
    return true;
}

static bool open_operand(const Options *options, Session *session, Failure *failure) {
    if (!options->operand || options->command == COMMAND_TOUR || takes_table(options->command) ||
        session_open(options->operand, FOR_SOLVE, session, failure))
        return true;
    if (options_meant_command(options) && strstr(failure->text, "no such file"))
        failure_set(failure, FAILURE_INPUT, "%s: no such command, preset or file; did you mean %s?",
                    options->operand, options_meant_command(options));
    return false;
}

static bool make_session(const Options *options, Session *session, Failure *failure) {
    const Purpose purpose = options->command <= COMMAND_RUN ? FOR_FIELD : FOR_SOLVE;
    if (!open_operand(options, session, failure) ||
        !apply_model(options, purpose, session, failure))
        return false;
    for (int id = SETTING_START + 1; id < SETTING_COUNT; id++)
        if (options->given[id] && !is_read_by_command(options, id) &&
            !setting_parse((SettingId)id, options->given[id], purpose, session, failure))
            return fail_at(failure, "%s", option_flag(id));
    session->view.zoom |= options->given[SETTING_PANEL] != NULL;
    return apply_units(options, session, failure);
}

static int count_solving_threads(const Request *request) {
    const int visualizer_feeds = 3; /* the limit, the pins and the explorer are solved at once */
    const CommandId command = request->options->command;
    if (command >= COMMAND_PRESETS)
        return 0;
    return command <= COMMAND_TOUR ? visualizer_feeds : request->threads;
}

bool request_make(const Options *options, Request *request, Failure *failure) {
    const char *output = options->given[OPTION_OUTPUT];
    int method = TERRACE_METHOD_AUTO;
    int format = FORMAT_TEXT;
    double threads = 0;
    for (int i = 0; output && FORMATS[i]; i++)
        format = text_ends_with(output, label_of(".%s", FORMATS[i]).text) ? i : format;
    *request = (Request){.options = options, .session = session_default(), .output = output};
    if (!option_word(options, OPTION_METHOD, METHODS, &method, failure) ||
        !option_word(options, OPTION_FORMAT, FORMATS, &format, failure) ||
        !option_number(options, OPTION_THREADS, (Range){1, 1024, .whole = true}, &threads, failure))
        return false;
    request->method = (terrace_method)method;
    request->format = (Format)format;
    request->threads = threads_available((int)threads);
    if (options->given[OPTION_FIELD] || options->given[OPTION_NO_FIELD])
        request->field = options->given[OPTION_FIELD] ? FIELD_ALWAYS : FIELD_NEVER;
    return make_session(options, &request->session, failure) && output_check(output, failure) &&
           threads_reserve_buffers(count_solving_threads(request), failure);
}

bool request_print(const Request *request, Printer printer, const void *result, Failure *failure) {
    Output output;
    return output_open(&output, request->output, OUTPUT_REPLACE, failure) &&
           output_close(&output, printer(output.stream, request, result, failure), failure);
}
