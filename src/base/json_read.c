#include "base/json_read.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/input.h"
#include "base/text.h"
#include "base/values.h"

static const char BLANKS[] = " \t\r\n";

static bool fail_in_text(const char *text, const char *place, const char *cause, Failure *failure) {
    size_t line = 1;
    size_t column = 1;
    for (const char *at = text; at < place && *at;) {
        const uint32_t character = text_next(&at);
        const bool breaks = character == '\n' || (character == '\r' && *at != '\n');
        line += breaks;
        column = breaks ? 1 : column + 1;
    }
    return fail(failure, "line %zu, column %zu: %s", line, column, cause);
}

/* The length of a bare word for a number that JSON lacks, as Python and people write them. */
static size_t bare_word(const char *text) {
    static const char *const words[] = {"Infinity", "-Infinity", "inf", "-inf", "∞", "NaN"};
    if (!strchr("iInN-\xe2", text[0]))
        return 0;
    for (int i = 0; i < LENGTH(words); i++)
        if (strncasecmp(text, words[i], strlen(words[i])) == 0)
            return strlen(words[i]);
    return 0;
}

/* The length of the string that starts here, or of the rest if it never ends. An escaped zero
 * would cut a C string short, so it becomes the replacement character. */
static size_t mend_string(char *text) {
    size_t length = 1;
    for (; text[length] && text[length] != '"'; length++) {
        if (strncmp(text + length, "\\u0000", 6) == 0)
            for (size_t i = 0; i < 4; i++)
                text[length + 2 + i] = "fffd"[i];
        length += text[length] == '\\' && text[length + 1];
    }
    return length + (text[length] == '"');
}

typedef struct {
    size_t bare_words;
    int depth;
} Survey;

/* Checks the limits before cJSON allocates anything. With `quoted`, which needs room for two more
 * bytes for each bare word, it also copies the text there with those words as strings. */
static bool survey_text(char *text, char *quoted, Survey *survey, Failure *failure) {
    size_t values = 0;
    *survey = (Survey){0};
    for (char *at = text; *at;) {
        const size_t word = bare_word(at);
        const size_t length = *at == '"' ? mend_string(at) : word + !word;
        survey->bare_words += word > 0;
        survey->depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        values += *at == ',' || *at == '[' || *at == '{';
        if (survey->depth > JSON_MAX_DEPTH)
            return fail_in_text(
                text, at,
                label_of("nested too deeply: the limit is %d levels", JSON_MAX_DEPTH).text,
                failure);
        if (values > JSON_MAX_VALUES || survey->bare_words > JSON_MAX_VALUES)
            return fail(failure, "too many values: the limit is %d", JSON_MAX_VALUES);
        if (quoted && word)
            quoted += sprintf(quoted, "\"%.*s\"", (int)word, at);
        else if (quoted)
            quoted = (char *)memcpy(quoted, at, length) + length;
        at += length;
    }
    return true;
}

/* cJSON stops at the fault, or one byte after it. */
static const char *likely_cause(const char *text, const char *place, const Survey *survey) {
    const char *before = place;
    while (before > text && strchr(" \t\r\n]}", before[-1]))
        before--;
    const char *bracket = strpbrk(before, "]}");
    const Label near = label_of("%.3s", place > text ? place - 1 : place);
    if (strstr(near.text, "//") || strstr(near.text, "/*") || strchr(near.text, '#'))
        return "broken JSON: it cannot hold comments; put them in \"notes\"";
    if (place == text + strspn(text, BLANKS))
        return "not JSON: it should begin with {";
    if (before > text && before[-1] == ',' && bracket && bracket <= place)
        return "broken JSON: a comma before a closing bracket";
    if (place - text >= 3 && isdigit((unsigned char)place[-3]) && place[-2] == ',' &&
        isdigit((unsigned char)place[-1]))
        return "broken JSON: a decimal comma? Write a point, as in 0.5";
    if (survey->depth > 0)
        return "broken JSON: it is cut off, or a closing bracket is missing";
    return "broken JSON: a comma, colon or double quote is missing, or something is out of place";
}

static bool parse_plain(const char *text, const Survey *survey, cJSON **root, Failure *failure) {
    const char *end = text;
    if (!text[strspn(text, BLANKS)])
        return fail(failure, "it is empty, where a JSON object should be");
    *root = cJSON_ParseWithOpts(text, &end, false);
    if (!*root)
        return fail_in_text(text, end, likely_cause(text, end, survey), failure);
    end += strspn(end, BLANKS);
    return !*end || fail_in_text(text, end, "trailing text after the end of the JSON", failure);
}

