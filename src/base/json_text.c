#include "base/json_text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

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

/* A string, a number, a bare word or any other single byte. */
typedef struct {
    size_t length;
    bool bare; /* a number that JSON cannot spell, which cJSON is given in quotes */
} Token;

static Token number_token(const char *text) {
    Token token = {0};
    for (;;) {
        token.length += strspn(text + token.length, "0123456789+-.eE");
        const size_t minus = minus_length(text + token.length);
        if (!minus)
            return token;
        token = (Token){token.length + minus, true};
    }
}

static Token next_token(const char *text) {
    /* As Python and people write them. */
    static const char *const words[] = {"Infinity", "-Infinity", "inf", "-inf", "∞", "NaN"};
    if (*text == '"') {
        size_t length = 1;
        while (text[length] && text[length] != '"')
            length += text[length] == '\\' && text[length + 1] ? 2 : 1;
        return (Token){.length = length + (text[length] == '"')};
    }
    if (strchr("iInN-\xe2", *text))
        for (int i = 0; i < LENGTH(words); i++)
            if (text_starts_with(text, words[i]))
                return (Token){strlen(words[i]), true};
    return isdigit((unsigned char)*text) || minus_length(text) ? number_token(text)
                                                               : (Token){.length = 1};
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
    if (unit >> 11 != 0xd800 >> 11)
        return 6;
    return unit < 0xdc00 && escaped_unit(text + 6) >> 10 == 0xdc00 >> 10 ? 12 : 0;
}

/* cJSON would end the string at a bad \u, and C at an escaped zero. The first is refused, and the
 * second becomes the replacement character. */
static bool check_escapes(const char *text, char *string, size_t length, Failure *failure) {
    for (size_t i = 0; i < length; i++) {
        char *at = string + i;
        if (*at != '\\')
            continue;
        if (!escape_length(at)) {
            const char *end = at + 1;
            text_next(&end);
            fail_in_text(text, at, "", failure);
            return escaped_unit(at) >= 0
                       ? fail(failure, "%sbad escape %.6s: half of a surrogate pair", failure->text,
                              at)
                       : fail(failure, "%sbad escape %.*s: write a backslash as \\\\",
                              failure->text, (int)(end - at), at);
        }
        for (int digit = escaped_unit(at) == 0 ? 0 : 4; digit < 4; digit++)
            at[2 + digit] = "fffd"[digit];
        i += escape_length(at) - 1;
    }
    return true;
}

typedef struct {
    size_t bare_words;
    int depth; /* at the end of the text */
} Scan;

/* Checks the escapes and the limits before cJSON allocates anything. */
static bool scan_text(char *text, Scan *scan, Failure *failure) {
    size_t values = 0;
    *scan = (Scan){0};
    for (char *at = text; *at;) {
        const Token token = next_token(at);
        if (*at == '"' && !check_escapes(text, at, token.length, failure))
            return false;
        scan->bare_words += token.bare;
        scan->depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        values += *at == ',' || *at == '[' || *at == '{';
        if (scan->depth > JSON_MAX_DEPTH)
            return fail_in_text(
                text, at,
                label_of("nested too deeply: the limit is %d levels", JSON_MAX_DEPTH).text,
                failure);
        if (values > JSON_MAX_VALUES || scan->bare_words > JSON_MAX_VALUES)
            return fail(failure, "too many values: the limit is %d", JSON_MAX_VALUES);
        at += token.length;
    }
    return true;
}

/* NULL when memory runs out. */
static char *quote_bare_words(const char *text, const Scan *scan) {
    char *quoted = calloc(strlen(text) + 2 * scan->bare_words + 1, 1);
    for (char *to = quoted; quoted && *text;) {
        const Token token = next_token(text);
        if (token.bare)
            *to++ = '"';
        to = (char *)memcpy(to, text, token.length) + token.length;
        if (token.bare)
            *to++ = '"';
        text += token.length;
    }
    return quoted;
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
static const char *likely_cause(const char *text, const char *place, const Scan *scan) {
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
    if (scan->depth > 0)
        return "broken JSON: it is cut off, or a closing bracket is missing";
    return "broken JSON: a comma, colon or double quote is missing, or something is out of place";
}

bool json_parse_text(char *text, cJSON **root, Failure *failure) {
    Scan scan;
    if (!text[strspn(text, BLANKS)])
        return fail(failure, "it is empty, where a JSON object should be");
    if (!scan_text(text, &scan, failure))
        return false;
    char *quoted = scan.bare_words ? quote_bare_words(text, &scan) : text;
    if (!quoted)
        return fail_memory(failure);
    const char *end = quoted;
    *root = cJSON_ParseWithOpts(quoted, &end, false);
    if (quoted != text) {
        end = place_before_quoting(text, (size_t)(end - quoted));
        free(quoted);
    }
    if (!*root)
        return fail_in_text(text, end, likely_cause(text, end, &scan), failure);
    end += strspn(end, BLANKS);
    return !*end || fail_in_text(text, end, "trailing text after the end of the JSON", failure);
}
