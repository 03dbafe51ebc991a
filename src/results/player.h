/* The pace of play: slow enough at first to see single steps, then ever faster. */
#ifndef RESULTS_PLAYER_H
#define RESULTS_PLAYER_H

#include "results/results.h"

/* Steps a second at time t: first_rate + growth t. */
typedef struct {
    double first_rate, growth;
    int64_t end; /* where nothing more changes */
} Pace;

/* With a sample walker it is steady, so that each hop can be seen, and has no end. */
Pace pace_of(const Results *results);

/* The seconds of play from 0 to t, and the inverse. */
double pace_seconds_until(Pace pace, int64_t t);
int64_t pace_time_after(Pace pace, double seconds);

enum { SLOWEST_SPEED = -4, FASTEST_SPEED = 12 };

/* The clock of the visualizer. */
typedef struct {
    bool playing;
    Pace pace;
    int speed;          /* doublings of the pace */
    double part_step;   /* the fraction of a step that has built up */
    double last;        /* when the clock was last read */
    int64_t started_at; /* play that began after the end goes on to twice this time */
} Player;

void player_start(Player *player, const Session *session, double now);

/* Steps a second. */
double player_rate(const Player *player, const Session *session);

/* Moves the session's time on. False if it has come to where nothing more changes. */
bool player_advance(Player *player, Session *session, double now);

/* Where the time axis of Q(t) ends: a round number that changes seldom during play. */
int64_t end_of_time_axis(int64_t settling_time, int64_t t, TimeAxes axes);

#endif