static bool parse_text(char *text, cJSON **root, Failure *failure) {
    Survey survey;
    if (!survey_text(text, NULL, &survey, failure))
        return false;
    if (survey.bare_words == 0)
        return parse_plain(text, &survey, root, failure);
    char *quoted = calloc(strlen(text) + 2 * survey.bare_words + 1, 1);
    if (!quoted)
        return fail_memory(failure);
    const bool parsed =
        survey_text(text, quoted, &survey, failure) && parse_plain(quoted, &survey, root, failure);
    free(quoted);
    return parsed;
}

static bool check_own_duplicates(const cJSON *object, Failure *failure) {
    if (cJSON_GetArraySize(object) > JSON_MAX_KEYS)
        return fail(failure, "too many keys in one object: the limit is %d", JSON_MAX_KEYS);
    for (const cJSON *item = object->child; item; item = item->next)
        for (const cJSON *earlier = object->child; earlier != item; earlier = earlier->next)
            if (word_matches(item->string, earlier->string))
                return fail(failure, "duplicate key \"%.40s\"", item->string);
    return true;
}

/* Depth first; `path` holds the containers above the item. */
static bool check_duplicates(const cJSON *root, Failure *failure) {
    const cJSON *path[JSON_MAX_DEPTH + 1];
    int depth = 0;
    for (const cJSON *item = root; item || depth > 0;) {
        if (!item) {
            item = path[--depth]->next;
        } else if (cJSON_IsObject(item) && !check_own_duplicates(item, failure)) {
            return item->string && fail_at(failure, "%.40s", item->string);
        } else {
            path[depth++] = item;
            item = item->child;
        }
    }
    return true;
}

static bool check_format(const cJSON *root, JsonFormat format, Failure *failure) {
    const char *name = NULL;
    if (!json_string(root, "format", &name, failure))
        return false;
    if (json_member(root, "format") && !word_matches(name, format.name))
        return fail(failure, "format: \"%.40s\" is not \"%s\"", name, format.name);
    const cJSON *item = json_member(root, "version");
    double version = 1;
    if (item && !json_read_number(item, (Range){1, 1e9, .whole = true}, &version, failure))
        return fail_at(failure, "version");
    if (version > format.version)
        return fail(failure,
                    "version: %.0f is newer than this terrace reads (up to %d); upgrade it",
                    version, format.version);
    return true;
}

bool json_parse(const char *bytes, size_t size, JsonFormat format, cJSON **root, Failure *failure) {
    char *text = NULL;
    *root = NULL;
    const bool parsed = input_decode(bytes, size, &text, failure) &&
                        parse_text(text, root, failure) &&
                        json_expect(*root, cJSON_Object, failure) &&
                        check_duplicates(*root, failure) && check_format(*root, format, failure);
    free(text);
    if (!parsed) {
        cJSON_Delete(*root);
        *root = NULL;
    }
    return parsed;
}

const cJSON *json_member(const cJSON *object, const char *key) {
    for (const cJSON *item = cJSON_IsObject(object) ? object->child : NULL; item; item = item->next)
        if (word_matches(item->string, key))
            return cJSON_IsNull(item) ? NULL : item;
    return NULL;
}

static const char *json_type_name(int type) {
    switch (type) {
    case cJSON_Number:
        return "a number";
    case cJSON_String:
        return "a string";
    case cJSON_Array:
        return "a list";
    case cJSON_Object:
        return "an object";
    case cJSON_NULL:
        return "null";
    default:
        return "true or false";
    }
}

bool json_expect(const cJSON *item, int type, Failure *failure) {
    if (!item)
        return fail(failure, "missing: it should be %s", json_type_name(type));
    return item->type == type || fail(failure, "wrong type: expected %s, found %s",
                                      json_type_name(type), json_type_name(item->type));
}

bool json_string(const cJSON *object, const char *key, const char **text, Failure *failure) {
    const cJSON *item = json_member(object, key);
    *text = cJSON_IsString(item) ? item->valuestring : "";
    return !item || json_expect(item, cJSON_String, failure) || fail_at(failure, "%s", key);
}

bool json_read_number(const cJSON *item, Range range, double *value, Failure *failure) {
    if (cJSON_IsString(item))
        return parse_number(item->valuestring, range, value, failure);
    return json_expect(item, cJSON_Number, failure) &&
           parse_number(number_exact(item->valuedouble).text, range, value, failure);
}

bool json_check_keys(const cJSON *object, const char *const *keys, KeyPolicy policy,
                     Failure *failure) {
    for (const cJSON *item = object->child; item; item = item->next) {
        if (word_find(item->string, keys) >= 0)
            continue;
        const int closest = word_closest(item->string, keys);
        if (closest >= 0 &&
            (policy == KEYS_STRICT || word_distance(item->string, keys[closest]) == 1))
            return fail(failure, "unknown key \"%.40s\": did you mean \"%s\"?", item->string,
                        keys[closest]);
        if (policy == KEYS_STRICT) {
            char known[512];
            word_list(known, sizeof known, keys);
            return fail(failure, "unknown key \"%.40s\": use %s", item->string, known);
        }
    }
    return true;
}
