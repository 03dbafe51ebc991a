/* Changes of model. Each keeps the time. */
#include <math.h>

#include "base/text.h"
#include "session/footprint.h"
#include "ui/actions/actions.h"

static const double LES_LADDER[] = {0,  0.5, 1,   2,    4,   8,   16,      32,
                                    64, 128, 256, 1000, 1e4, 1e6, HUGE_VAL};
static const double SIZE_LADDER[] = {2,  3,  4,   6,   8,   12,  16,  24,   32,  48,
                                     64, 96, 128, 192, 256, 384, 512, 1024, 2048};

/* A size at which d=2 still plays smoothly. */
enum { EASY_SQUARE = 32 };

/* The first rung beyond the value, or the value itself at the end of the ladder. */
static double next_rung(const double *rungs, int count, double value, int step) {
    for (int i = step > 0 ? 0 : count - 1; i >= 0 && i < count; i += step)
        if (step > 0 ? rungs[i] > value : rungs[i] < value)
            return rungs[i];
    return value;
}

static void set_les(State *state, double les) {
    terrace_model model = state->session.model;
    model.les = les;
    state_set_model(state, &model);
}

static void set_size(State *state, double size) {
    const terrace_model *model = &state->session.model;
    const int largest = trc_max_field_size(model->dim);
    if (state_set_size(state, (int)fmin(size, largest)) && size > largest)
        state_say(state, "In d=%d the field reaches L=%d; terrace solve goes further.", model->dim,
                  largest);
}

void act_mode(State *state, int step) {
    const terrace_model other = trc_model_other_mode(&state->session.model);
    (void)step;
    state_set_model(state, &other);
}

void act_les(State *state, int step) {
    set_les(state, next_rung(LES_LADDER, LENGTH(LES_LADDER), state->session.model.les, step));
}

void act_size(State *state, int step) {
    set_size(state, next_rung(SIZE_LADDER, LENGTH(SIZE_LADDER), state->session.model.size, step));
}

static bool fits(const terrace_model *model) {
    Failure ignored;
    return model->size <= trc_max_field_size(model->dim) &&
           memory_check(model, memory_for_field(model), 0, &ignored);
}

void act_dimension(State *state, int step) {
    const terrace_model before = state->session.model;
    terrace_model model = trc_model_resized(&before, TRC_MAX_DIM + 1 - before.dim, before.size);
    (void)step;
    while (!fits(&model) && model.size > TRC_MIN_SIZE) {
        const double smaller = next_rung(SIZE_LADDER, LENGTH(SIZE_LADDER), model.size, -1);
        model = trc_model_resized(&before, model.dim, (int)fmin(smaller, EASY_SQUARE));
    }
    if (model.dim == 1 && state->session.view.axes == AXES_INVERSE)
        state->session.view.axes = AXES_LOG_LOG;
    if (state_set_model(state, &model) && model.size != before.size)
        state_say(state, "L=%d is too large for d=%d here, so the size is now %d.", before.size,
                  model.dim, model.size);
}

void act_start(State *state, int step) {
    terrace_model model = state->session.model;
    model.start = (terrace_start)((model.start + 1) % (TERRACE_START_POINT + 1));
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
        state_say(state, "The atoms started on the cursor's sites. r goes back to their release.");
}

void act_explore(State *state, int step) {
    (void)step;
    state->exploring = !state->exploring;
}

void act_explore_along(State *state, int step) {
    (void)step;
    state->along = state->along == AXIS_OF_LES ? AXIS_OF_SIZE : AXIS_OF_LES;
}

/* The explorer's values of les or L; along les, with 0 and inf at the ends. */
static int explorer_rungs(const State *state, double rungs[SURVEY_CAPACITY + 2]) {
    Route route;
    int count = 0;
    route_plan(&route, &state->session, state->along);
    if (state->along == AXIS_OF_LES)
        rungs[count++] = 0;
    for (int i = 0; i < route.count; i++) {
        const terrace_model *model = &route.points[i].scalars.model;
        rungs[count++] = state->along == AXIS_OF_LES ? model->les : model->size;
    }
    if (state->along == AXIS_OF_LES)
        rungs[count++] = HUGE_VAL;
    return count;
}

void act_explore_move(State *state, int step) {
    const terrace_model *model = &state->session.model;
    double rungs[SURVEY_CAPACITY + 2];
    const int count = explorer_rungs(state, rungs);
    if (state->along == AXIS_OF_LES)
        set_les(state, next_rung(rungs, count, model->les, step));
    else
        set_size(state, next_rung(rungs, count, model->size, step));
}

void explore_at(State *state, double place) {
    const double wanted = state->along == AXIS_OF_LES ? place * state->session.model.size : place;
    double rungs[SURVEY_CAPACITY + 2] = {0};
    const int count = explorer_rungs(state, rungs);
    double nearest = rungs[0];
    for (int i = 1; i < count; i++)
        nearest = fabs(log(rungs[i] / wanted)) < fabs(log(nearest / wanted)) ? rungs[i] : nearest;
    (state->along == AXIS_OF_LES ? set_les : set_size)(state, nearest);
}
