/* In the plane a top's W and tau_res follow from its sites and bonds, by the scaling of compact
 * islands. On the line each length is solved once. */
#include "physics/film/state.h"

#include <math.h>
#include <stdlib.h>

#include "physics/limit/solution.h"

/* A longer top is scaled from one of this length with the same (les + 1/2)/length. */
enum { LONGEST_SOLVED = 96 };
/* The sides of the islands that are solved: they have some 120 sites, like a usual top. */
enum { SOLVED_SQUARE = 11, SOLVED_HEXAGON = 13 };

static void forget_lines(trc_film_theory *theory) {
    for (; theory->longest > 0; theory->longest--) {
        free(theory->lines[theory->longest]);
        theory->lines[theory->longest] = NULL;
    }
}

void trc_film_theory_release(trc_film_theory *theory) {
    forget_lines(theory);
    for (int lattice = 0; lattice < TRC_LATTICES; lattice++)
        terrace_islands_free(theory->islands[lattice]);
}

terrace_status trc_film_theory_prepare(trc_film_theory *theory, const trc_film_settings *settings,
                                       trc_progress progress) {
    if (settings->les != theory->settings.les)
        forget_lines(theory);
    theory->settings = *settings;
    theory->status = TERRACE_OK;
    if (settings->dim == 1 || theory->islands[settings->lattice])
        return TERRACE_OK;
    const bool square = settings->lattice == TERRACE_LATTICE_SQUARE;
    terrace_model model = trc_model_default(2, square ? SOLVED_SQUARE : SOLVED_HEXAGON, 0);
    model =
        trc_model_reshaped(&model, square ? TERRACE_SQUARE : TERRACE_HEXAGON, settings->lattice);
    model = trc_model_reshaped(&model, TERRACE_DRAWN, settings->lattice); /* which keeps its size */
    model.contact = TERRACE_CONTACT_NEIGHBOURS;
    return trc_islands_alloc(&model, progress, &theory->islands[settings->lattice]);
}

/* Shares a weight among the bins that a site of a top overlaps. */
static void spread(double bins[TRC_PLACE_BINS], int place, int length, double weight) {
    const int from = place * TRC_PLACE_BINS; /* a bin is `length` wide in these units */
    const int to = from + TRC_PLACE_BINS;
    for (int bin = from / length; bin * length < to; bin++)
        bins[bin] +=
            weight * (fmin(to, (bin + 1) * length) - fmax(from, bin * length)) / TRC_PLACE_BINS;
}

static terrace_status solve_line(int length, double les, trc_solved_line *line) {
    const int solved = length < LONGEST_SOLVED ? length : LONGEST_SOLVED;
    const double scale = (double)length / solved;
    terrace_model model =
        trc_model_default(1, solved, (fmin(les, TRC_MAX_LES) + 0.5) / scale - 0.5);
    model.contact = TERRACE_CONTACT_NEIGHBOURS;
    terrace_solution *solution = NULL;
    const terrace_status status = trc_solve_allowing_negative_les(
        &model, TRC_SOLVE_WHERE, trc_progress_whole(NULL, NULL), &solution);
    for (int mode = 0; solution && mode < 2; mode++) {
        line->by_mode[mode] =
            (trc_island){.residence = solution->residence * scale * scale,
                         .total = solution->W[mode] * (mode == TERRACE_INTERACTING ? 1 : scale)};
        for (int place = 0; place < solved; place++)
            spread(line->places[mode], place, solved, solution->normalized_P[mode][place]);
    }
    terrace_solution_free(solution);
    return status;
}

/* On one site the second atom always meets the first. A pair then lasts for (1 + les) tries. */
static void solve_one_site(double les, trc_solved_line *line) {
    const double tries = 1 + fmin(les, TRC_MAX_LES);
    for (int mode = 0; mode < 2; mode++) {
        line->by_mode[mode] =
            (trc_island){.residence = tries / 2, .total = mode == TERRACE_INTERACTING ? 1 : tries};
        spread(line->places[mode], 0, 1, 1);
    }
}

/* NULL after a failure. */
static const trc_solved_line *line_of(trc_film_theory *theory, int length) {
    if (theory->lines[length] || theory->status != TERRACE_OK)
        return theory->lines[length];
    trc_solved_line *line = calloc(1, sizeof *line);
    if (!line)
        theory->status = TERRACE_NO_MEMORY;
    else if (length == 1)
        solve_one_site(theory->settings.les, line);
    else
        theory->status = solve_line(length, theory->settings.les, line);
    if (theory->status != TERRACE_OK) {
        free(line);
        return NULL;
    }
    theory->longest = length > theory->longest ? length : theory->longest;
    return theory->lines[length] = line;
}

static void add_rates(trc_film_theory *theory, const trc_top *top, double rates[2]) {
    const trc_film_settings *settings = &theory->settings;
    const trc_solved_line *line = settings->dim == 1 ? line_of(theory, top->sites) : NULL;
    for (terrace_mode mode = 0; mode < 2 && theory->status == TERRACE_OK; mode++) {
        const trc_island island =
            line ? line->by_mode[mode]
                 : trc_island_with_bonds(theory->islands[settings->lattice], mode, top->sites,
                                         top->bonds, settings->les);
        /* Atoms that can neither leave nor stick meet without end. */
        rates[mode] += mode == TERRACE_NONINTERACTING && isinf(settings->les)
                           ? HUGE_VAL
                           : trc_top_rate(island, mode, top->sites, settings->d_over_f);
    }
}

void trc_film_theory_rates(trc_film_theory *theory, trc_surface *surface, double rates[2]) {
    const int count = trc_surface_list_tops(surface);
    rates[0] = rates[1] = 0;
    for (int i = 0; i < count; i++)
        add_rates(theory, &surface->tops[i], rates);
}

void trc_film_theory_add_places(trc_film_theory *theory, int length, const int places[2],
                                trc_film_counts *counts) {
    const trc_solved_line *line = line_of(theory, length);
    for (int atom = 0; atom < 2; atom++)
        spread(counts->places, places[atom], length, 0.5);
    for (int mode = 0; line && mode < 2; mode++)
        for (int bin = 0; bin < TRC_PLACE_BINS; bin++)
            counts->expected_places[mode][bin] += line->places[mode][bin];
}
