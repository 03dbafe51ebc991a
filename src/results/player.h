/* The clock of play: slow enough at first to see single steps, then ever faster. */
#ifndef RESULTS_PLAYER_H
#define RESULTS_PLAYER_H

#include "session/session.h"

enum { SLOWEST_SPEED = -4, FASTEST_SPEED = 12 };

typedef struct {
    bool playing;
    int speed;       /* doublings of the usual pace */
    double owed;     /* the part of a step that has built up */
    double last;     /* when the clock was last read */
    int64_t overrun; /* play begun after the end goes on to here */
} Player;

void player_start(Player *player, const Session *session, double now);

/* Steps a second. */
double player_rate(const Player *player, const Session *session);

/* Moves the session's time on. False if it has come to where nothing more changes. */
bool player_advance(Player *player, Session *session, double now);

/* Where the time axis of Q(t) ends: a round number that changes seldom during play. */
int64_t time_axis_end(const terrace_model *model, int64_t t, TimeAxes axes);

#endif
