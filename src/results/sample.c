#include "results/sample.h"

void sample_release(Sample *sample) {
    trc_walker_free(sample->walker);
    sample->walker = NULL;
}

void sample_follow(Sample *sample, const terrace_model *model, uint32_t seed, int64_t hops) {
    if (!sample->walker || seed != sample->seed || hops < sample->walk.steps ||
        !trc_model_equal(model, &sample->model)) {
        sample_release(sample);
        *sample = (Sample){.model = *model, .seed = seed};
        if (trc_walker_alloc(model, seed, &sample->walker) != TERRACE_OK)
            return;
        sample->last_event = sample->walk = trc_walker_land(sample->walker);
        sample->trail[0] = sample->walk.positions;
    }
    trc_walk *walk = &sample->walk;
    while (walk->steps < hops && walk->steps < SAMPLE_MOST_HOPS && !walk->ended) {
        trc_walker_hop(sample->walker, walk);
        sample->trail[walk->steps % TRAIL_LENGTH] = walk->positions;
        sample->bounces += walk->move == TRC_BOUNCED;
        if (walk->met || walk->move != TRC_HOPPED)
            sample->last_event = *walk;
    }
}

const trc_positions *sample_trail(const Sample *sample, int age) {
    if (age >= TRAIL_LENGTH || age > sample->walk.steps)
        return NULL;
    return &sample->trail[(sample->walk.steps - age) % TRAIL_LENGTH];
}
