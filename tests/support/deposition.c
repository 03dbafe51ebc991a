#include "support/deposition.h"

#include <gsl/gsl_randist.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

enum { REACH = 48, WIDTH = 2 * REACH + 1, PLACES = WIDTH * WIDTH, MOST_ATOMS = 256 };

static const int NEIGHBOURS[6] = {1, -1, WIDTH, -WIDTH, WIDTH - 1, 1 - WIDTH};

/* The island of n sites is the n places nearest to a point that lies a little off the lattice. */
typedef struct {
    int places[PLACES]; /* by rank */
    int ranks[PLACES];  /* by place */
} Spiral;

static double distance_squared(int place) {
    const int column = place / WIDTH;
    const double x = column - REACH + 0.21;
    const double y = place % WIDTH - REACH + 0.13;
    return x * x + x * y + y * y;
}

static int compare_distances(const void *a, const void *b) {
    const double difference = distance_squared(*(const int *)a) - distance_squared(*(const int *)b);
    return (difference > 0) - (difference < 0);
}

static bool is_covered(const Deposition *deposition, const Spiral *spiral, gsl_rng *generator) {
    const double duration = deposition->dose / deposition->flux;
    const double landing_rate = deposition->flux * deposition->sites;
    int atoms[MOST_ATOMS] = {0};
    int count = 0;
    /* Atoms land on the final island's area, and count only where the island is by then. */
    for (double t = 0;;) {
        const double rate = landing_rate + count * deposition->hop_rate;
        t += gsl_ran_exponential(generator, 1 / rate);
        if (t > duration)
            return false;
        const double share = deposition->grown_from + (1 - deposition->grown_from) * t / duration;
        const double present = share * deposition->sites - 0.5;
        const double event = gsl_rng_uniform(generator) * rate - landing_rate;
        int mover = count;
        if (event < 0) {
            const int rank = (int)gsl_rng_uniform_int(generator, (unsigned long)deposition->sites);
            if (rank > present || count == MOST_ATOMS)
                continue;
            atoms[count++] = spiral->places[rank];
        } else {
            const int move = (int)fmin(6 * event / deposition->hop_rate, 6 * count - 1);
            mover = move / 6;
            const int target = atoms[mover] + NEIGHBOURS[move % 6];
            if (spiral->ranks[target] > present) {
                if (gsl_rng_uniform(generator) * (1 + deposition->les) < 1)
                    atoms[mover] = atoms[--count];
                continue;
            }
            atoms[mover] = target;
        }
        for (int other = 0; other < count; other++)
            if (other != mover && atoms[other] == atoms[mover])
                return true;
    }
}

int count_covered_islands(const Deposition *deposition, int islands, gsl_rng *generator) {
    static Spiral spiral;
    for (int place = 0; place < PLACES; place++)
        spiral.places[place] = place;
    qsort(spiral.places, PLACES, sizeof *spiral.places, compare_distances);
    for (int rank = 0; rank < PLACES; rank++)
        spiral.ranks[spiral.places[rank]] = rank;
    int covered = 0;
    for (int island = 0; island < islands; island++)
        covered += is_covered(deposition, &spiral, generator);
    return covered;
}
