#include "base/json_read.h"

#include <stdlib.h>
#include <string.h>

#include "base/input.h"
#include "base/text.h"

static const char BLANKS[] = " \t\r\n";

/* Puts the line and column of the place before the failure's text. */
static bool fail_in_text(const char *text, const char *place, Failure *failure) {
    size_t line = 1;
    size_t column = 1;
    for (const char *at = text; at < place && *at;) {
        const uint32_t character = text_next(&at);
        const bool breaks = character == '\n' || (character == '\r' && *at != '\n');
        line += breaks;
        column = breaks ? 1 : column + 1;
    }
    return fail_at(failure, "line %zu, column %zu", line, column);
}

/* A string, a number, a bare word or any other single byte. */
typedef struct {
    size_t length;
    bool bare; /* a number that JSON cannot spell, which cJSON is given in quotes */
} Token;

static Token next_token(const char *text) {
    if (*text == '"') {
        size_t length = 1;
        while (text[length] && text[length] != '"')
            length += text[length] == '\\' && text[length + 1] ? 2 : 1;
        return (Token){.length = length + (text[length] == '"')};
    }
    /* As Python and people write them. */
    const char *const *words = STRINGS("Infinity", "-Infinity", "inf", "-inf", "∞", "NaN");
    if (strchr("iInN-\xe2", *text) && prefix_length(text, words))
        return (Token){prefix_length(text, words), true};
    if (!is_digit(*text) && !minus_length(text))
        return (Token){.length = 1};
    for (Token token = {0};; token.bare = true) {
        token.length += strspn(text + token.length, "0123456789+-.eE");
        if (!minus_length(text + token.length))
            return token;
        token.length += minus_length(text + token.length);
    }
}

/* The value of an escape such as \u00e9; -1 if there is none here. */
static long escaped_unit(const char *text) {
    if (strncmp(text, "\\u", 2) != 0 || strspn(text + 2, "0123456789abcdefABCDEF") < 4)
        return -1;
    return strtol(label_of("%.4s", text + 2).text, NULL, 16);
}

/* The bytes of the escape that starts here, or 0 if JSON has no such escape. */
static size_t escape_length(const char *text) {
    const long unit = escaped_unit(text);
    if (unit < 0)
        return strchr("\"\\/bfnrt", text[1]) ? 2 : 0;
    if (unit < 0xd800 || unit > 0xdfff)
        return 6;
    const long second = escaped_unit(text + 6); /* of a surrogate pair */
    return unit < 0xdc00 && second >= 0xdc00 && second <= 0xdfff ? 12 : 0;
}

/* cJSON would end the string at a bad \u, and C at an escaped zero. The first is refused, and the
 * second becomes the replacement character. */
static bool check_escapes(const char *text, char *string, size_t length, Failure *failure) {
    static const char REPLACEMENT[] = {'\\', 'u', 'f', 'f', 'f', 'd'};
    for (char *at = string; (at = memchr(at, '\\', length - (size_t)(at - string))) && at[1];
         at += escape_length(at)) {
        const char *end = at + 1;
        text_next(&end);
        if (!escape_length(at) && escaped_unit(at) >= 0)
            return fail(failure, "bad escape %.6s: half of a surrogate pair", at) ||
                   fail_in_text(text, at, failure);
        if (!escape_length(at))
            return fail(failure, "bad escape %.*s: write a backslash as \\\\", (int)(end - at),
                        at) ||
                   fail_in_text(text, at, failure);
        if (escaped_unit(at) == 0)
            memcpy(at, REPLACEMENT, sizeof REPLACEMENT);
    }
    return true;
}

/* Checks the escapes and the limits before cJSON allocates anything, and copies the text with its
 * bare words in quotes. Sets *depth to the brackets that are left open. */
