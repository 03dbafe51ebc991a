#include "results/player.h"

#include <math.h>

#include "physics/evolve/spectrum.h"

static const double FIRST_RATE = 2;
static const double WALKER_RATE = 5;
static const double PLAY_SECONDS = 30;
/* A slow frame makes up for no more than this, so that the next is no slower. */
static const double LONGEST_FRAME = 0.25;

void player_start(Player *player, const Session *session, double now) {
    player->playing = true;
    player->owed = 0.5;
    player->last = now;
    player->overrun = session->t >= trc_settling_time(&session->model) ? 2 * session->t : 0;
}

/* dt/ds = r + k t reaches the end T after S seconds when k = ln(1 + k T/r)/S. */
double player_rate(const Player *player, const Session *session) {
    if (session->view.walker)
        return ldexp(WALKER_RATE, player->speed);
    const double end = (double)trc_settling_time(&session->model);
    double growth = 1;
    for (int i = 0; i < 8; i++)
        growth = log1p(growth * end / FIRST_RATE) / PLAY_SECONDS;
    return ldexp(FIRST_RATE + growth * (double)session->t, player->speed);
}

bool player_advance(Player *player, Session *session, double now) {
    const double settled =
        fmax((double)trc_settling_time(&session->model), (double)player->overrun);
    const double end = fmin(session->view.walker ? HUGE_VAL : settled, (double)TRC_MAX_TIME);
    const double t = (double)session->t;
    if (t >= end)
        return false;
    player->owed += player_rate(player, session) * fmin(now - player->last, LONGEST_FRAME);
    player->last = now;
    session->t = (int64_t)fmin(t + floor(player->owed), end);
    player->owed -= floor(player->owed);
    return true;
}

/* The next of 1, 2, 5, 10, 20 ... at or above t. */
static double round_time(double t) {
    const double decade = pow(10, floor(log10(t)));
    return decade * (t <= decade ? 1 : t <= 2 * decade ? 2 : t <= 5 * decade ? 5 : 10);
}

int64_t time_axis_end(const terrace_model *model, int64_t t, TimeAxes axes) {
    const bool logarithmic = axes == AXES_LOG_LOG || axes == AXES_INVERSE;
    const double reached = fmax((double)t, logarithmic ? 100 : 20);
    const double round_end = logarithmic ? pow(10, ceil(log10(reached))) : round_time(reached);
    const double settled = (double)trc_settling_time(model);
    return (int64_t)fmin(round_end, fmax((double)t, settled));
}
