/* Exporting the session, and opening another. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/text.h"
#include "ui/actions/actions.h"

/* A stream would take over the terminal, or wait for ever for the other end. */
static bool check_ordinary_file(const char *path, bool reading, Failure *failure) {
    struct stat facts;
    const bool endless =
        stat(path, &facts) == 0 && (S_ISFIFO(facts.st_mode) || (reading && S_ISCHR(facts.st_mode)));
    return !(endless || output_is_standard(path)) ||
           fail(failure, "%.400s: the visualizer needs an ordinary file; terrace run takes pipes",
                path);
}

static bool is_taken(const State *state, const char *path) {
    struct stat facts;
    return (lstat(path, &facts) == 0 &&
            (S_ISREG(facts.st_mode) || S_ISLNK(facts.st_mode) || !strchr(path, '/'))) ||
           live_is_exporting_to(&state->live, path);
}

void act_export(State *state, int step) {
    const terrace_model *model = &state->session.model;
    char *path = state->dialog.path;
    (void)step;
    dialog_begin(&state->dialog, DIALOG_EXPORT);
    for (int copy = 1; copy == 1 || is_taken(state, path); copy++)
        snprintf(path, PATH_MAX, "terrace-d%d-L%d-les%s-t%" PRId64 "%s.json", model->dim,
                 model->size, number_short(model->les, 4).text, state->session.t,
                 copy > 1 ? label_of("-%d", copy).text : "");
}

static void queue_export(State *state, OutputPolicy policy) {
    Failure failure;
    memcpy(state->session.view.theme, state->theme.name, sizeof state->theme.name);
    if (live_queue_export(&state->live, &state->session, state->dialog.path, policy, &failure))
        state_say(state, "Writing %.900s", state->dialog.path);
    else
        state_warn(state, &failure);
}

void export_accept(State *state) {
    Dialog *dialog = &state->dialog;
    Failure failure;
    dialog_answer(dialog, dialog->path);
    if (text_ends_with(dialog->path, ".csv"))
        state_say(state, "x writes JSON. For CSV, give that file to terrace run --format csv.");
    else if (!check_ordinary_file(dialog->path, false, &failure))
        state_warn(state, &failure);
    else if (is_taken(state, dialog->path))
        dialog->kind = DIALOG_REPLACE;
    else
        queue_export(state, OUTPUT_KEEP_EXISTING);
}

void export_replace(State *state) {
    queue_export(state, OUTPUT_REPLACE);
}

void act_open(State *state, int step) {
    Failure failure;
    (void)step;
    if (!dialog_begin_picker(&state->dialog, &failure))
        state_warn(state, &failure);
}

void adopt_session_theme(State *state) {
    const char *name = state->session.view.theme;
    Failure failure;
    if (!name[0] || strcmp(name, state->theme.name) == 0 ||
        theme_open_named(name, &state->theme, &failure))
        return;
    failure_locate(&failure, "The session's theme is not used");
    state_warn(state, &failure);
}

void open_accept(State *state) {
    char name[PATH_MAX];
    Session session;
    Failure failure;
    dialog_answer(&state->dialog, name);
    if (!check_ordinary_file(name, true, &failure) ||
        !session_open(name, FOR_FIELD, &session, &failure)) {
        state_warn(state, &failure);
        return;
    }
    if (state_admits(state, &session.model)) {
        guide_end(state);
        state_load(state, &session, !session.timed);
        adopt_session_theme(state);
    }
    session_release(&session);
}
