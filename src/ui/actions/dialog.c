/* Typing into a prompt, and the keys of the help screen. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "paint/cells/rect.h"
#include "ui/actions/actions.h"
#include "ui/event.h"

enum { PAGE_LINES = 10 };

void dialog_open(State *state, DialogKind kind) {
    free(state->dialog.choices);
    state->dialog = (Dialog){.kind = kind};
}

static void ask(State *state, SettingId setting) {
    dialog_open(state, DIALOG_SETTING);
    state->dialog.setting = setting;
}

void act_ask_time(State *state, int step) {
    (void)step;
    ask(state, SETTING_TIME);
}

void act_ask_les(State *state, int step) {
    (void)step;
    ask(state, SETTING_LES);
}

void act_ask_size(State *state, int step) {
    (void)step;
    ask(state, SETTING_SIZE);
}

void act_help(State *state, int step) {
    (void)step;
    dialog_open(state, DIALOG_HELP);
}

static void accept_setting(State *state) {
    const SettingId id = state->dialog.setting;
    Session *session = &state->session;
    Session typed = {.model = session->model};
    Failure failure;
    if (!state->dialog.typed[0])
        return;
    if (!setting_parse(id, state->dialog.typed, FOR_FIELD, &typed, &failure)) {
        failure_locate(&failure, "%s", SETTINGS[id].key);
        state_warn(state, &failure);
    } else if (id == SETTING_TIME) {
        session->t = typed.t;
        state->player.playing = false;
    } else if (id == SETTING_SIZE) {
        state_set_size(state, typed.model.size);
    } else {
        state_set_model(state, &typed.model);
    }
}

static void accept(State *state) {
    const DialogKind kind = state->dialog.kind;
    if (kind == DIALOG_SETTING)
        accept_setting(state);
    else if (kind == DIALOG_EXPORT)
        export_accept(state);
    else
        open_accept(state);
    if (state->dialog.kind == kind)
        dialog_open(state, DIALOG_NONE);
}

static void edit(Dialog *dialog, int key) {
    size_t length = strlen(dialog->typed);
    if (key == INPUT_ERASE_LINE) {
        length = 0;
    } else if (key == INPUT_BACKSPACE) {
        while (length > 0 && (dialog->typed[--length] & 0xc0) == 0x80)
            ;
    } else if (key >= ' ' && key < INPUT_LEFT && length + 1 < sizeof dialog->typed) {
        dialog->typed[length++] = (char)key;
    } else {
        return;
    }
    dialog->typed[length] = '\0';
    dialog->position = length > 0 ? -1 : 0;
}

static int lines_moved(int key) {
    if (key == INPUT_DOWN || key == INPUT_UP)
        return key == INPUT_DOWN ? 1 : -1;
    if (key == INPUT_PAGE_DOWN || key == INPUT_PAGE_UP)
        return key == INPUT_PAGE_DOWN ? PAGE_LINES : -PAGE_LINES;
    return 0;
}

static void move_in_list(Dialog *dialog, int lines) {
    dialog->position = max_int(dialog->position + lines, 0);
    while (dialog->position > 0 && !dialog_choice(dialog, dialog->position))
        dialog->position--;
}

static void complete(Dialog *dialog) {
    const Choice *choice = dialog_choice(dialog, max_int(dialog->position, 0));
    if (choice || dialog->kind == DIALOG_EXPORT)
        snprintf(dialog->typed, sizeof dialog->typed, "%s", choice ? choice->name : dialog->path);
    dialog->position = -1;
}

bool dialog_take_key(State *state, int key, int help_overflow) {
    Dialog *dialog = &state->dialog;
    if (dialog->kind == DIALOG_HELP && lines_moved(key)) {
        dialog->position = clamp_int(dialog->position + lines_moved(key), 0, help_overflow);
    } else if (dialog->kind == DIALOG_HELP) {
        dialog_open(state, DIALOG_NONE);
        return key == '?' || key == INPUT_ESCAPE || key == INPUT_ENTER || key == INPUT_CLICK;
    } else if (dialog->kind == DIALOG_REPLACE) {
        if (key == 'y' || key == 'Y')
            export_replace(state);
        else
            state_say(state, "Nothing was written.");
        dialog_open(state, DIALOG_NONE);
    } else if (key == INPUT_ESCAPE) {
        dialog_open(state, DIALOG_NONE);
    } else if (key == INPUT_ENTER) {
        accept(state);
    } else if (key == INPUT_TAB) {
        complete(dialog);
    } else if (lines_moved(key)) {
        move_in_list(dialog, lines_moved(key));
    } else {
        edit(dialog, key);
    }
    return true;
}
