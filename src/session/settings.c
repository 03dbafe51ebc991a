#include "session/settings.h"

#include <math.h>
#include <string.h>

#include "base/text.h"

static const char *const MODES[] = {"interacting", "noninteracting", NULL};
static const char *const STARTS[] = {"stationary", "uniform", NULL};
static const char *const PANELS[] = {"field", "Q", "P", NULL};
static const char *const AXES[] = {"log-log", "lin-log", "linear", "inverse", NULL};
static const char *const SCALES[] = {"automatic", "fixed", "log", NULL};
static const char *const SLICES[] = {"partner", "rows", "separation", "density", NULL};
static const char *const CUTS[] = {"diagonal", "edge", "middle", NULL};
static const char *const SWEEP_AXES[] = {"les", "size", NULL};
static const char *const TRUTHS[] = {"false", "true", NULL};

_Static_assert(sizeof(terrace_mode) == sizeof(int), "a word's index is stored as an int");

#define AT(member) offsetof(Session, member)

/* The physical ranges are wider than any experiment, and keep every product of them finite. */
const Setting SETTINGS[SETTING_COUNT] = {
    [SETTING_DIM] = {"dim", GROUP_MODEL, VALUE_INT, AT(model.dim), .range = {1, TRC_MAX_DIM}},
    [SETTING_SIZE] = {"size", GROUP_MODEL, VALUE_INT, AT(model.size), .range = {TRC_MIN_SIZE}},
    [SETTING_LES] = {"les", GROUP_MODEL, VALUE_REAL, AT(model.les),
                     .range = {0, TRC_MAX_LES, .infinite = true}},
    [SETTING_MODE] = {"mode", GROUP_MODEL, VALUE_WORD, AT(model.mode), .words = MODES},
    [SETTING_START] = {"start", GROUP_MODEL, VALUE_START, AT(model.point), .words = STARTS},
    [SETTING_TIME] = {"t", GROUP_TOP, VALUE_INT64, AT(t), .range = {0, (double)TRC_MAX_TIME}},
    [SETTING_FLUX] = {"flux", GROUP_UNITS, VALUE_REAL, AT(units.flux), .range = {1e-30, 1e30}},
    [SETTING_DIFFUSION] = {"diffusion", GROUP_UNITS, VALUE_REAL, AT(units.diffusion),
                           .range = {1e-30, 1e30}},
    [SETTING_TEMPERATURE] = {"temperature", GROUP_UNITS, VALUE_REAL, AT(units.temperature),
                             .range = {1e-3, 1e5}},
    [SETTING_PREFACTOR_RATIO] = {"prefactor_ratio", GROUP_UNITS, VALUE_REAL,
                                 AT(units.prefactor_ratio), .range = {1e-15, 1e15}},
    [SETTING_BARRIER] = {"barrier", GROUP_UNITS, VALUE_REAL, AT(units.barrier),
                         .range = {-100, 100, .infinite = true}},
    [SETTING_THEME] = {"theme", GROUP_VIEW, VALUE_NAME, .offset = AT(view.theme)},
    [SETTING_PANEL] = {"panel", GROUP_VIEW, VALUE_WORD, AT(view.panel), .words = PANELS},
    [SETTING_ZOOM] = {"zoom", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.zoom)},
    [SETTING_AXES] = {"axes", GROUP_VIEW, VALUE_WORD, AT(view.axes), .words = AXES},
    [SETTING_SCALE] = {"scale", GROUP_VIEW, VALUE_WORD, AT(view.scale), .words = SCALES},
    [SETTING_SLICE] = {"slice", GROUP_VIEW, VALUE_WORD, AT(view.slice), .words = SLICES},
    [SETTING_CUT] = {"cut", GROUP_VIEW, VALUE_WORD, AT(view.cut), .words = CUTS},
    [SETTING_CURSOR] = {"cursor", GROUP_VIEW, VALUE_SITES, .offset = AT(view.cursor)},
    [SETTING_READOUT] = {"readout", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.readout)},
    [SETTING_WALKER] = {"walker", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.walker)},
    [SETTING_SEED] = {"seed", GROUP_VIEW, VALUE_INT64, AT(view.seed), .range = {0, UINT32_MAX}},
    [SETTING_WALKER_FROM] = {"walker_from", GROUP_VIEW, VALUE_INT64, AT(view.walker_from),
                             .range = {0, (double)TRC_MAX_TIME}},
    [SETTING_HISTOGRAM] = {"histogram", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.histogram)},
    [SETTING_NORMALIZED] = {"normalized", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.normalized)},
    [SETTING_GUIDES] = {"guides", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.guides)},
    [SETTING_TILES] = {"tiles", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.tiles)},
    [SETTING_EXPLORER] = {"explorer", GROUP_VIEW, VALUE_SWITCH, .offset = AT(view.explorer)},
    [SETTING_EXPLORER_AXIS] = {"explorer_axis", GROUP_VIEW, VALUE_WORD, AT(view.explorer_axis),
                               .words = SWEEP_AXES},
};

