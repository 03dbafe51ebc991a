/* All that the visualizer knows. Keys change it, feeds follow it, and panels draw it. */
#ifndef UI_STATE_H
#define UI_STATE_H

#include "physics/evolve/spectrum.h"
#include "results/player.h"
#include "results/sample.h"
#include "session/settings.h"
#include "session/theme.h"
#include "session/tour.h"
#include "ui/dialog.h"
#include "ui/feeds/comparisons.h"
#include "ui/feeds/live.h"
#include "ui/feeds/random_pairs.h"
#include "ui/feeds/survey.h"

typedef struct {
    Tour tour; /* no lessons while there is none */
    int lesson;
    Session saved;
    Player player;
    bool was_exploring, notes_were_open;
} Guide;

typedef struct {
    char text[sizeof(Failure)];
    bool warning;
    double shown; /* since when */
} Message;

typedef struct {
    Session session;
    Session replaced; /* while `loading`: what a cancelled open goes back to */
    bool loading;
    double behind_since; /* the screen has lagged behind the session; infinite if it does not */
    Theme theme;
    Player player;
    Dialog dialog;
    Guide guide;
    Message message;
    bool notes_open, exploring, quitting;
    ExplorerAxis along;
    int threads;

    Live live;
    Comparisons comparisons;
    Sample sample;
    RandomPairs random_pairs;
    Survey survey;
    Results results;
} State;

/* `wake` is called from other threads. Stop it whether or not this succeeds. */
bool state_start(State *state, terrace_method method, FieldChoice field, void (*wake)(void),
                 Failure *failure);
void state_stop(State *state);

void state_say(State *state, const char *format, ...) PRINTF_LIKE(2);
void state_warn(State *state, const Failure *failure);

/* Refuses, with a warning, a model whose field would not fit in memory. */
bool state_admits(State *state, const terrace_model *model);
bool state_set_model(State *state, const terrace_model *model);

/* Another size. A point start keeps its sites if they still exist. */
bool state_set_size(State *state, int size);

/* Takes over the session's contents. */
void state_load(State *state, Session *session, bool playing);

/* Gives up on the work in hand and returns to what is on screen. */
void state_revert(State *state);

/* Collects results, runs the clock and hands out work. Sets *changed if the screen would differ.
 * False if there is nothing that can be shown. */
bool state_update(State *state, bool *changed, Failure *failure);

/* Whether the screen may change without an event. */
bool state_is_active(const State *state);

/* What the screen shows. It holds until the next state_update. */
static inline const Results *state_results(const State *state) {
    return &state->results;
}

static inline int64_t time_axis_end(const terrace_model *model, int64_t t, TimeAxes axes) {
    return end_of_time_axis(trc_settling_time(model), t, axes);
}

static inline bool state_is_touring(const State *state) {
    return state->guide.tour.count > 0;
}

#endif
