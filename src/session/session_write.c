#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "physics/numeric/linear.h"
#include "session/session_file.h"
#include "session/settings.h"

/* NULL only when memory runs out. */
static cJSON *setting_json(SettingId id, const Session *session) {
    const Label value = setting_text(id, session);
    const ValueKind kind = SETTINGS[id].kind;
    if (kind == VALUE_SITES || (kind == VALUE_START && session->model.start == TERRACE_START_POINT))
        return cJSON_CreateRaw(label_of("[%s]", value.text).text);
    if (kind == VALUE_NAME)
        return cJSON_CreateString((const char *)session + SETTINGS[id].offset);
    if (kind == VALUE_WORD || kind == VALUE_START || strcmp(value.text, "inf") == 0)
        return cJSON_CreateString(value.text);
    return cJSON_CreateRaw(value.text);
}

static cJSON *add_group(JsonDocument *document, cJSON *parent, const char *key, SettingGroup group,
                        const Session *session) {
    cJSON *object = json_add(document, parent, key, cJSON_CreateObject());
    for (int id = 0; id < SETTING_COUNT; id++) {
        const Label value = setting_text((SettingId)id, session);
        const bool unset =
            !value.text[0] || (SETTINGS[id].kind == VALUE_REAL && strstr(value.text, "nan"));
        if (SETTINGS[id].group == group && !unset)
            json_add(document, object, SETTINGS[id].key, setting_json((SettingId)id, session));
    }
    return object;
}

void session_add_model(JsonDocument *document, const Session *session) {
    const Units *units = &session->units;
    add_group(document, document->root, "model", GROUP_MODEL, session);
    if (!isnan(units->flux) || !isnan(units->diffusion) || !isnan(units->temperature) ||
        units->prefactor_ratio != 1)
        add_group(document, document->root, "units", GROUP_UNITS, session);
}

cJSON *json_by_site(const terrace_model *model, const double *values, double factor) {
    const size_t size = (size_t)model->size;
    return json_numbers(values, factor, model->dim == 1 ? 0 : size, size);
}

/* The view's own keys are held under "view", and are left out here. */
static void add_own_keys(JsonDocument *document, cJSON *object, const cJSON *own_keys) {
    const cJSON *view = object == document->root ? json_member(own_keys, "view") : NULL;
    for (const cJSON *item = own_keys ? own_keys->child : NULL; item; item = item->next)
        if (item != view)
            json_add(document, object, item->string, cJSON_Duplicate(item, true));
}

static void add_view(JsonDocument *document, const Session *session) {
    cJSON *view = add_group(document, document->root, "view", GROUP_VIEW, session);
    cJSON *pins = json_add(document, view, "pins", cJSON_CreateArray());
    for (int i = 0; i < session->view.pin_count; i++) {
        const Session pinned = {.model = session->view.pins[i]};
        add_group(document, pins, NULL, GROUP_MODEL, &pinned);
    }
    add_own_keys(document, view, json_member(session->own_keys, "view"));
}

static cJSON *times_json(const trc_history *history) {
    double *times = trc_doubles(history->count);
    if (!times)
        return NULL;
    for (size_t i = 0; i < history->count; i++)
        times[i] = (double)history->times[i];
    cJSON *list = json_numbers(times, 1, 0, history->count);
    free(times);
    return list;
}

static void add_results(JsonDocument *document, const trc_snapshot *shot, const trc_map *field) {
    cJSON *results = json_add(document, document->root, "results", cJSON_CreateObject());
    json_add(document, results, "nucleated", json_number(shot->nucleated));
    json_add(document, results, "escaped", json_number(shot->escaped));
    json_add(document, results, "surviving", json_number(shot->surviving));
    json_add(document, results, "P", json_by_site(&shot->model, shot->where, 1));
    cJSON *when = json_add(document, results, "Q", cJSON_CreateObject());
    json_add(document, when, "t", times_json(&shot->when));
    json_add(document, when, "value", json_numbers(shot->when.values, 1, 0, shot->when.count));
    if (field)
        json_add(document, results, "field",
                 json_numbers(field->cells, exp2(shot->log2_scale), (size_t)field->side,
                              (size_t)field->side));
}

bool session_write(FILE *stream, const Session *session, const trc_snapshot *snapshot,
                   FieldChoice field, Failure *failure) {
    JsonDocument document = json_document(cJSON_CreateObject());
    cJSON *root = document.root;
    json_add(&document, root, "format", cJSON_CreateString(SESSION_FORMAT.name));
    json_add(&document, root, "version", json_number(SESSION_FORMAT.version));
    json_add(&document, root, "title", cJSON_CreateString(session->title ? session->title : ""));
    json_add(&document, root, "notes", cJSON_CreateString(session->notes ? session->notes : ""));
    add_own_keys(&document, root, session->own_keys);
    session_add_model(&document, session);
    json_add(&document, root, "t", setting_json(SETTING_TIME, session));
    add_view(&document, session);
    const bool with_field = field == FIELD_ALWAYS || (field == FIELD_IF_SMALL &&
                                                      session->model.size <= LARGEST_DEFAULT_FIELD);
    add_results(&document, snapshot, with_field ? &snapshot->maps[session_slice(session)] : NULL);
    return json_finish(&document, stream, failure);
}
