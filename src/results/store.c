#include "results/store.h"

#include <stdio.h>
#include <stdlib.h>

/* So that a search stays quick. */
enum { MOST_UNUSED_MODELS = 200 };

static void free_stored(Stored *stored) {
    for (int axis = 0; axis < 2; axis++) {
        for (int i = 0; stored->curves[axis] && i < EXPLORER_CAPACITY; i++)
            free(stored->curves[axis]->scalars[i]);
        free(stored->curves[axis]);
    }
    terrace_solution_free(stored->limit);
    trc_snapshot_free(stored->snapshot);
    free(stored->when);
    free(stored);
}

void store_release(Store *store) {
    while (store->first) {
        Stored *stored = store->first;
        store->first = stored->next;
        free_stored(stored);
    }
}

static Stored *put_first(Store *store, Stored *stored) {
    stored->in_use = true;
    stored->next = store->first;
    store->first = stored;
    return stored;
}

Stored *store_find(Store *store, const terrace_model *model) {
    for (Stored **link = &store->first; *link; link = &(*link)->next) {
        Stored *stored = *link;
        if (trc_model_equal(&stored->model, model)) {
            *link = stored->next;
            return put_first(store, stored);
        }
    }
    return NULL;
}

static terrace_model interacting(const terrace_model *model) {
    return model->mode == TERRACE_INTERACTING ? *model : trc_model_other_mode(model);
}

Stored *store_find_limit(Store *store, const terrace_model *model) {
    const terrace_model key = interacting(model);
    return store_find(store, &key);
}

static Stored *find_or_add(Store *store, const terrace_model *model) {
    Stored *stored = store_find(store, model);
    if (stored)
        return stored;
    stored = calloc(1, sizeof *stored);
    if (!stored)
        return NULL;
    stored->model = *model;
    return put_first(store, stored);
}

static bool has_failed(const Job *job) {
    return job->status != TERRACE_OK && job->status != TERRACE_CANCELLED;
}

static bool keep_limit(Store *store, Job *job) {
    const terrace_model key = interacting(&job->model);
    Stored *stored = find_or_add(store, &key);
    if (!stored)
        return false;
    stored->no_limit = !job->limit && has_failed(job);
    if (job->limit && (!stored->limit || job->level > stored->level)) {
        terrace_solution_free(stored->limit);
        stored->limit = job->limit;
        stored->level = job->level;
        job->limit = NULL;
    }
    return true;
}

static bool keep_history(Stored *stored, const trc_snapshot *snapshot) {
    if (stored->when && stored->when_end >= snapshot->t)
        return true;
    if (!stored->when)
        stored->when = malloc(sizeof *stored->when);
    if (!stored->when)
        return false;
    trc_history_copy(stored->when, &snapshot->when);
    stored->when_end = snapshot->t;
    return true;
}

/* A snapshot that came with a history is kept too, in case that model is chosen next. It never
 * replaces one, since that one may be on screen. */
static bool keep_field(Store *store, Job *job) {
    Stored *stored = find_or_add(store, &job->model);
    if (!stored)
        return false;
    if (job->kind == JOB_HISTORY)
        stored->no_history = job->no_field || has_failed(job);
    else if (job->no_field)
        snprintf(stored->no_field, sizeof stored->no_field, "No field is shown: %.170s.",
                 job->why_no_field.text);
    if (!job->snapshot)
        return true;
    stored->settling_time = job->settling_time;
    if (!keep_history(stored, job->snapshot))
        return false;
    if (job->kind == JOB_FRAME || !stored->snapshot) {
        trc_snapshot_free(stored->snapshot);
        stored->snapshot = job->snapshot;
        stored->snapshot_bytes = trc_snapshot_bytes(&job->model);
        job->snapshot = NULL;
    }
    return true;
}

static bool keep_point(Store *store, const Job *job) {
    Stored *stored = find_or_add(store, &job->model);
    if (stored && !stored->curves[job->axis])
        stored->curves[job->axis] = calloc(1, sizeof(StoredCurve));
    StoredCurve *curve = stored ? stored->curves[job->axis] : NULL;
    if (!curve)
        return false;
    curve->tried[job->index] = job->status != TERRACE_CANCELLED;
    if (!job->limit)
        return true;
    curve->scalars[job->index] = malloc(sizeof(terrace_solution));
    if (curve->scalars[job->index])
        *curve->scalars[job->index] = trc_solution_scalars(job->limit);
    return curve->scalars[job->index];
}

bool store_keep(Store *store, Job *job) {
    const bool kept =
        job->kind == JOB_EXPLORER_POINT
            ? keep_point(store, job)
            : (!job->solve || keep_limit(store, job)) && (!job->simulate || keep_field(store, job));
    job_release(job);
    return kept;
}

static uint64_t bytes_of(const Stored *stored) {
    const terrace_model *model = &stored->model;
    uint64_t bytes = sizeof *stored + stored->snapshot_bytes;
    if (stored->limit)
        bytes += sizeof *stored->limit + 2 * trc_box_sites(model) * sizeof(double);
    if (stored->when)
        bytes += sizeof *stored->when;
    for (int axis = 0; axis < 2; axis++)
        for (int i = 0; stored->curves[axis] && i < EXPLORER_CAPACITY; i++)
            bytes += stored->curves[axis]->scalars[i] ? sizeof(terrace_solution) : 0;
    return bytes;
}

void store_trim(Store *store, uint64_t budget) {
    int unused = 0;
    for (Stored **link = &store->first; *link;) {
        Stored *stored = *link;
        const uint64_t bytes = stored->in_use ? 0 : bytes_of(stored);
        if (stored->in_use || (bytes <= budget && unused++ < MOST_UNUSED_MODELS)) {
            budget -= bytes;
            stored->in_use = false;
            link = &stored->next;
        } else {
            *link = stored->next;
            free_stored(stored);
        }
    }
}
