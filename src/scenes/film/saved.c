/* A film in JSON, whole, so that it reopens without being grown. */
#include "scenes/film/scene.h"

#include <stdlib.h>

#include "base/integer.h"
#include "base/text.h"
#include "physics/numeric/linear.h"

#define AT(type, member) .kind = VALUE_##type, .offset = offsetof(trc_film_snapshot, member)
#define ANY_COUNT .range = {.least = 0, .most = 0x1p62}

/* clang-format off */
static const Setting COUNT_ROWS[] = {
    {.key = "nucleations", AT(INT64, counts.nucleations), ANY_COUNT},
    {.key = "top_nucleations", AT(INT64, counts.top_nucleations), ANY_COUNT},
    {.key = "hops", AT(INT64, counts.hops), ANY_COUNT},
    {.key = "resting_atoms", AT(INT, resting_count), .range = {.least = 0, .most = INT32_MAX}},
};

/* The session around it may have been edited since. */
static const Setting GROWTH_ROWS[] = {
    {.key = "dim", AT(INT, settings.dim), .range = {.least = 1, .most = TRC_MAX_DIM}},
    {.key = "lattice", AT(WORD, settings.lattice), WORDS("square", "triangular")},
    {.key = "les", AT(REAL, settings.les), .range = {0, TRC_MAX_LES, .infinite = true}},
    {.key = "film_size", AT(INT, settings.size), .range = {.least = TRC_MIN_FILM_SIZE, .most = TRC_MAX_FILM_LINE}},
    {.key = "d_over_f", AT(REAL, settings.d_over_f), .range = {.least = 1, .most = TRC_MAX_D_OVER_F}},
    {.key = "slide", AT(INT, settings.slide), .range = {.least = 0, .most = TRC_MAX_SLIDE}},
    {.key = "seed", AT(UINT32, settings.seed), .range = {.least = 0, .most = UINT32_MAX}},
    {.key = "method", AT(WORD, settings.method), WORDS("auto", "step")},
};
/* clang-format on */

static const SettingTable COUNTS = {ROWS(COUNT_ROWS)};
static const SettingTable GROWTH = {ROWS(GROWTH_ROWS)};

#define IN(type, member, as) .offset = offsetof(type, member), .kind = VALUE_##as
#define ANY_AMOUNT .range = {0, 1e100, .infinite = true}
#define UP_TO(most) .range = {0, most, .whole = true}

/* clang-format off */
static const Setting HISTORY[] = {
    {.key = "dose", IN(trc_film_sample, dose, REAL), .range = {.least = 0, .most = TRC_MAX_DOSE}},
    {.key = "roughness", IN(trc_film_sample, roughness, REAL), .range = {.least = 0, .most = TRC_MAX_HEIGHT}},
    {.key = "intensity", IN(trc_film_sample, intensity, REAL), .range = {.least = 0, .most = 1}},
    {.key = "top_nucleations", IN(trc_film_sample, top_nucleations, REAL), ANY_COUNT},
    {.key = "top_nucleations_exact", IN(trc_film_sample, expected[TERRACE_INTERACTING], REAL), ANY_COUNT},
    {.key = "top_nucleations_mean_field", IN(trc_film_sample, expected[TERRACE_NONINTERACTING], REAL), ANY_AMOUNT},
};
static const Setting PLACES[] = {
    {.key = "counted", IN(trc_film_counts, places, REAL), ANY_COUNT},
    {.key = "exact", IN(trc_film_counts, expected_places[TERRACE_INTERACTING], REAL), ANY_COUNT},
    {.key = "mean_field", IN(trc_film_counts, expected_places[TERRACE_NONINTERACTING], REAL), ANY_COUNT},
};
static const Setting MARKS[] = {
    {.key = "site", IN(trc_nucleation, site, INT), UP_TO(TRC_MAX_FILM_LINE - 1)},
    {.key = "height", IN(trc_nucleation, level, INT), UP_TO(TRC_MAX_HEIGHT)},
    {.key = "on_top", IN(trc_nucleation, on_top, SWITCH), UP_TO(1)},
};
/* clang-format on */

/* An array of the film as a list in the file, or as a square of them. */
typedef struct {
    const char *group; /* the object that holds it, or NULL */
    Setting row;       /* its key, and what it takes from each element */
    void *first;
    size_t stride;
    int length;
    bool is_square;
} List;

enum { MOST_LISTS = 2 + LENGTH(HISTORY) + LENGTH(PLACES) + LENGTH(MARKS) };

