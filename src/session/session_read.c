#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "session/catalog.h"
#include "session/model_change.h"
#include "session/session_file.h"

static const char *const GROUP_KEYS[GROUP_COUNT] = {"", "model", "units", "view"};

/* Keys that are not settings. */
static const char *const OTHER_KEYS[GROUP_COUNT][9] = {
    [GROUP_TOP] = {"format", "version", "title", "notes", "model", "units", "view", "results"},
    [GROUP_MODEL] = {"mask"},
    [GROUP_VIEW] = {"pins"},
};

/* Other names that people reach for, which no spelling check would connect. */
static const struct {
    const char *written;
    SettingId meant;
} SYNONYMS[] = {{"time", SETTING_TIME},       {"steps", SETTING_TIME},
                {"L", SETTING_SIZE},          {"length", SETTING_SIZE},
                {"d", SETTING_DIM},           {"interacting", SETTING_MODE},
                {"interaction", SETTING_MODE}};

static bool check_stray_key(const char *key, SettingGroup group, Failure *failure) {
    for (int id = 0; id < SETTING_COUNT; id++) {
        const Setting *setting = &SETTINGS[id];
        if (setting->group == group || !word_matches(key, setting->key))
            continue;
        if (setting->group == GROUP_TOP)
            return fail(failure, "the key \"%.40s\" belongs at the top level", key);
        return fail(failure, "the key \"%.40s\" belongs in \"%s\"", key,
                    GROUP_KEYS[setting->group]);
    }
    for (int i = 0; i < LENGTH(SYNONYMS); i++) {
        const Setting *meant = &SETTINGS[SYNONYMS[i].meant];
        if (meant->group == group && word_matches(key, SYNONYMS[i].written))
            return fail(failure, "unknown key \"%.40s\": did you mean \"%s\"?", key, meant->key);
    }
    return true;
}

typedef struct {
    const char *keys[SETTING_COUNT + LENGTH(OTHER_KEYS[0])]; /* ends with NULL */
} KnownKeys;

static KnownKeys known_keys(SettingGroup group) {
    KnownKeys known = {0};
    int count = 0;
    for (int id = 0; id < SETTING_COUNT; id++)
        if (SETTINGS[id].group == group)
            known.keys[count++] = SETTINGS[id].key;
    memcpy(known.keys + count, OTHER_KEYS[group], sizeof OTHER_KEYS[group]);
    return known;
}

/* A stray key among the model or units could change a result unnoticed, so those are strict. */
static bool check_keys(const cJSON *object, SettingGroup group, Failure *failure) {
    for (const cJSON *item = object->child; item; item = item->next) {
        if (!check_stray_key(item->string, group, failure))
            return false;
        if (group == GROUP_MODEL && cJSON_IsNull(item))
            return fail(failure,
                        "%.40s: wrong type: null is no value; leave the key out for its default",
                        item->string);
    }
    const bool strict = group == GROUP_MODEL || group == GROUP_UNITS;
    return json_check_keys(object, known_keys(group).keys, strict ? KEYS_STRICT : KEYS_LENIENT,
                           failure);
}

/* A number, or a list of them, as a flag would spell it. */
static bool spell_numbers(const cJSON *item, Label *spelt, Failure *failure) {
    const bool list = cJSON_IsArray(item);
    *spelt = (Label){""};
    if (cJSON_GetArraySize(item) > TRC_MAX_ATOMS * TRC_MAX_DIM)
        return fail(failure, "too many numbers: give d coordinates for each atom");
    for (const cJSON *part = list ? item->child : item; part; part = list ? part->next : NULL) {
        const bool quoted = cJSON_IsString(part) && strlen(part->valuestring) < 16 &&
                            !strchr(part->valuestring, ',');
        if (!quoted && !json_expect(part, cJSON_Number, failure))
            return false;
        if (!quoted && isinf(part->valuedouble))
            return fail(failure, "the number is out of range; write infinity as \"inf\"");
        text_append(spelt->text, sizeof spelt->text, "%s%s", list && part != item->child ? "," : "",
                    quoted ? part->valuestring : number_exact(part->valuedouble).text);
    }
    return true;
}

