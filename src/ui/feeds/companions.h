/* The curves drawn beside the live one: the other mode's, and the pins'. One field at a time is
 * made for them, run ahead of the screen, and freed. */
#ifndef UI_FEEDS_COMPANIONS_H
#define UI_FEEDS_COMPANIONS_H

#include "physics/solution.h"
#include "session/session.h"
#include "ui/feeds/worker.h"

typedef struct {
    terrace_model model;
    int64_t horizon;            /* of `when` */
    trc_history *when;          /* NULL if its field did not fit in memory */
    terrace_solution *solution; /* for pins alone */
} Companion;

enum { COMPANION_OTHER_MODE = MAX_PINS, COMPANION_COUNT };

typedef struct {
    Companion slots[COMPANION_COUNT];
    Worker *worker;
    struct {
        int slot, threads;
        bool solve, simulate;
        Companion result;
    } job;
} Companions;

bool companions_start(Companions *companions, void (*wake)(void));
void companions_stop(Companions *companions);

/* Pins are wanted up to `axis_end`, and the other mode up to the session's time. While playing it
 * looks further ahead, and leaves all threads but one to the live field. A NULL session wants
 * nothing. True when a curve has arrived. */
bool companions_follow(Companions *companions, const Session *session, int64_t axis_end,
                       bool playing, int threads);

/* NULL until it has been computed. */
const Companion *companion_of_pin(const Companions *companions, const View *view, int pin);

/* For a moment after a change of model this is still the curve from before, which would otherwise
 * flicker while a key is held. */
const Companion *companion_of_other_mode(const Companions *companions, const terrace_model *model);

#endif