/* Returns how many there are. */
static int list_lists(trc_film_snapshot *film, List lists[MOST_LISTS]) {
    const bool line = film->settings.dim == 1;
    const Setting height = {.key = "heights", .kind = VALUE_INT, UP_TO(TRC_MAX_HEIGHT)};
    const Setting atom = {
        .key = "free_atoms", .kind = VALUE_INT, UP_TO(trc_film_sites(&film->settings) - 1)};
    List *next = lists;
    for (int i = 0; i < LENGTH(HISTORY); i++)
        *next++ = (List){"history",          HISTORY[i], film->history, sizeof *film->history,
                         film->sample_count, false};
    for (int i = 0; line && i < LENGTH(PLACES); i++)
        *next++ = (List){"places", PLACES[i], &film->counts, sizeof(double), TRC_PLACE_BINS, false};
    for (int i = 0; line && i < LENGTH(MARKS); i++)
        *next++ = (List){"nucleated_at",      MARKS[i],         film->marks,
                         sizeof *film->marks, film->mark_count, false};
    *next++ = (List){NULL, atom, film->atoms, sizeof(int), film->atom_count, false};
    *next++ = (List){NULL, height, film->heights, sizeof(int), film->settings.size, !line};
    return (int)(next - lists);
}

static void *element(const List *list, int index) {
    return (char *)list->first + (size_t)index * list->stride;
}

static cJSON *list_to_json(const List *list) {
    const int count = list->length * (list->is_square ? list->length : 1);
    double *values = trc_doubles((size_t)count + 1);
    for (int i = 0; values && i < count; i++)
        values[i] = setting_number(&list->row, element(list, i));
    const size_t length = (size_t)list->length;
    cJSON *array = values ? json_numbers(values, 1, list->is_square ? length : 0, length) : NULL;
    free(values);
    return array;
}

void film_add_to_json(JsonDocument *document, cJSON *object, const trc_film_snapshot *film) {
    trc_film_snapshot copy = *film; /* shares its arrays */
    List lists[MOST_LISTS];
    settings_write(&COUNTS, film, document, object);
    settings_write(&GROWTH, film, document,
                   json_add(document, object, "grown_with", cJSON_CreateObject()));
    for (const List *list = lists, *end = lists + list_lists(&copy, lists); list < end; list++) {
        cJSON *parent = list->group ? cJSON_GetObjectItem(object, list->group) : object;
        parent = parent ? parent : json_add(document, object, list->group, cJSON_CreateObject());
        json_add(document, parent, list->row.key, list_to_json(list));
    }
}

static bool has_length(const cJSON *array, const List *list, Failure *failure) {
    return (cJSON_IsArray(array) && cJSON_GetArraySize(array) == list->length) ||
           fail(failure, "expected a list of %d", list->length);
}

static bool read_list(const cJSON *array, const List *list, Failure *failure) {
    int index = 0;
    if (!has_length(array, list, failure))
        return false;
    for (const cJSON *row = list->is_square ? array->child : array; row;
         row = list->is_square ? row->next : NULL) {
        if (!has_length(row, list, failure))
            return false;
        for (const cJSON *item = row->child; item; item = item->next) {
            double value = 0;
            if (!json_read_number(item, list->row.range, &value, failure))
                return false;
            setting_set_number(&list->row, element(list, index++), value);
        }
    }
    return true;
}

static int length_of(const cJSON *object, const char *group, const char *key) {
    return cJSON_GetArraySize(json_member(group ? json_member(object, group) : object, key));
}

/* The caller frees *film, also after a failure. */
static bool read_film(const cJSON *object, trc_film_snapshot **film, Failure *failure) {
    trc_film_snapshot plan = {.atom_count = length_of(object, NULL, "free_atoms"),
                              .sample_count = max_int(length_of(object, "history", "dose"), 1)};
    if (!settings_read(&COUNTS, object, "results.film", &plan, failure) ||
        !settings_read(&GROWTH, json_member(object, "grown_with"), "results.film.grown_with", &plan,
                       failure))
        return false;
    if (trc_film_settings_check(&plan.settings) != TERRACE_OK ||
        plan.resting_count > plan.atom_count)
        return fail(failure, "results.film: no film has these settings and counts");
    plan.mark_count = plan.settings.dim == 1 ? length_of(object, "nucleated_at", "site") : 0;
    *film = trc_film_snapshot_alloc(&plan);
    if (!*film)
        return fail_memory(failure);
    List lists[MOST_LISTS];
    for (const List *list = lists, *end = lists + list_lists(*film, lists); list < end; list++) {
        const cJSON *parent = list->group ? json_member(object, list->group) : object;
        if (!read_list(json_member(parent, list->row.key), list, failure))
            return fail_at(failure, "results.film.%s",
                           list->group ? label_of("%s.%s", list->group, list->row.key).text
                                       : list->row.key);
    }
    return true;
}

static void free_saved(Attachment *attachment) {
    trc_film_snapshot_free(((SavedFilm *)attachment)->film);
    free(attachment);
}

bool film_read(const cJSON *object, const cJSON *root, SceneData *data, Failure *failure) {
    const cJSON *results = json_member(json_member(root, "results"), "film");
    (void)object;
    if (!json_member(results, "grown_with"))
        return true;
    SavedFilm *saved = calloc(1, sizeof *saved);
    if (!saved)
        return fail_memory(failure);
    saved->attachment = (Attachment){1, free_saved};
    data->attachment = &saved->attachment;
    if (read_film(results, &saved->film, failure))
        return true;
    text_append(failure->text, sizeof failure->text,
                "; without \"results\" the film is grown again");
    return false;
}
