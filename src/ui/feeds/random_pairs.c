#include "ui/feeds/random_pairs.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/threads.h"
#include "physics/evolve/spectrum.h"
#include "physics/numeric/linear.h"

/* About ten seconds of work in all, and a tenth of a second for a round. */
static const int64_t MOST_STEPS = 1000000000;
static const int64_t ROUND_STEPS = 10000000;
static const int64_t LONGEST_WALK = 100000000;
static const double SECONDS_BETWEEN_ROUNDS = 0.2;

static terrace_status run(void *context, trc_progress progress) {
    RandomPairs *random_pairs = context;
    Tally *tally = &random_pairs->job.tally;
    const int64_t last_step = tally->steps + ROUND_STEPS;
    while (tally->pairs < random_pairs->job.goal && tally->steps < last_step) {
        tally->steps += trc_walker_throw(random_pairs->job.walker, INT64_MAX, tally->counts).steps;
        tally->pairs++;
        if (!trc_progress_report(progress, 0))
            return TERRACE_CANCELLED;
    }
    return TERRACE_OK;
}

bool random_pairs_start(RandomPairs *random_pairs, void (*wake)(void)) {
    *random_pairs = (RandomPairs){0};
    random_pairs->worker = worker_start(run, random_pairs, wake);
    return random_pairs->worker;
}

static void forget(RandomPairs *random_pairs) {
    free(random_pairs->tally.counts);
    free(random_pairs->job.tally.counts);
    trc_walker_free(random_pairs->job.walker);
    random_pairs->tally = random_pairs->job.tally = (Tally){0};
    random_pairs->job.walker = NULL;
    random_pairs->growing = false;
}

void random_pairs_stop(RandomPairs *random_pairs) {
    worker_stop(random_pairs->worker);
    forget(random_pairs);
}

bool random_pairs_can_finish(const terrace_model *model) {
    return model->mode == TERRACE_INTERACTING ||
           (!isinf(model->les) && trc_settling_time(model) < LONGEST_WALK);
}

static void begin(RandomPairs *random_pairs, const terrace_model *model, uint32_t seed) {
    random_pairs->tally = (Tally){*model, seed, .counts = trc_doubles(trc_model_sites(model))};
    random_pairs->job.tally = (Tally){*model, seed, .counts = trc_doubles(trc_model_sites(model))};
    random_pairs->growing = random_pairs->tally.counts && random_pairs->job.tally.counts &&
                            trc_walker_alloc(model, seed, &random_pairs->job.walker) == TERRACE_OK;
}

bool random_pairs_follow(RandomPairs *random_pairs, const terrace_model *model, uint32_t seed) {
    Tally *tally = &random_pairs->tally;
    terrace_status status = TERRACE_OK;
    const bool arrived = worker_collect(random_pairs->worker, &status);
    if (arrived) {
        tally->pairs = random_pairs->job.tally.pairs;
        tally->steps = random_pairs->job.tally.steps;
        memcpy(tally->counts, random_pairs->job.tally.counts,
               trc_model_sites(&tally->model) * sizeof *tally->counts);
        random_pairs->growing = tally->pairs < MOST_PAIRS && tally->steps < MOST_STEPS;
    }
    if (worker_is_busy(random_pairs->worker))
        return false;
    if (!model || seed != tally->seed || !trc_model_equal(model, &tally->model)) {
        forget(random_pairs);
        if (model && random_pairs_can_finish(model))
            begin(random_pairs, model, seed);
    }
    if (random_pairs->growing && seconds_now() >= random_pairs->next_round) {
        random_pairs->job.goal = (int64_t)fmin(10 + 1.2 * (double)tally->pairs, MOST_PAIRS);
        random_pairs->next_round = seconds_now() + SECONDS_BETWEEN_ROUNDS;
        worker_submit(random_pairs->worker);
    }
    return arrived;
}
