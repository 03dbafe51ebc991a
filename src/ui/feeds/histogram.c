#include "ui/feeds/histogram.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/threads.h"
#include "physics/numeric/linear.h"

/* About ten seconds of work in all, and a tenth of a second for a round. */
static const int64_t MOST_STEPS = 1000000000;
static const int64_t ROUND_STEPS = 10000000;
static const double SECONDS_BETWEEN_ROUNDS = 0.2;

static terrace_status run(void *context, trc_progress progress) {
    HistogramFeed *feed = context;
    return tally_grow(&feed->job.grown, &feed->job.model, feed->job.seed, feed->job.walks,
                      feed->job.steps, progress);
}

bool histogram_start(HistogramFeed *feed, void (*wake)(void)) {
    feed->worker = worker_start(run, feed, wake);
    return feed->worker;
}

static void forget(HistogramFeed *feed) {
    free(feed->shown.counts);
    feed->shown = (Tally){0};
    tally_release(&feed->job.grown);
    feed->growing = false;
}

void histogram_stop(HistogramFeed *feed) {
    worker_stop(feed->worker);
    forget(feed);
}

static void copy_round(HistogramFeed *feed) {
    const Tally *grown = &feed->job.grown.tally;
    feed->shown.pairs = grown->pairs;
    feed->shown.steps = grown->steps;
    memcpy(feed->shown.counts, grown->counts, trc_box_sites(&grown->model) * sizeof(double));
}

bool histogram_follow(HistogramFeed *feed, const terrace_model *model, uint32_t seed) {
    Tally *shown = &feed->shown;
    terrace_status status = TERRACE_OK;
    const bool arrived = worker_collect(feed->worker, &status);
    if (arrived && status == TERRACE_OK)
        copy_round(feed);
    if (arrived)
        feed->growing =
            status == TERRACE_OK && shown->pairs < MOST_WALKS && shown->steps < MOST_STEPS;
    if (worker_is_busy(feed->worker))
        return false;
    if (shown->counts && !(model && tally_is_for(shown, model, seed)))
        forget(feed);
    if (model && !shown->counts) {
        *shown =
            (Tally){.model = *model, .seed = seed, .counts = trc_doubles(trc_box_sites(model))};
        feed->growing = shown->counts;
    }
    if (feed->growing && seconds_now() >= feed->next_round) {
        feed->job.model = shown->model;
        feed->job.seed = shown->seed;
        feed->job.walks = (int64_t)fmin(10 + 1.2 * (double)shown->pairs, MOST_WALKS);
        feed->job.steps = shown->steps + ROUND_STEPS;
        feed->next_round = seconds_now() + SECONDS_BETWEEN_ROUNDS;
        worker_submit(feed->worker);
    }
    return arrived;
}
