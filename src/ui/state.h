/* All that the visualizer knows. Keys change it, feeds follow it, and panels draw it. */
#ifndef UI_STATE_H
#define UI_STATE_H

#include "results/player.h"
#include "session/theme.h"
#include "session/tour.h"
#include "ui/dialog.h"
#include "ui/editor.h"
#include "ui/feeds/comparisons.h"
#include "ui/feeds/frames.h"
#include "ui/feeds/histogram.h"
#include "ui/feeds/reader.h"
#include "ui/message.h"
#include "ui/model_panel.h"

/* A session to go back to, and how it was being watched. */
typedef struct {
    bool held;
    Session session;
    Theme theme;
    Player player;
    bool notes_open;
} Earlier;

typedef struct {
    Session session;
    Theme theme;
    Player player;
    Message message;
    Dialog dialog;
    ModelPanel model_panel;
    Editor editor;
    bool notes_open, quitting;
    terrace_model drawing; /* the latest drawn terrace, at the size it was made; or all zero */

    Tour tour; /* no lessons while there is none */
    int lesson;
    Earlier before_tour;
    char offered_tour[NAME_CAPACITY]; /* until the next key, Enter starts it */

    Earlier before_work; /* what cancelling the computation in progress goes back to */
    bool loading;        /* that computation is of a session just opened */
    double behind_since; /* the screen has lagged behind the session; infinite if it does not */

    int threads;
    FieldChoice field; /* for exports */
    uint64_t store_budget;
    Store store;
    FrameFeed frames;
    ComparisonFeed comparisons;
    HistogramFeed histogram;
    Reader reader;
    Sample sample;
    Results results;
} State;

/* ---- state.c: changes to the session */

/* Refuses, with a warning, a model that cannot be solved. */
bool state_admits(State *state, const terrace_model *model);
bool state_set_model(State *state, const terrace_model *model);

/* Keeps the session's terrace in `drawing`, if it is drawn and no scaled copy of that. */
void state_keep_drawing(State *state);

/* Takes over the session's contents. */
void state_load(State *state, Session *session, bool playing);

/* The same for a file that the user opened: it ends a tour, and brings its theme. */
void state_open(State *state, Session *session);

/* Uses the theme that the session names, or says why not. */
void adopt_session_theme(State *state);

/* Gives up on the computation in progress. False if there is nothing to go back to. */
bool state_revert(State *state);

/* Takes over the tour. Each lesson is loaded as a session, and the user's own waits until the end.
 */
void tour_begin(State *state, Tour *tour);
void tour_show_lesson(State *state, int lesson);
void tour_end(State *state);

static inline bool state_is_touring(const State *state) {
    return state->tour.count > 0;
}

/* ---- state_update.c: the feeds and the clock */

/* `wake` is called from other threads. Stop it whether or not this succeeds. */
bool state_start(State *state, terrace_method method, FieldChoice field, void (*wake)(void),
                 Failure *failure);
void state_stop(State *state);

/* Collects results, runs the clock and hands out work. Sets *changed if the screen would differ.
 * False if there is nothing that can be shown. */
bool state_update(State *state, bool *changed, Failure *failure);

/* What the screen shows. It holds until the next state_update. */
static inline const Results *state_results(const State *state) {
    return &state->results;
}

/* To be called after each frame, so that no warning is taken away unseen. */
void state_note_drawn(State *state);

/* Whether all that the session shows has been computed. */
bool state_is_complete(const State *state);

/* Whether the screen may change without an event. */
bool state_is_active(const State *state);

typedef enum {
    ACTIVITY_PAUSED,
    ACTIVITY_PLAYING,
    ACTIVITY_COMPUTING,
    ACTIVITY_EXPLORING,
    ACTIVITY_FILLING_IN, /* the explorer's curves */
    ACTIVITY_EXPORTING,
    ACTIVITY_OPENING
} ActivityKind;

typedef struct {
    ActivityKind kind;
    double fraction; /* done, while computing or exporting */
    int64_t t;       /* the time to show: in play, that of the picture */
} Activity;

Activity state_activity(const State *state);

/* After the screen has closed: waits for the exports that remain, and names a slow one on standard
 * error. False if one fails, or failed unseen before. */
bool state_finish_exports(State *state, Failure *failure);

#endif