static bool prepare_text(char *text, FILE *copy, int *depth, Failure *failure) {
    size_t values = 0;
    size_t bare_words = 0;
    const char *uncopied = text;
    for (char *at = text; *at;) {
        const Token token = next_token(at);
        if (*at == '"' && !check_escapes(text, at, token.length, failure))
            return false;
        *depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        values += *at == ',' || *at == '[' || *at == '{';
        bare_words += token.bare;
        if (*depth > JSON_MAX_DEPTH)
            return fail(failure, "nested too deeply: the limit is %d levels", JSON_MAX_DEPTH) ||
                   fail_in_text(text, at, failure);
        if (values > JSON_MAX_VALUES || bare_words > JSON_MAX_VALUES)
            return fail(failure, "too many values: the limit is %d", JSON_MAX_VALUES);
        if (token.bare) {
            fprintf(copy, "%.*s\"%.*s\"", (int)(at - uncopied), uncopied, (int)token.length, at);
            uncopied = at + token.length;
        }
        at += token.length;
    }
    /* A large export has no bare word, and is spared the copy. */
    return (fputs(bare_words ? uncopied : "", copy) >= 0 && fflush(copy) == 0 && !ferror(copy)) ||
           fail_memory(failure);
}

/* The place in the user's text that stands at this offset once bare words are quoted. */
static const char *place_before_quoting(const char *text, size_t offset) {
    while (*text) {
        const Token token = next_token(text);
        const size_t length = token.length + (token.bare ? 2 : 0);
        if (offset < length)
            return token.bare ? text : text + offset;
        offset -= length;
        text += token.length;
    }
    return text;
}

/* cJSON stops at the fault, or one byte after it. */
static const char *likely_cause(const char *text, const char *place, int depth) {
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
    if (place - text >= 3 && is_digit(place[-3]) && place[-2] == ',' && is_digit(place[-1]))
        return "broken JSON: a decimal comma? Write a point, as in 0.5";
    if (depth > 0)
        return "broken JSON: it is cut off, or a closing bracket is missing";
    return "broken JSON: a comma, colon or double quote is missing, or something is out of place";
}

static bool parse_prepared(const char *text, const char *quoted, int depth, cJSON **root,
                           Failure *failure) {
    const char *end = NULL;
    *root = cJSON_ParseWithOpts(*quoted ? quoted : text, &end, false);
    end = *quoted ? place_before_quoting(text, (size_t)(end - quoted)) : end;
    const char *rest = end + strspn(end, BLANKS);
    if (!*root)
        return fail(failure, "%s", likely_cause(text, end, depth)) ||
               fail_in_text(text, end, failure);
    return !*rest || fail(failure, "trailing text after the end of the JSON") ||
           fail_in_text(text, rest, failure);
}

/* The text is UTF-8, and may be changed. */
static bool parse_text(char *text, cJSON **root, Failure *failure) {
    if (!text[strspn(text, BLANKS)])
        return fail(failure, "it is empty, where a JSON object should be");
    char *quoted = NULL;
    size_t size = 0;
    int depth = 0;
    FILE *copy = open_memstream(&quoted, &size);
    if (!copy)
        return fail_memory(failure);
    const bool parsed = prepare_text(text, copy, &depth, failure) &&
                        parse_prepared(text, quoted, depth, root, failure);
    fclose(copy);
    free(quoted);
    return parsed;
}

cJSON *json_next(JsonWalk *walk, cJSON *item) {
    if (item->child) {
        walk->above[walk->depth++] = item;
        return item->child;
    }
    while (!item->next && walk->depth > 0)
        item = walk->above[--walk->depth];
    return item->next;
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

static bool check_duplicates(cJSON *root, Failure *failure) {
    JsonWalk walk = {0};
    for (cJSON *item = root; item; item = json_next(&walk, item))
        if (cJSON_IsObject(item) && !check_own_duplicates(item, failure))
            return item->string && fail_at(failure, "%.40s", item->string);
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

cJSON *json_detach(cJSON *object, const char *key) {
    for (cJSON *item = cJSON_IsObject(object) ? object->child : NULL; item; item = item->next)
        if (word_matches(item->string, key))
            return cJSON_DetachItemViaPointer(object, item);
    return NULL;
}

static const char *json_type_name(int type) {
    static const char *const NAMES[] = {[cJSON_NULL] = "null",
                                        [cJSON_Number] = "a number",
                                        [cJSON_String] = "a string",
                                        [cJSON_Array] = "a list",
                                        [cJSON_Object] = "an object"};
    return type < LENGTH(NAMES) && NAMES[type] ? NAMES[type] : "true or false";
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