Range setting_range(SettingId id, const terrace_model *model, Purpose purpose) {
    const ValueKind kind = SETTINGS[id].kind;
    Range range = SETTINGS[id].range;
    if (id == SETTING_SIZE)
        range.most = (purpose == FOR_FIELD ? trc_max_field_size : trc_max_solve_size)(model->dim);
    if (kind == VALUE_SITES || kind == VALUE_START)
        range = (Range){.least = 1, .most = model->size};
    range.whole = kind != VALUE_REAL;
    return range;
}

Label setting_choices(SettingId id, const terrace_model *model, Purpose purpose) {
    Label choices = range_text(setting_range(id, model, purpose));
    if (SETTINGS[id].kind == VALUE_START)
        return label_of("stationary, uniform, or sites %s from %s",
                        model->dim == 1 ? "M,N" : "X1,Y1,X2,Y2", choices.text);
    if (SETTINGS[id].words)
        word_list(choices.text, sizeof choices.text, SETTINGS[id].words);
    return choices;
}

static bool parse_sites(const char *text, const terrace_model *model, trc_pair *pair,
                        Failure *failure) {
    double sites[TRC_ATOMS * TRC_MAX_DIM];
    if (!parse_tuple(text, setting_range(SETTING_CURSOR, model, FOR_FIELD), TRC_ATOMS * model->dim,
                     sites, failure))
        return false;
    *pair = (trc_pair){0};
    for (int i = 0; i < TRC_ATOMS * model->dim; i++)
        pair->at[i / model->dim][i % model->dim] = (int)sites[i] - 1;
    return true;
}

static bool parse_start(const char *text, terrace_model *model, Failure *failure) {
    const int word = word_find(text, STARTS);
    if (word < 0 && !strchr(text, ','))
        return fail(failure, "\"%.40s\" is not %s", text,
                    setting_choices(SETTING_START, model, FOR_FIELD).text);
    if (word < 0 && !parse_sites(text, model, &model->point, failure))
        return false;
    model->start = word < 0 ? TERRACE_START_POINT : (terrace_start)word;
    return true;
}

static bool parse_numeric(SettingId id, const char *text, Purpose purpose, Session *session,
                          Failure *failure) {
    void *place = (char *)session + SETTINGS[id].offset;
    const terrace_model *model = &session->model;
    double value = 0;
    if (!parse_number(text, setting_range(id, model, purpose), &value, failure)) {
        if (id == SETTING_SIZE)
            text_append(failure->text, sizeof failure->text, " in d=%d", model->dim);
        if (id == SETTING_SIZE && purpose == FOR_FIELD)
            text_append(failure->text, sizeof failure->text, "; terrace solve reaches %d",
                        trc_max_solve_size(model->dim));
        return false;
    }
    if (SETTINGS[id].kind == VALUE_INT)
        *(int *)place = (int)value;
    else if (SETTINGS[id].kind == VALUE_INT64)
        *(int64_t *)place = (int64_t)value;
    else
        *(double *)place = value;
    session->timed |= id == SETTING_TIME;
    return true;
}

bool setting_parse(SettingId id, const char *text, Purpose purpose, Session *session,
                   Failure *failure) {
    void *place = (char *)session + SETTINGS[id].offset;
    int truth = 0;
    switch (SETTINGS[id].kind) {
    case VALUE_WORD:
        return parse_word(text, SETTINGS[id].words, place, failure);
    case VALUE_SWITCH:
        if (!parse_word(text, TRUTHS, &truth, failure))
            return false;
        *(bool *)place = truth;
        return true;
    case VALUE_NAME:
        if (strlen(text) >= NAME_CAPACITY)
            return fail(failure, "a name has at most %d bytes", NAME_CAPACITY - 1);
        memcpy(place, text, strlen(text) + 1);
        return true;
    case VALUE_SITES:
        return parse_sites(text, &session->model, place, failure);
    case VALUE_START:
        return parse_start(text, &session->model, failure);
    default:
        return parse_numeric(id, text, purpose, session, failure);
    }
}

Label sites_text(const trc_pair *pair, int dim) {
    if (dim == 1)
        return label_of("%d,%d", pair->at[0][0] + 1, pair->at[1][0] + 1);
    return label_of("%d,%d,%d,%d", pair->at[0][0] + 1, pair->at[0][1] + 1, pair->at[1][0] + 1,
                    pair->at[1][1] + 1);
}

Label start_text(const terrace_model *model) {
    return model->start == TERRACE_START_POINT ? sites_text(&model->point, model->dim)
                                               : label_of("%s", STARTS[model->start]);
}

const char *mode_text(terrace_mode mode) {
    return MODES[mode];
}

Label setting_text(SettingId id, const Session *session) {
    const void *place = (const char *)session + SETTINGS[id].offset;
    switch (SETTINGS[id].kind) {
    case VALUE_INT:
        return number_exact(*(const int *)place);
    case VALUE_INT64:
        return number_exact((double)*(const int64_t *)place);
    case VALUE_REAL:
        return number_exact(*(const double *)place);
    case VALUE_WORD:
        return label_of("%s", SETTINGS[id].words[*(const int *)place]);
    case VALUE_SWITCH:
        return label_of("%s", TRUTHS[*(const bool *)place]);
    case VALUE_SITES:
        return sites_text(place, session->model.dim);
    case VALUE_START:
        return start_text(&session->model);
    default:
        return label_of("%s", (const char *)place);
    }
}
