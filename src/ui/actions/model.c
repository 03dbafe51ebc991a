/* Changes of model. Each keeps the time. */
#include <math.h>

#include "base/text.h"
#include "physics/limit/limits.h"
#include "session/footprint.h"
#include "session/model_change.h"
#include "ui/actions/actions.h"

static const double LES_STEPS[] = {0,  0.5, 1,   2,    4,   8,   16,      32,
                                   64, 128, 256, 1000, 1e4, 1e6, HUGE_VAL};
static const double SIZE_STEPS[] = {2,  3,  4,   6,   8,   12,  16,  24,   32,   48,
                                    64, 96, 128, 192, 256, 384, 512, 1024, 2048, 4096};
static const double EVAPORATION_STEPS[] = {0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, HUGE_VAL};

/* The sizes at which d=2 still plays smoothly. */
enum { EASY_SIZE_FOR_TWO = 32, EASY_SIZE_FOR_THREE = 12 };

double next_value(const double *values, int count, double value, int step) {
    for (int i = step > 0 ? 0 : count - 1; i >= 0 && i < count; i += step)
        if (step > 0 ? values[i] > value : values[i] < value)
            return values[i];
    return value;
}

static int next_size(int size, int step) {
    return (int)next_value(SIZE_STEPS, LENGTH(SIZE_STEPS), size, step);
}

bool set_les(State *state, double les) {
    terrace_model model = state->session.model;
    model.les = les;
    return state_set_model(state, &model);
}

/* A point start keeps its sites if they still exist. A drawing is scaled from its original, so
 * that going down and up again loses nothing. */
bool set_size(State *state, int size) {
    const terrace_model *before = &state->session.model;
    state_keep_drawing(state);
    const terrace_model terrace = trc_model_resized(
        before->shape == TERRACE_DRAWN ? &state->drawing : before, before->dim, size);
    terrace_model model = model_on_terrace_of(before, &terrace);
    const bool keeps_sites = trc_positions_fit(&before->point, &model);
    if (keeps_sites)
        model.point = before->point;
    if (!state_set_model(state, &model))
        return false;
    if (model.start == TERRACE_START_POINT && !keeps_sites)
        message_say(&state->message, "The start has moved to %s, to stay on the terrace.",
                    start_text(&model).text);
    return true;
}

void act_mode(State *state, int step) {
    const terrace_model other = trc_model_other_mode(&state->session.model);
    (void)step;
    state_set_model(state, &other);
}

void act_les(State *state, int step) {
    set_les(state, next_value(LES_STEPS, LENGTH(LES_STEPS), state->session.model.les, step));
}

/* The key stops where the field does. A larger size can be typed. */
void act_size(State *state, int step) {
    const terrace_model *model = &state->session.model;
    const bool keeps_field = !trc_field_refusal(model) && !state->session.view.explorer;
    const int solved = trc_largest_solve_size(model);
    const int largest = keeps_field ? (int)fmin(trc_largest_field_size(model), solved) : solved;
    const int size = next_size(model->size, step);
    if (set_size(state, size < largest ? size : largest) && size > largest && largest < solved)
        message_say(&state->message,
                    "The field reaches L=%d here. Type a larger size with L to see its limit.",
                    largest);
}

static bool has_room_for_field(const terrace_model *model) {
    Failure ignored;
    return !trc_field_refusal(model) && memory_check(model, memory_for_field(model), 0, &ignored);
}

/* The session's model on another terrace: smaller, if it would otherwise be refused or lose its
 * field. False if there is no such terrace at this size. */
static bool move_to_terrace(State *state, int dim, terrace_shape shape, terrace_lattice lattice) {
    const terrace_model before = state->session.model;
    const int easy = trc_model_atoms(&before) == 2 ? EASY_SIZE_FOR_TWO : EASY_SIZE_FOR_THREE;
    terrace_model plain = trc_model_resized(&before, 1, before.size);
    for (int size = before.size;; size = (int)fmin(next_size(size, -1), easy)) {
        plain.size = size;
        const terrace_model terrace = dim == 1 ? plain : trc_model_reshaped(&plain, shape, lattice);
        const terrace_model model = model_on_terrace_of(&before, &terrace);
        const bool small = size <= TRC_MAX_MASK_SIZE || trc_model_is_separable(&model);
        if (small && !trc_model_is_valid(&model))
            return false;
        const bool fits = small && !trc_solve_refusal(&model) &&
                          (trc_field_refusal(&before) || has_room_for_field(&model));
        if (!fits && size > TRC_MIN_SIZE)
            continue;
        if (state_set_model(state, &model) && size != before.size)
            message_say(&state->message, "L=%d is too large for d=%d here, so the size is now %d.",
                        before.size, dim, size);
        return true;
    }
}