static int natural_type(ValueKind kind) {
    if (kind == VALUE_SITES || kind == VALUE_START)
        return cJSON_Array;
    if (kind == VALUE_WORD || kind == VALUE_NAME)
        return cJSON_String;
    return kind == VALUE_SWITCH ? cJSON_True : cJSON_Number;
}

/* The value as a flag would spell it. *text points into the item or into *spelt. */
static bool spell_setting(const cJSON *item, SettingId id, const terrace_model *model, Label *spelt,
                          const char **text, Failure *failure) {
    const ValueKind kind = SETTINGS[id].kind;
    *text = cJSON_IsString(item) ? item->valuestring : spelt->text;
    *spelt = label_of("%s", cJSON_IsTrue(item) ? "true" : "false");
    if (cJSON_IsString(item) || (cJSON_IsBool(item) && kind == VALUE_SWITCH))
        return true;
    if (json_expect(item, natural_type(kind), failure))
        return spell_numbers(item, spelt, failure);
    if (kind != VALUE_SWITCH && kind != VALUE_NAME)
        text_append(failure->text, sizeof failure->text, " (%s)",
                    setting_choices(id, model, FOR_SOLVE).text);
    return false;
}

/* `name` is the object's place in the file, for messages; empty for the top level. */
static bool check_group(const cJSON *object, const char *name, SettingGroup group,
                        Failure *failure) {
    return (json_expect(object, cJSON_Object, failure) && check_keys(object, group, failure)) ||
           (name[0] && fail_at(failure, "%s", name));
}

static bool read_group(const cJSON *object, const char *name, SettingGroup group, Session *session,
                       Failure *failure) {
    if (!check_group(object, name, group, failure))
        return false;
    for (SettingId id = 0; id < SETTING_COUNT; id++) {
        const cJSON *item = json_member(object, SETTINGS[id].key);
        Label spelt;
        const char *text = NULL;
        if (SETTINGS[id].group == group && item &&
            !(spell_setting(item, id, &session->model, &spelt, &text, failure) &&
              setting_store(id, text, session, failure)))
            return fail_at(failure, "%s%s%s", name, name[0] ? "." : "", SETTINGS[id].key);
    }
    return true;
}

static bool list_mask_rows(const cJSON *mask, const char *rows[TRC_MAX_MASK_SIZE], int *count,
                           Failure *failure) {
    if (!json_expect(mask, cJSON_Array, failure))
        return false;
    for (const cJSON *row = mask->child; row; row = row->next) {
        if (*count == TRC_MAX_MASK_SIZE)
            return fail(failure, "too many rows: the limit is %d", TRC_MAX_MASK_SIZE);
        if (!json_expect(row, cJSON_String, failure))
            return fail_at(failure, "row %d", *count + 1);
        rows[(*count)++] = row->valuestring;
    }
    return true;
}

/* What the object leaves out stays as it is in *model, and must suit the rest. */
static bool read_model(const cJSON *object, const char *name, Purpose purpose, terrace_model *model,
                       Failure *failure) {
    const cJSON *mask = json_member(object, "mask");
    const char *rows[TRC_MAX_MASK_SIZE];
    Label spelt[MODEL_SETTING_COUNT];
    ModelChange change = {.purpose = purpose, .mask_rows = mask ? rows : NULL};
    if (!check_group(object, name, GROUP_MODEL, failure))
        return false;
    for (int id = 0; id < MODEL_SETTING_COUNT; id++) {
        const cJSON *item = json_member(object, SETTINGS[id].key);
        if (item &&
            !spell_setting(item, (SettingId)id, model, &spelt[id], &change.texts[id], failure))
            return fail_at(failure, "%s.%s", name, SETTINGS[id].key);
    }
    if (mask && !list_mask_rows(mask, rows, &change.mask_row_count, failure))
        return fail_at(failure, "%s.mask", name);
    return model_change_apply(&change, model, failure) ||
           fail_at(failure, "%s.%s", name, change.faulty_key);
}

