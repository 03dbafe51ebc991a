/* The film for the rest of this source tree: plain settings in, and a snapshot out. */
#ifndef PHYSICS_FILM_FILM_H
#define PHYSICS_FILM_FILM_H

#include <terrace/film.h>

#include "physics/model/model.h"
#include "physics/numeric/progress.h"

enum {
    TRC_MIN_FILM_SIZE = 16,
    TRC_MAX_FILM_LINE = 65536,
    TRC_MAX_FILM_PLANE = 1024,
    TRC_MAX_SLIDE = 64,
    TRC_MAX_DOSE = 1000,
    TRC_MAX_HEIGHT = (1 << 14) - 1 /* 1000 monolayers reach about 1200 */
};
#define TRC_MAX_D_OVER_F 1e12

/* All that decides a film, but for its dose. */
typedef struct {
    int dim, size;
    terrace_lattice lattice; /* TERRACE_LATTICE_SQUARE on the line */
    int slide;
    double les, d_over_f;
    uint32_t seed;
    terrace_method method;
} trc_film_settings;

/* TERRACE_TOO_LARGE for a size past the limit, and TERRACE_INVALID for any other fault. */
terrace_status trc_film_settings_check(const trc_film_settings *settings);
bool trc_film_settings_equal(const trc_film_settings *a, const trc_film_settings *b);

static inline int trc_largest_film_size(int dim) {
    return dim == 1 ? TRC_MAX_FILM_LINE : TRC_MAX_FILM_PLANE;
}

static inline int trc_film_sites(const trc_film_settings *settings) {
    return settings->dim == 1 ? settings->size : settings->size * settings->size;
}

enum { TRC_PLACE_BINS = 20, TRC_MAX_NUCLEATION_MARKS = 100000 };

typedef struct {
    int64_t hops, nucleations, top_nucleations;
    /* On the line: the nucleations on tops by their place from one edge to the other, and where
     * each mode's P would have put them. */
    double places[TRC_PLACE_BINS], expected_places[2][TRC_PLACE_BINS];
} trc_film_counts;

/* Each free atom counts on its site. The intensity is the squared mean of (-1)^height. */
typedef struct {
    double dose, roughness, intensity;
    double top_nucleations, expected[2];
} trc_film_sample;

typedef struct {
    int site, level; /* the height on which the pair met */
    bool on_top;
} trc_nucleation;

typedef struct {
    int site; /* one of its own */
    int sites, bonds, height;
} trc_top;

/* A film at one dose as plain data, which outlives the film and may go to another thread. */
typedef struct {
    trc_film_settings settings;
    trc_film_counts counts;
    int *heights;             /* none above TRC_MAX_HEIGHT */
    int *atoms;               /* the sites of the free ones; those that rest come last */
    trc_film_sample *history; /* from dose 0; the last is the present */
    trc_nucleation *marks;    /* on the line: the first TRC_MAX_NUCLEATION_MARKS nucleations */
    int atom_count, resting_count, sample_count, mark_count;
} trc_film_snapshot;

/* Zeroed arrays of the lengths that `plan` gives. NULL if memory runs out. */
trc_film_snapshot *trc_film_snapshot_alloc(const trc_film_snapshot *plan);
void trc_film_snapshot_free(trc_film_snapshot *snapshot);

uint64_t trc_film_snapshot_bytes(const trc_film_snapshot *snapshot);

/* The level region at a site, as trc_surface_top_at gives it. The caller frees *sites. */
terrace_status trc_film_top_at(const trc_film_snapshot *snapshot, int site, trc_top *top,
                               int **sites);

/* The caller frees *tops. */
terrace_status trc_film_tops(const trc_film_snapshot *snapshot, trc_top **tops, int *count);

static inline const trc_film_sample *trc_film_present(const trc_film_snapshot *snapshot) {
    return &snapshot->history[snapshot->sample_count - 1];
}

/* The top at a site, as a model of two atoms that stick as neighbours, behind the film's les.
 * TERRACE_INVALID if the site is on no top, or on one of a single site. TERRACE_TOO_LARGE if the
 * top wraps round the film, or is too wide for a drawn terrace. */
terrace_status trc_film_top_model(const trc_film_snapshot *snapshot, int site,
                                  terrace_model *model);

/* Allocates *film if it is NULL. A film with other settings starts afresh, but keeps what it can of
 * the theory. After a failure *film is NULL. */
terrace_status trc_film_set(terrace_film **film, const trc_film_settings *settings);

terrace_status trc_film_seek(terrace_film *film, double dose, trc_progress progress);

/* NULL if memory runs out. The caller frees it. */
trc_film_snapshot *trc_film_snapshot_of(const terrace_film *film);

#endif
