#include "session/settings.h"

#include <math.h>
#include <string.h>

#include "base/text.h"
#include "physics/evolve/limits.h"
#include "physics/limit/limits.h"

static const char *const MODES[] = {"interacting", "noninteracting", NULL};
static const char *const STARTS[] = {"stationary", "uniform", NULL};
static const char *const LATTICES[] = {"square", "triangular", NULL};
static const char *const PANELS[] = {"field", "Q", "P", NULL};
static const char *const AXES[] = {"log-log", "lin-log", "linear", "inverse", NULL};
static const char *const SCALES[] = {"automatic", "fixed", "log", NULL};
static const char *const SLICES[] = {"partner", "rows", "separation", "density", NULL};
static const char *const CUTS[] = {"diagonal", "edge", "middle", NULL};
static const char *const EXPLORER_CHARTS[] = {"all", "rate", "W", "overestimate", "P", NULL};
static const char *const SWEEP_AXES[] = {"les", "size", NULL};
static const char *const TRUTHS[] = {"false", "true", NULL};

_Static_assert(sizeof(terrace_mode) == sizeof(int), "a word's index is stored as an int");
_Static_assert((int)TRC_SHAPES <= (int)MOST_WORDS, "every shape has a word");

#define AT(member) offsetof(Session, member)

/* The physical ranges are wider than any experiment, and keep every product of them finite. */
const Setting SETTINGS[SETTING_COUNT] = {
    [SETTING_DIM] = {"dim", GROUP_MODEL, VALUE_INT, AT(model.dim), .range = {1, TRC_MAX_DIM}},
    [SETTING_SIZE] = {"size", GROUP_MODEL, VALUE_INT, AT(model.size), .range = {TRC_MIN_SIZE}},
    [SETTING_LES] = {"les", GROUP_MODEL, VALUE_REAL, AT(model.les),
                     .range = {0, TRC_MAX_LES, .infinite = true}},
    [SETTING_MODE] = {"mode", GROUP_MODEL, VALUE_WORD, AT(model.mode), .words = MODES},
    [SETTING_START] = {"start", GROUP_MODEL, VALUE_START, AT(model.point), .words = STARTS},
    [SETTING_SHAPE] = {"shape", GROUP_MODEL, VALUE_WORD, .offset = AT(model.shape)},
    [SETTING_LATTICE] = {"lattice", GROUP_MODEL, VALUE_WORD, AT(model.lattice), .words = LATTICES},
    [SETTING_SHAPE_SEED] = {"shape_seed", GROUP_MODEL, VALUE_UINT32, AT(model.shape_seed),
                            .range = {0, UINT32_MAX}},
    [SETTING_EVAPORATION] = {"evaporation", GROUP_MODEL, VALUE_REAL, AT(model.evaporation),
                             .range = {TRC_MIN_EVAPORATION, TRC_MAX_EVAPORATION, .infinite = true}},
    [SETTING_ATOMS] = {"atoms", GROUP_MODEL, VALUE_INT, AT(model.atoms),
                       .range = {TRC_MIN_ATOMS, TRC_MAX_ATOMS}},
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
    [SETTING_EXPLORER_CHART] = {"explorer_chart", GROUP_VIEW, VALUE_WORD, AT(view.explorer_chart),
                                .words = EXPLORER_CHARTS},
};

Words setting_words(SettingId id) {
    Words list = {0};
    const char *const *words = SETTINGS[id].words;
    for (int i = 0; words && words[i]; i++)
        list.words[i] = words[i];
    for (int i = 0; id == SETTING_SHAPE && i < TRC_SHAPES; i++)
        list.words[i] = trc_shape((terrace_shape)i)->name;
    return list;
}

const char *size_refusal(const terrace_model *model, Purpose purpose) {
    return purpose == FOR_FIELD ? trc_field_refusal(model) : trc_solve_refusal(model);
}

static int largest_size(const terrace_model *model, Purpose purpose) {
    if (purpose == FOR_FIELD)
        return trc_largest_field_size(model);
    /* How many sites a mask has is not known from its box. */
    return trc_model_has_mask(model) ? TRC_MAX_MASK_SIZE : trc_largest_solve_size(model);
}

Range setting_range(SettingId id, const terrace_model *model, Purpose purpose) {
    const ValueKind kind = SETTINGS[id].kind;
    Range range = SETTINGS[id].range;
    if (id == SETTING_SIZE)
        range.most = largest_size(model, purpose);
    if (kind == VALUE_SITES || kind == VALUE_START)
        range = (Range){.least = 1, .most = model->size};
    range.whole = kind != VALUE_REAL;
    return range;
}

static const char *positions_pattern(const terrace_model *model) {
    if (trc_model_atoms(model) == 2)
        return model->dim == 1 ? "M,N" : "X1,Y1,X2,Y2";
    return model->dim == 1 ? "N1,N2,N3..." : "X1,Y1,X2,Y2,X3...";
}

