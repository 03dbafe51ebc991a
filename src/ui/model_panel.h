/* The whole model in one panel: a row for each setting, changed with arrows or by typing. */
#ifndef UI_MODEL_PANEL_H
#define UI_MODEL_PANEL_H

#include "session/settings.h"
#include "ui/line_editor.h"

typedef struct {
    bool open;
    SettingId chosen;
    LineEditor line; /* a value being typed for the chosen row */
} ModelPanel;

typedef struct {
    SettingId setting;
    const char *name; /* at most 12 columns */
    Label value;
    const char *meaning; /* at most 44 columns */
} ModelRow;

enum { MOST_MODEL_ROWS = 10 };

/* The rows that apply to the session's model, from the top. Returns their count. */
int model_rows(const Session *session, ModelRow rows[MOST_MODEL_ROWS]);

/* What may be typed for a setting. */
Label model_choices(SettingId setting, const terrace_model *model);

#endif