static bool read_pins(const cJSON *pins, Session *session, Failure *failure) {
    View *view = &session->view;
    if (!json_expect(pins, cJSON_Array, failure))
        return fail_at(failure, "view.pins");
    if (cJSON_GetArraySize(pins) > MAX_PINS)
        return fail(failure, "view.pins: too many: the limit is %d", MAX_PINS);
    for (const cJSON *item = pins->child; item; item = item->next, view->pin_count++) {
        terrace_model *pin = &view->pins[view->pin_count];
        *pin = session->model;
        if (!read_model(item, label_of("view.pins[%d]", view->pin_count).text, FOR_SOLVE, pin,
                        failure))
            return false;
    }
    return true;
}

static bool apply_barrier(const cJSON *model, Session *session, Failure *failure) {
    const double agreement = 1e-6; /* a les rounded by hand still agrees */
    double les = 0;
    if (!units_les(&session->units, &les, failure))
        return fail_at(failure, "units.barrier");
    if (!json_member(model, "les"))
        session->model.les = les;
    if (les == session->model.les || fabs(log1p(les) - log1p(session->model.les)) < agreement)
        return true;
    return fail(failure,
                "units.barrier: it gives les = %s, but model.les is %s; remove one of them",
                number_short(les, 7).text, number_short(session->model.les, 7).text);
}

static bool read_text(const cJSON *root, const char *key, char **copy, Failure *failure) {
    const char *text = NULL;
    if (!json_string(root, key, &text, failure))
        return false;
    *copy = text[0] ? strdup(text) : NULL;
    return !text[0] || *copy || fail_memory(failure);
}

static void copy_own_keys(const cJSON *from, SettingGroup group, JsonDocument *copy, cJSON *to) {
    const KnownKeys known = known_keys(group);
    for (const cJSON *item = from ? from->child : NULL; item; item = item->next)
        if (word_find(item->string, known.keys) < 0)
            json_add(copy, to, item->string, json_exact_copy(item));
}

static bool read_own_keys(const cJSON *root, Session *session, Failure *failure) {
    JsonDocument own = json_document(cJSON_CreateObject());
    session->own_keys = own.root;
    copy_own_keys(root, GROUP_TOP, &own, own.root);
    copy_own_keys(json_member(root, "view"), GROUP_VIEW, &own,
                  json_add(&own, own.root, "view", cJSON_CreateObject()));
    return !own.broken || fail_memory(failure);
}

static bool read_all(const cJSON *root, Purpose purpose, Session *session, Failure *failure) {
    const cJSON *model = json_member(root, "model");
    const cJSON *units = json_member(root, "units");
    const cJSON *view = json_member(root, "view");
    const cJSON *pins = json_member(view, "pins");
    if (!read_group(root, "", GROUP_TOP, session, failure) ||
        !read_model(model, "model", purpose, &session->model, failure))
        return false;
    session->view.cursor = session_default_cursor(&session->model);
    return (!units || read_group(units, "units", GROUP_UNITS, session, failure)) &&
           (isnan(session->units.barrier) || apply_barrier(model, session, failure)) &&
           (!view || read_group(view, "view", GROUP_VIEW, session, failure)) &&
           (!pins || read_pins(pins, session, failure)) &&
           read_text(root, "title", &session->title, failure) &&
           read_text(root, "notes", &session->notes, failure) &&
           read_own_keys(root, session, failure);
}

bool session_from_json(const cJSON *root, Purpose purpose, Session *session, Failure *failure) {
    *session = session_default();
    if (read_all(root, purpose, session, failure))
        return true;
    session_release(session);
    return false;
}

bool session_open(const char *name, Purpose purpose, Session *session, Failure *failure) {
    Document document;
    if (!catalog_open(SHELF_PRESETS, name, SESSION_FORMAT, &document, failure))
        return false;
    const bool understood = session_from_json(document.root, purpose, session, failure);
    session->stock_text = document.built_in;
    if (document.built_in)
        cJSON_DeleteItemFromObject(session->own_keys, "group");
    return document_close(&document, understood, failure);
}