Label setting_choices(SettingId id, const terrace_model *model, Purpose purpose) {
    Label choices = range_text(setting_range(id, model, purpose));
    if (SETTINGS[id].kind == VALUE_START)
        return label_of("stationary, uniform, or sites %s from %s", positions_pattern(model),
                        choices.text);
    if (SETTINGS[id].kind == VALUE_WORD)
        word_list(choices.text, sizeof choices.text, setting_words(id).words);
    return choices;
}

static bool parse_positions(const char *text, const terrace_model *model, trc_positions *positions,
                            Failure *failure) {
    double numbers[TRC_MAX_ATOMS * TRC_MAX_DIM];
    const int count = trc_model_atoms(model) * model->dim;
    if (!parse_tuple(text, setting_range(SETTING_CURSOR, model, FOR_FIELD), count, numbers,
                     failure))
        return false;
    trc_positions parsed = {0};
    for (int i = 0; i < count; i++)
        parsed.at[i / model->dim][i % model->dim] = (int)numbers[i] - 1;
    for (int atom = 0; atom < trc_model_atoms(model); atom++) {
        const int *at = parsed.at[atom];
        int nearest[TRC_MAX_DIM] = {at[0], at[1]};
        trc_nearest_site(model, nearest);
        if (!trc_on_terrace(model, at[0], at[1]))
            return fail(failure, "atom %d at %d,%d is off the terrace; the nearest site is %d,%d",
                        atom + 1, at[0] + 1, at[1] + 1, nearest[0] + 1, nearest[1] + 1);
    }
    *positions = parsed;
    return true;
}

bool start_parse(const char *text, terrace_model *model, Failure *failure) {
    const int word = word_find(text, STARTS);
    if (word < 0 && !strchr(text, ','))
        return fail(failure, "\"%.40s\" is not %s", text,
                    setting_choices(SETTING_START, model, FOR_FIELD).text);
    if (word < 0 && !parse_positions(text, model, &model->point, failure))
        return false;
    model->start = word < 0 ? TERRACE_START_POINT : (terrace_start)word;
    return true;
}

static bool store_number(SettingId id, const char *text, Session *session, Failure *failure) {
    void *place = (char *)session + SETTINGS[id].offset;
    double value = 0;
    if (!parse_number(text, setting_range(id, &session->model, FOR_FIELD), &value, failure))
        return false;
    if (SETTINGS[id].kind == VALUE_INT64)
        *(int64_t *)place = (int64_t)value;
    else
        *(double *)place = value;
    session->timed |= id == SETTING_TIME;
    return true;
}

bool setting_store(SettingId id, const char *text, Session *session, Failure *failure) {
    void *place = (char *)session + SETTINGS[id].offset;
    int truth = 0;
    switch (SETTINGS[id].kind) {
    case VALUE_WORD:
        return parse_word(text, setting_words(id).words, place, failure);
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
        return parse_positions(text, &session->model, place, failure);
    default:
        return store_number(id, text, session, failure);
    }
}

Label positions_text(const trc_positions *positions, const terrace_model *model) {
    Label label = {""};
    for (int i = 0; i < trc_model_atoms(model) * model->dim; i++)
        text_append(label.text, sizeof label.text, i ? ",%d" : "%d",
                    positions->at[i / model->dim][i % model->dim] + 1);
    return label;
}

Label start_text(const terrace_model *model) {
    return model->start == TERRACE_START_POINT ? positions_text(&model->point, model)
                                               : label_of("%s", STARTS[model->start]);
}

const char *mode_text(terrace_mode mode) {
    return MODES[mode];
}

Label setting_text(SettingId id, const Session *session) {
    const void *place = (const char *)session + SETTINGS[id].offset;
    /* A model may hold 0 for the defaults of these two. */
    if (id == SETTING_ATOMS)
        return number_exact(trc_model_atoms(&session->model));
    if (id == SETTING_EVAPORATION)
        return number_exact(trc_model_evaporation(&session->model));
    switch (SETTINGS[id].kind) {
    case VALUE_INT:
        return number_exact(*(const int *)place);
    case VALUE_UINT32:
        return number_exact(*(const uint32_t *)place);
    case VALUE_INT64:
        return number_exact((double)*(const int64_t *)place);
    case VALUE_REAL:
        return number_exact(*(const double *)place);
    case VALUE_WORD:
        return label_of("%s", setting_words(id).words[*(const int *)place]);
    case VALUE_SWITCH:
        return label_of("%s", TRUTHS[*(const bool *)place]);
    case VALUE_SITES:
        return positions_text(place, &session->model);
    case VALUE_START:
        return start_text(&session->model);
    default:
        return label_of("%s", (const char *)place);
    }
}
