/* One row for each setting of a session. Flag, JSON key, prompt and help share its parser. */
#ifndef SESSION_SETTINGS_H
#define SESSION_SETTINGS_H

#include "base/values.h"
#include "session/session.h"

/* In the order in which they are applied: a start is checked against the size before it. */
typedef enum {
    SETTING_DIM,
    SETTING_SIZE,
    SETTING_LES,
    SETTING_MODE,
    SETTING_START,
    SETTING_TIME,
    SETTING_FLUX,
    SETTING_DIFFUSION,
    SETTING_TEMPERATURE,
    SETTING_PREFACTOR_RATIO,
    SETTING_BARRIER,
    SETTING_THEME,
    SETTING_PANEL,
    SETTING_ZOOM,
    SETTING_AXES,
    SETTING_SCALE,
    SETTING_SLICE,
    SETTING_CUT,
    SETTING_CURSOR,
    SETTING_READOUT,
    SETTING_WALKER,
    SETTING_SEED,
    SETTING_WALKER_FROM,
    SETTING_HISTOGRAM,
    SETTING_NORMALIZED,
    SETTING_GUIDES,
    SETTING_TILES,
    SETTING_EXPLORER,
    SETTING_EXPLORER_AXIS,
    SETTING_COUNT
} SettingId;

/* The object of a session file that holds the key. */
typedef enum { GROUP_TOP, GROUP_MODEL, GROUP_UNITS, GROUP_VIEW, GROUP_COUNT } SettingGroup;

typedef enum {
    VALUE_INT,
    VALUE_INT64,
    VALUE_REAL,
    VALUE_WORD, /* an enum that indexes `words` */
    VALUE_SWITCH,
    VALUE_NAME,
    VALUE_SITES, /* a trc_pair */
    VALUE_START  /* a word, or the sites of a point start */
} ValueKind;

typedef struct {
    const char *key;
    SettingGroup group;
    ValueKind kind;
    size_t offset; /* within a Session */
    Range range;
    const char *const *words;
} Setting;

extern const Setting SETTINGS[SETTING_COUNT];

Range setting_range(SettingId id, const terrace_model *model, Purpose purpose);

/* What may be typed, for help and prompts. */
Label setting_choices(SettingId id, const terrace_model *model, Purpose purpose);

/* Sets that one value, or fails and changes nothing. The caller names the flag or key. */
bool setting_parse(SettingId id, const char *text, Purpose purpose, Session *session,
                   Failure *failure);

/* The value as setting_parse takes it; "nan" for an unknown number. A name may be cut. */
Label setting_text(SettingId id, const Session *session);

/* "8,20" */
Label sites_text(const trc_pair *pair, int dim);
Label start_text(const terrace_model *model);
const char *mode_text(terrace_mode mode);

#endif
