#include "physics/film/surface.h"

#include <math.h>
#include <stdlib.h>

terrace_status trc_film_settings_check(const trc_film_settings *settings) {
    const bool has_lattice =
        (settings->dim == 2 && settings->lattice == TERRACE_LATTICE_TRIANGULAR) ||
        ((settings->dim == 1 || settings->dim == 2) && settings->lattice == TERRACE_LATTICE_SQUARE);
    const bool has_rates = settings->les >= 0 &&
                           (settings->les <= TRC_MAX_LES || isinf(settings->les)) &&
                           settings->d_over_f >= 1 && settings->d_over_f <= TRC_MAX_D_OVER_F;
    const bool has_method =
        settings->method == TERRACE_METHOD_AUTO || settings->method == TERRACE_METHOD_STEP;
    if (!has_lattice || !has_rates || !has_method || settings->size < TRC_MIN_FILM_SIZE ||
        settings->slide < 0 || settings->slide > TRC_MAX_SLIDE)
        return TERRACE_INVALID;
    return settings->size > trc_largest_film_size(settings->dim) ? TERRACE_TOO_LARGE : TERRACE_OK;
}

bool trc_film_settings_equal(const trc_film_settings *a, const trc_film_settings *b) {
    return a->dim == b->dim && a->size == b->size && a->lattice == b->lattice && a->les == b->les &&
           a->d_over_f == b->d_over_f && a->slide == b->slide && a->seed == b->seed &&
           a->method == b->method;
}

trc_film_snapshot *trc_film_snapshot_alloc(const trc_film_snapshot *plan) {
    trc_film_snapshot *made = malloc(sizeof *made);
    if (!made)
        return NULL;
    *made = *plan;
    made->heights = calloc((size_t)trc_film_sites(&plan->settings), sizeof *made->heights);
    made->atoms = calloc((size_t)plan->atom_count + 1, sizeof *made->atoms);
    made->history = calloc((size_t)plan->sample_count + 1, sizeof *made->history);
    made->marks = calloc((size_t)plan->mark_count + 1, sizeof *made->marks);
    if (made->heights && made->atoms && made->history && made->marks)
        return made;
    trc_film_snapshot_free(made);
    return NULL;
}

void trc_film_snapshot_free(trc_film_snapshot *snapshot) {
    if (!snapshot)
        return;
    free(snapshot->heights);
    free(snapshot->atoms);
    free(snapshot->history);
    free(snapshot->marks);
    free(snapshot);
}

uint64_t trc_film_snapshot_bytes(const trc_film_snapshot *snapshot) {
    return (size_t)trc_film_sites(&snapshot->settings) * sizeof *snapshot->heights +
           (size_t)snapshot->atom_count * sizeof *snapshot->atoms +
           (size_t)snapshot->sample_count * sizeof *snapshot->history +
           (size_t)snapshot->mark_count * sizeof *snapshot->marks;
}

terrace_status trc_film_tops(const trc_film_snapshot *snapshot, trc_top **tops, int *count) {
    trc_surface surface;
    const bool made = trc_surface_init(&surface, &snapshot->settings, snapshot->heights);
    *tops = NULL;
    *count = 0;
    if (made) {
        *count = trc_surface_list_tops(&surface);
        *tops = surface.tops;
        surface.tops = NULL;
    }
    trc_surface_release(&surface);
    return made ? TERRACE_OK : TERRACE_NO_MEMORY;
}

terrace_status trc_film_top_at(const trc_film_snapshot *snapshot, int site, trc_top *top,
                               int **sites) {
    trc_surface surface;
    const bool made = trc_surface_init(&surface, &snapshot->settings, snapshot->heights);
    *sites = NULL;
    if (made) {
        *top = trc_surface_top_at(&surface, site, surface.sites);
        *sites = surface.queue;
        surface.queue = NULL;
    }
    trc_surface_release(&surface);
    return made ? TERRACE_OK : TERRACE_NO_MEMORY;
}

static int coordinate(int site, int side, int axis) {
    return axis == 0 ? site / side : site % side;
}

/* How many rows across an axis the sites cover, and the first of them. */
static int extent(const int *sites, int count, int side, int axis, int *first) {
    bool covered[TRC_MAX_FILM_PLANE] = {false};
    for (int i = 0; i < count; i++)
        covered[coordinate(sites[i], side, axis)] = true;
    int rows = 0;
    for (int row = 0; row < side; row++) {
        rows += covered[row];
        if (covered[row] && !covered[(row + side - 1) % side])
            *first = row;
    }
    return rows;
}

static terrace_status draw_top(const int *sites, int count, int side, terrace_model *model) {
    int first[TRC_MAX_DIM] = {0};
    const int rows[TRC_MAX_DIM] = {extent(sites, count, side, 0, &first[0]),
                                   extent(sites, count, side, 1, &first[1])};
    model->shape = TERRACE_DRAWN;
    model->size = rows[0] > rows[1] ? rows[0] : rows[1];
    if (model->size == side || model->size > TRC_MAX_MASK_SIZE)
        return TERRACE_TOO_LARGE;
    for (int i = 0; i < count; i++) {
        int at[TRC_MAX_DIM];
        for (int axis = 0; axis < TRC_MAX_DIM; axis++)
            at[axis] = (coordinate(sites[i], side, axis) - first[axis] + side) % side +
                       (model->size - rows[axis]) / 2;
        trc_mask_set(&model->mask, at[0], at[1], true);
    }
    return TERRACE_OK;
}

terrace_status trc_film_top_model(const trc_film_snapshot *snapshot, int site,
                                  terrace_model *model) {
    const trc_film_settings *settings = &snapshot->settings;
    trc_top top;
    int *sites = NULL;
    terrace_status status = trc_film_top_at(snapshot, site, &top, &sites);
    if (status == TERRACE_OK && (top.bonds == 0 || top.sites < 2))
        status = TERRACE_INVALID;
    if (status == TERRACE_OK) {
        *model = trc_model_default(settings->dim, top.sites, settings->les);
        model->lattice = settings->lattice;
        model->contact = TERRACE_CONTACT_NEIGHBOURS;
    }
    if (status == TERRACE_OK && settings->dim == 2)
        status = draw_top(sites, top.sites, settings->size, model);
    free(sites);
    return status;
}
