/* One row for each setting of a session. Flag, JSON key, prompt and help share its parser. */
#ifndef SESSION_SETTINGS_H
#define SESSION_SETTINGS_H

#include "base/values.h"
#include "session/session.h"

/* In the order in which a file lists them. The model's come first. */
typedef enum {
    SETTING_DIM,
    SETTING_SIZE,
    SETTING_LES,
    SETTING_MODE,
    SETTING_START,
    SETTING_SHAPE,
    SETTING_LATTICE,
    SETTING_SHAPE_SEED,
    SETTING_EVAPORATION,
    SETTING_ATOMS,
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
    SETTING_EXPLORER_CHART,
    SETTING_COUNT
} SettingId;

enum { MODEL_SETTING_COUNT = SETTING_TIME };

/* The object of a session file that holds the key. */
typedef enum { GROUP_TOP, GROUP_MODEL, GROUP_UNITS, GROUP_VIEW, GROUP_COUNT } SettingGroup;

typedef enum {
    VALUE_INT,
    VALUE_UINT32,
    VALUE_INT64,
    VALUE_REAL,
    VALUE_WORD, /* an enum that indexes setting_words */
    VALUE_SWITCH,
    VALUE_NAME,
    VALUE_SITES, /* a trc_positions */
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

enum { MOST_WORDS = 16 };

typedef struct {
    const char *words[MOST_WORDS + 1]; /* ends with NULL */
} Words;

Words setting_words(SettingId id);

/* Why the model is too large for this purpose, as a clause; or NULL. */
const char *size_refusal(const terrace_model *model, Purpose purpose);

/* Only the ranges of the size, the start and the cursor look at the model. */
Range setting_range(SettingId id, const terrace_model *model, Purpose purpose);

/* What may be typed, for help and prompts. */
Label setting_choices(SettingId id, const terrace_model *model, Purpose purpose);

/* For a setting that is not the model's: sets that one value, or fails and changes nothing. The
 * caller names the flag or key. */
bool setting_store(SettingId id, const char *text, Session *session, Failure *failure);

bool start_parse(const char *text, terrace_model *model, Failure *failure);

/* The value as it may be typed; "nan" for an unknown number. A name may be cut. */
Label setting_text(SettingId id, const Session *session);

/* "8,20" */
Label positions_text(const trc_positions *positions, const terrace_model *model);
Label start_text(const terrace_model *model);
const char *mode_text(terrace_mode mode);

#endif
