/* The curves drawn beside the live one: the other mode's, and the pins'. One field at a time is
 * made for them, run ahead of the screen, and freed. */
#ifndef UI_FEEDS_COMPARISONS_H
#define UI_FEEDS_COMPARISONS_H

#include "physics/limit/solution.h"
#include "session/session.h"
#include "ui/feeds/worker.h"

typedef struct {
    terrace_model model;
    int64_t horizon;            /* of `when` */
    trc_history *when;          /* NULL if its field did not fit in memory */
    terrace_solution *solution; /* for pins alone */
} Comparison;

enum { COMPARISON_OTHER_MODE = MAX_PINS, COMPARISON_COUNT };

typedef struct {
    Comparison slots[COMPARISON_COUNT];
    Worker *worker;
    struct {
        int slot, threads;
        bool solve, simulate;
        Comparison result;
    } job;
} Comparisons;

bool comparisons_start(Comparisons *comparisons, void (*wake)(void));
void comparisons_stop(Comparisons *comparisons);

/* Pins are wanted up to `axis_end`, and the other mode up to the session's time. While playing it
 * looks further ahead, and leaves all threads but one to the live field. A NULL session wants
 * nothing. True when a curve has arrived. */
bool comparisons_follow(Comparisons *comparisons, const Session *session, int64_t axis_end,
                        bool playing, int threads);

/* NULL until it has been computed. */
const Comparison *comparison_of_pin(const Comparisons *comparisons, const View *view, int pin);

/* For a moment after a change of model this is still the curve from before, which would otherwise
 * flicker while a key is held. */
const Comparison *comparison_of_other_mode(const Comparisons *comparisons,
                                           const terrace_model *model);

#endif
