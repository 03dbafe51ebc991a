/* Exporting the session, and opening another. */
#include <glob.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/text.h"
#include "ui/actions/actions.h"

/* What a shell would have done: spaces and a pair of quotes go, and ~ is the home folder. */
static void expand_path(const char *typed, char path[PATH_MAX]) {
    typed += strspn(typed, " ");
    size_t length = strlen(typed);
    while (length > 0 && typed[length - 1] == ' ')
        length--;
    if (length >= 2 && strchr("'\"", typed[0]) && typed[length - 1] == typed[0]) {
        typed++;
        length -= 2;
    }
    const char *home = getenv("HOME");
    const int tilde = home && typed[0] == '~' && (length == 1 || typed[1] == '/');
    snprintf(path, PATH_MAX, "%s%.*s", tilde ? home : "", (int)length - tilde, typed + tilde);
}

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
    dialog_open(state, DIALOG_EXPORT);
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
    if (dialog->typed[strspn(dialog->typed, " ")])
        expand_path(dialog->typed, dialog->path);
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
    Dialog *dialog = &state->dialog;
    Catalog catalog;
    Failure failure;
    glob_t files = {0};
    (void)step;
    dialog_open(state, DIALOG_OPEN);
    if (!catalog_list(SHELF_PRESETS, &catalog, &failure))
        state_warn(state, &failure);
    glob("*.json", 0, NULL, &files);
    dialog->choices = calloc((size_t)catalog.count + files.gl_pathc + 1, sizeof *dialog->choices);
    for (int i = 0; dialog->choices && i < catalog.count; i++) {
        Choice *choice = &dialog->choices[dialog->choice_count++];
        memcpy(choice->name, catalog.entries[i].name, sizeof choice->name);
        catalog_describe(SHELF_PRESETS, &catalog.entries[i], SESSION_FORMAT, choice->title,
                         sizeof choice->title);
    }
    for (size_t i = 0; dialog->choices && i < files.gl_pathc; i++)
        snprintf(dialog->choices[dialog->choice_count++].name, NAME_CAPACITY, "%s",
                 files.gl_pathv[i]);
    globfree(&files);
    catalog_release(&catalog);
}

const Choice *dialog_choice(const Dialog *dialog, int row) {
    for (int i = 0; i < dialog->choice_count; i++)
        if (strncasecmp(dialog->choices[i].name, dialog->typed, strlen(dialog->typed)) == 0 &&
            row-- == 0)
            return &dialog->choices[i];
    return NULL;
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
    const Dialog *dialog = &state->dialog;
    const Choice *choice = dialog_choice(dialog, dialog->position);
    char path[PATH_MAX];
    Session session;
    Failure failure;
    expand_path(dialog->typed, path);
    struct stat facts;
    if (!choice && !dialog_choice(dialog, 1) && stat(path, &facts) != 0)
        choice = dialog_choice(dialog, 0); /* the only one that begins so */
    const char *name = choice ? choice->name : path;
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