void act_dimension(State *state, int step) {
    View *view = &state->session.view;
    (void)step;
    move_to_terrace(state, TRC_MAX_DIM + 1 - state->session.model.dim, TERRACE_SQUARE,
                    TERRACE_LATTICE_SQUARE);
    if (state->session.model.dim == 1 && view->axes == AXES_INVERSE)
        view->axes = AXES_LOG_LOG;
}

static bool return_to_drawing(State *state) {
    if (state->drawing.shape != TERRACE_DRAWN)
        return false;
    const terrace_model model = model_on_terrace_of(&state->session.model, &state->drawing);
    return state_set_model(state, &model);
}

/* The user's own drawing takes its turn too. A shape that is too small to exist is passed over. */
void act_shape(State *state, int step) {
    int shape = (int)state->session.model.shape;
    for (int tries = 1; tries < TRC_SHAPES; tries++) {
        shape = cycled((unsigned)shape, step, TRC_SHAPES);
        if (shape == TERRACE_DRAWN ? return_to_drawing(state)
                                   : move_to_terrace(state, 2, (terrace_shape)shape,
                                                     trc_shape((terrace_shape)shape)->lattice))
            return;
    }
}

void act_start(State *state, int step) {
    const int starts = TERRACE_START_POINT + 1;
    terrace_model model = state->session.model;
    model.start = (terrace_start)cycled(model.start, step, starts);
    if (model.start == TERRACE_START_POINT)
        act_start_at_cursor(state, step);
    else
        state_set_model(state, &model);
}

void act_start_at_cursor(State *state, int step) {
    terrace_model model = state->session.model;
    (void)step;
    model.start = TERRACE_START_POINT;
    model.point = state->session.view.cursor;
    state->session.view.readout = true;
    if (state_set_model(state, &model) && state->session.t > 0)
        message_say(&state->message,
                    "The atoms started on the cursor's sites. r goes back to their release.");
}

bool apply_setting(State *state, SettingId setting, const char *text) {
    Session *session = &state->session;
    ModelChange change = {.purpose = FOR_SOLVE, .opens_files = true, .moves_start = true};
    terrace_model model = session->model;
    Failure failure;
    if (setting != SETTING_TIME)
        change.texts[setting] = text;
    if (setting == SETTING_TIME ? !setting_store(setting, text, session, &failure)
                                : !model_change_apply(&change, &model, &failure)) {
        failure_locate(&failure, "%s", SETTINGS[setting].key);
        message_warn(&state->message, &failure);
        return false;
    }
    if (setting == SETTING_TIME) {
        state->player.playing = false;
        return true;
    }
    if (change.note[0])
        message_say(&state->message, "%s", change.note);
    return setting == SETTING_SIZE ? set_size(state, model.size) : state_set_model(state, &model);
}

static void step_whole_number(State *state, SettingId setting, double value) {
    const Range range = SETTINGS[setting].range;
    if (value >= range.least && value <= range.most)
        apply_setting(state, setting, number_exact(value).text);
}

void step_setting(State *state, SettingId setting, int step) {
    static Action *const actions[MODEL_SETTING_COUNT] = {
        [SETTING_DIM] = act_dimension, [SETTING_SIZE] = act_size,   [SETTING_LES] = act_les,
        [SETTING_MODE] = act_mode,     [SETTING_START] = act_start, [SETTING_SHAPE] = act_shape};
    terrace_model model = state->session.model;
    const terrace_lattice lattice = (terrace_lattice)cycled(model.lattice, step, TRC_LATTICES);
    if (actions[setting]) {
        actions[setting](state, step);
    } else if (setting == SETTING_LATTICE && model.dim == 1) {
        move_to_terrace(state, 2, TERRACE_SQUARE, lattice);
    } else if (setting == SETTING_LATTICE) {
        apply_setting(state, setting, trc_lattice_name(lattice));
    } else if (setting == SETTING_EVAPORATION) {
        model.evaporation = next_value(EVAPORATION_STEPS, LENGTH(EVAPORATION_STEPS),
                                       trc_model_evaporation(&model), step);
        state_set_model(state, &model);
    } else {
        const double value =
            setting == SETTING_ATOMS ? trc_model_atoms(&model) : (double)model.shape_seed;
        step_whole_number(state, setting, value + step);
    }
}
