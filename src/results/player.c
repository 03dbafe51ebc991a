#include "results/player.h"

#include <math.h>

static const double FIRST_RATE = 2;
static const double WALKER_RATE = 5;
static const double PLAY_SECONDS = 30;
/* After a slow frame the clock catches up by no more than this, so that the next is no slower. */
static const double LONGEST_FRAME = 0.25;

/* dt/ds = r + k t reaches the end T after S seconds when k = ln(1 + k T/r)/S. */
Pace pace_of(const Results *results) {
    if (results->sample || !results->snapshot)
        return (Pace){.first_rate = WALKER_RATE, .end = TRC_MAX_TIME};
    double growth = 1;
    for (int i = 0; i < 8; i++)
        growth = log1p(growth * (double)results->settling_time / FIRST_RATE) / PLAY_SECONDS;
    return (Pace){.first_rate = FIRST_RATE, .growth = growth, .end = results->settling_time};
}

double pace_seconds_until(Pace pace, int64_t t) {
    const double steady = (double)t / pace.first_rate;
    return pace.growth > 0 ? log1p(pace.growth * steady) / pace.growth : steady;
}

int64_t pace_time_after(Pace pace, double seconds) {
    const double steady = pace.growth > 0 ? expm1(pace.growth * seconds) / pace.growth : seconds;
    return llround(fmin(pace.first_rate * steady, (double)TRC_MAX_TIME));
}

void player_start(Player *player, const Session *session, double now) {
    player->playing = true;
    player->part_step = 0.5;
    player->last = now;
    player->started_at = session->t;
}

double player_rate(const Player *player, const Session *session) {
    return ldexp(player->pace.first_rate + player->pace.growth * (double)session->t, player->speed);
}

bool player_advance(Player *player, Session *session, double now) {
    const int64_t settled =
        player->started_at >= player->pace.end ? 2 * player->started_at : player->pace.end;
    const double end = fmin((double)settled, (double)TRC_MAX_TIME);
    const double t = (double)session->t;
    if (t >= end)
        return false;
    player->part_step += player_rate(player, session) * fmin(now - player->last, LONGEST_FRAME);
    player->last = now;
    session->t = (int64_t)fmin(t + floor(player->part_step), end);
    player->part_step -= floor(player->part_step);
    return true;
}

/* The next of 1, 2, 5, 10, 20 ... at or above t. */
static double round_time(double t) {
    const double decade = pow(10, floor(log10(t)));
    return decade * (t <= decade ? 1 : t <= 2 * decade ? 2 : t <= 5 * decade ? 5 : 10);
}

int64_t end_of_time_axis(int64_t settling_time, int64_t t, TimeAxes axes) {
    const bool logarithmic = axes == AXES_LOG_LOG || axes == AXES_INVERSE;
    const double reached = fmax((double)t, logarithmic ? 100 : 20);
    const double round_end = logarithmic ? pow(10, ceil(log10(reached))) : round_time(reached);
    return (int64_t)fmin(round_end, fmax((double)t, (double)settling_time));
}
