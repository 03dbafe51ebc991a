#include "physics/sample/walker.h"

#include <stdlib.h>

#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>

#include "physics/model/start.h"

struct trc_walker {
    terrace_model model;
    gsl_rng *generator;
    gsl_ran_discrete_t *landing[TRC_ATOMS];
    bool symmetrised;
};

terrace_status trc_walker_alloc(const terrace_model *model, uint32_t seed, trc_walker **walker) {
    trc_start start;
    terrace_status status = trc_start_init(&start, model);
    trc_walker *made = status == TERRACE_OK ? malloc(sizeof *made) : NULL;
    if (made) {
        const size_t sites = trc_model_sites(model);
        *made = (trc_walker){*model,
                             gsl_rng_alloc(gsl_rng_mt19937),
                             {gsl_ran_discrete_preproc(sites, start.density[0]),
                              gsl_ran_discrete_preproc(sites, start.density[1])},
                             start.symmetrised};
    }
    trc_start_release(&start);
    if (made && made->generator && made->landing[0] && made->landing[1]) {
        gsl_rng_set(made->generator, seed);
    } else {
        trc_walker_free(made);
        made = NULL;
        status = status == TERRACE_OK ? TERRACE_NO_MEMORY : status;
    }
    *walker = made;
    return status;
}

void trc_walker_free(trc_walker *walker) {
    if (!walker)
        return;
    gsl_rng_free(walker->generator);
    gsl_ran_discrete_free(walker->landing[0]);
    gsl_ran_discrete_free(walker->landing[1]);
    free(walker);
}

static void notice_meeting(const trc_walker *walker, trc_walk *walk) {
    walk->met = walk->move != TRC_ESCAPED && trc_pair_in_contact(&walk->pair);
    walk->meetings += walk->met;
    walk->ended =
        walk->move == TRC_ESCAPED || (walk->met && walker->model.mode == TERRACE_INTERACTING);
}

trc_walk trc_walker_land(trc_walker *walker) {
    trc_walk walk = {.move = TRC_LANDED};
    const int swap = walker->symmetrised ? (int)gsl_rng_uniform_int(walker->generator, 2) : 0;
    for (int atom = 0; atom < TRC_ATOMS; atom++) {
        const size_t site = gsl_ran_discrete(walker->generator, walker->landing[atom ^ swap]);
        trc_site_coordinates(&walker->model, site, walk.pair.at[atom]);
    }
    notice_meeting(walker, &walk);
    return walk;
}

void trc_walker_hop(trc_walker *walker, trc_walk *walk) {
    if (walk->ended)
        return;
    const terrace_model *model = &walker->model;
    const int choice = (int)gsl_rng_uniform_int(walker->generator, 4 * (unsigned long)model->dim);
    walk->direction = choice % 2 ? 1 : -1;
    walk->atom = choice / 2 % 2;
    walk->axis = choice / 4;
    walk->hop = 2 * walk->axis + choice % 2;
    walk->steps++;

    int *coordinate = &walk->pair.at[walk->atom][walk->axis];
    const int target = *coordinate + walk->direction;
    if (target >= 0 && target < model->size) {
        *coordinate = target;
        walk->move = TRC_HOPPED;
    } else {
        const bool leaves = gsl_ran_bernoulli(walker->generator, trc_model_leak(model));
        walk->move = leaves ? TRC_ESCAPED : TRC_BOUNCED;
    }
    notice_meeting(walker, walk);
}

trc_walk trc_walker_throw(trc_walker *walker, int64_t most_steps, double *counts) {
    trc_walk walk = trc_walker_land(walker);
    for (;;) {
        if (walk.met)
            counts[trc_site_index(&walker->model, walk.pair.at[0])] += 1;
        if (walk.ended || walk.steps >= most_steps)
            return walk;
        trc_walker_hop(walker, &walk);
    }
}
