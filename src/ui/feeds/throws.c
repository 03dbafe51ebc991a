#include "ui/feeds/throws.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "physics/linear.h"
#include "physics/spectrum.h"
#include "session/threads.h"

/* About ten seconds of work in all, and a tenth of a second for a round. */
static const int64_t MOST_STEPS = 1000000000;
static const int64_t ROUND_STEPS = 10000000;
static const int64_t LONGEST_WALK = 100000000;
static const double SECONDS_BETWEEN_ROUNDS = 0.2;

static terrace_status run(void *context, trc_progress progress) {
    Throws *throws = context;
    Tally *tally = &throws->job.tally;
    const int64_t last_step = tally->steps + ROUND_STEPS;
    while (tally->pairs < throws->job.goal && tally->steps < last_step) {
        tally->steps += trc_walker_throw(throws->job.walker, INT64_MAX, tally->counts).steps;
        tally->pairs++;
        if (!trc_progress_report(progress, 0))
            return TERRACE_CANCELLED;
    }
    return TERRACE_OK;
}

bool throws_start(Throws *throws, void (*wake)(void)) {
    *throws = (Throws){0};
    throws->worker = worker_start(run, throws, wake);
    return throws->worker;
}

static void forget(Throws *throws) {
    free(throws->tally.counts);
    free(throws->job.tally.counts);
    trc_walker_free(throws->job.walker);
    throws->tally = throws->job.tally = (Tally){0};
    throws->job.walker = NULL;
    throws->growing = false;
}

void throws_stop(Throws *throws) {
    worker_stop(throws->worker);
    forget(throws);
}

bool throws_can_finish(const terrace_model *model) {
    return model->mode == TERRACE_INTERACTING ||
           (!isinf(model->les) && trc_settling_time(model) < LONGEST_WALK);
}

static void begin(Throws *throws, const terrace_model *model, uint32_t seed) {
    throws->tally = (Tally){*model, seed, .counts = trc_doubles(trc_model_sites(model))};
    throws->job.tally = (Tally){*model, seed, .counts = trc_doubles(trc_model_sites(model))};
    throws->growing = throws->tally.counts && throws->job.tally.counts &&
                      trc_walker_alloc(model, seed, &throws->job.walker) == TERRACE_OK;
}

bool throws_follow(Throws *throws, const terrace_model *model, uint32_t seed) {
    Tally *tally = &throws->tally;
    terrace_status status = TERRACE_OK;
    const bool arrived = worker_collect(throws->worker, &status);
    if (arrived) {
        tally->pairs = throws->job.tally.pairs;
        tally->steps = throws->job.tally.steps;
        memcpy(tally->counts, throws->job.tally.counts,
               trc_model_sites(&tally->model) * sizeof *tally->counts);
        throws->growing = tally->pairs < MOST_PAIRS && tally->steps < MOST_STEPS;
    }
    if (worker_is_busy(throws->worker))
        return false;
    if (!model || seed != tally->seed || !trc_model_equal(model, &tally->model)) {
        forget(throws);
        if (model && throws_can_finish(model))
            begin(throws, model, seed);
    }
    if (throws->growing && seconds_now() >= throws->next_round) {
        throws->job.goal = (int64_t)fmin(10 + 1.2 * (double)tally->pairs, MOST_PAIRS);
        throws->next_round = seconds_now() + SECONDS_BETWEEN_ROUNDS;
        worker_submit(throws->worker);
    }
    return arrived;
}
