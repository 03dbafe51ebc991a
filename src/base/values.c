#include "base/values.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum { LONGEST_NUMBER = 800 }; /* any double, written out in full */

static const char DIGITS[] = "0123456789";
static const char SPACES[] = " \t\r\n";

/* A part of a longer text. */
typedef struct {
    const char *start;
    size_t length;
} Span;

Label label_of(const char *format, ...) {
    Label label;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(label.text, sizeof label.text, format, arguments);
    va_end(arguments);
    return label;
}

Label number_exact(double value) {
    Label label = label_of("%.15g", value);
    for (int digits = 16; digits <= 17 && strtod(label.text, NULL) != value; digits++)
        label = label_of("%.*g", digits, value);
    return label;
}

Label number_short(double value, int digits) {
    const double rounded = strtod(label_of("%.*g", digits, value).text, NULL);
    if (!isfinite(rounded) || rounded == 0 || (fabs(rounded) >= 1e-3 && fabs(rounded) < 1e5))
        return label_of("%.15g", rounded);
    Label label = label_of("%.*e", digits - 1, value);
    char *mark = strchr(label.text, 'e');
    const long exponent = strtol(mark + 1, NULL, 10);
    while (mark[-1] == '0')
        mark--;
    mark[mark[-1] == '.' ? -1 : 0] = '\0';
    return label_of("%se%ld", label.text, exponent);
}

Label range_text(Range range) {
    const Label least = number_short(range.least, 15);
    const Label most =
        range.whole && range.most < 1e10 ? number_exact(range.most) : number_short(range.most, 15);
    if (range.open)
        return label_of("above %s and below %s", least.text, most.text);
    return label_of("%s to %s%s", least.text, most.text, range.infinite ? ", or inf" : "");
}

static Span trimmed(const char *start, size_t length) {
    while (length > 0 && strchr(SPACES, start[0])) {
        start++;
        length--;
    }
    while (length > 0 && strchr(SPACES, start[length - 1]))
        length--;
    return (Span){start, length};
}

/* Long garbage is cut, so that the cause still fits in the message. */
static Label quoted(Span span) {
    return label_of("\"%.*s%s\"", span.length > 40 ? 40 : (int)span.length, span.start,
                    span.length > 40 ? "..." : "");
}

static bool spells(Span span, const char *word) {
    return span.length == strlen(word) && text_starts_with(span.start, word);
}

static bool spells_infinity(Span span) {
    if (span.length > 0 && span.start[0] == '+')
        span = (Span){span.start + 1, span.length - 1};
    return spells(span, "inf") || spells(span, "infinity") || spells(span, "∞");
}

size_t minus_length(const char *text) {
    static const char *const signs[] = {"-",      "\u2212", "\u2013", "\u2012",
                                        "\u2010", "\u2011", "\uff0d"};
    const bool possible = *text == '-' || (unsigned char)*text >= 0x80;
    for (int i = 0; possible && i < LENGTH(signs); i++)
        if (strncmp(text, signs[i], strlen(signs[i])) == 0)
            return strlen(signs[i]);
    return 0;
}

/* strtod alone would also take hexadecimal and "nan". */
static bool read_decimal(Span span, double *value) {
    char plain[LONGEST_NUMBER + 1];
    size_t length = 0;
    for (size_t i = 0; i < span.length; length++) {
        const size_t minus = minus_length(span.start + i);
        if (length == LONGEST_NUMBER)
            return false;
        plain[length] = *(minus ? "-" : span.start + i);
        i += minus ? minus : 1;
    }
    plain[length] = '\0';
    char *end = NULL;
    *value = strtod(plain, &end) + 0.0; /* adding 0 turns -0 into 0 */
    return length > 0 && strspn(plain, "0123456789+-.eE") == length && end == plain + length;
}

static bool parse_span(Span span, Range range, double *value, Failure *failure) {
    double number = HUGE_VAL;
    const bool infinite = spells_infinity(span);
    if (!infinite && !read_decimal(span, &number)) {
        if (memchr(span.start, ',', span.length))
            return fail(failure,
                        "%s has a comma: write one number, with a decimal point as in 0.5 (%s)",
                        quoted(span).text, range_text(range).text);
        return fail(failure, "%s is not a number (%s)", quoted(span).text, range_text(range).text);
    }
    const bool inside = range.open ? number > range.least && number < range.most
                                   : number >= range.least && number <= range.most;
    if (infinite ? !range.infinite : !inside)
        return fail(failure, "%s is out of range (%s)", quoted(span).text, range_text(range).text);
    if (range.whole && number != floor(number))
        return fail(failure, "%s is not a whole number (%s)", quoted(span).text,
                    range_text(range).text);
    *value = number;
    return true;
}

bool parse_number(const char *text, Range range, double *value, Failure *failure) {
    return parse_span(trimmed(text, strlen(text)), range, value, failure);
}

bool parse_word(const char *text, const char *const *words, int *index, Failure *failure) {
    const int found = word_find(text, words);
    if (found < 0) {
        char choices[256];
        word_list(choices, sizeof choices, words);
        return fail(failure, "%s is not %s", quoted(trimmed(text, strlen(text))).text, choices);
    }
    *index = found;
    return true;
}

static int count_parts(Span span, char separator) {
    int count = 1;
    for (size_t i = 0; i < span.length; i++)
        count += span.start[i] == separator;
    return count;
}

/* Takes the text up to the next separator off the front of *rest. */
static Span next_part(Span *rest, char separator) {
    const char *end = memchr(rest->start, separator, rest->length);
    const size_t length = end ? (size_t)(end - rest->start) : rest->length;
    const Span part = trimmed(rest->start, length);
    const size_t taken = end ? length + 1 : length;
    *rest = (Span){rest->start + taken, rest->length - taken};
    return part;
}

bool parse_tuple(const char *text, Range range, int count, double *values, Failure *failure) {
    Span rest = trimmed(text, strlen(text));
    if (count_parts(rest, ',') != count)
        return fail(failure, "%s is not %d numbers (%s) between commas", quoted(rest).text, count,
                    range_text(range).text);
    for (int i = 0; i < count; i++)
        if (!parse_span(next_part(&rest, ','), range, &values[i], failure))
            return fail_at(failure, "in %s", quoted(trimmed(text, strlen(text))).text);
    return true;
}

static bool append(NumberList *list, double value, Failure *failure) {
    if (list->count == LIST_CAPACITY)
        return fail(failure, "a list holds at most %d values", LIST_CAPACITY);
    list->values[list->count++] = value;
    return true;
}

static bool append_ratios(Span item, Range range, NumberList *list, Failure *failure) {
    Span rest = item;
    double from = 0;
    double to = 0;
    double count = 0;
    if (count_parts(item, ':') != 3)
        return fail(failure, "%s is not FROM:TO:COUNT", quoted(item).text);
    if (!parse_span(next_part(&rest, ':'), range, &from, failure) ||
        !parse_span(next_part(&rest, ':'), range, &to, failure))
        return fail_at(failure, "in %s", quoted(item).text);
    const Range counts = {from == to ? 1 : 2, LIST_CAPACITY, .whole = true};
    if (!parse_span(next_part(&rest, ':'), counts, &count, failure))
        return fail_at(failure, "the COUNT of %s", quoted(item).text);
    if (!(from > 0 && to > 0 && isfinite(from) && isfinite(to)))
        return fail(failure, "%s has equal ratios, so FROM and TO must be finite and above 0",
                    quoted(item).text);

    if (!append(list, from, failure))
        return false;
    for (int i = 1; i < (int)count; i++) {
        /* Rounding to 13 digits makes 1:1000:4 give 10, not 9.999999999999998. */
        const double between = exp(log(from) + (log(to) - log(from)) * i / (count - 1));
        const double tidy = strtod(label_of("%.13g", between).text, NULL);
        double value = fmin(fmax(tidy, fmin(from, to)), fmax(from, to));
        value = i == (int)count - 1 ? to : value;
        if (range.whole && round(value) == list->values[list->count - 1])
            continue;
        if (!append(list, range.whole ? round(value) : value, failure))
            return false;
    }
    return true;
}

bool parse_list(const char *text, Range range, NumberList *list, Failure *failure) {
    Span rest = {text, strlen(text)};
    bool after_digits = false;
    list->count = 0;
    for (int left = count_parts(rest, ','); left > 0; left--) {
        const Span item = next_part(&rest, ',');
        const size_t digits = strspn(item.start, DIGITS);
        double value = 0;
        if (item.length == 0)
            return fail(failure, "the list \"%.40s\" has an empty item", text);
        if (after_digits && !range.whole && item.start[-1] == ',' && digits > 0 &&
            item.start[digits] == ':')
            return fail(failure,
                        "the comma before %s may be a decimal comma: write FROM with a "
                        "decimal point, as in 0.5:10:3 or 0,1.0:10:3",
                        quoted(item).text);
        if (after_digits && digits > 1 && item.start[0] == '0')
            return fail(
                failure,
                "the comma before %s may be part of a number: write 1000 or 0.05 without one",
                quoted(item).text);
        if (count_parts(item, ':') > 1
                ? !append_ratios(item, range, list, failure)
                : !parse_span(item, range, &value, failure) || !append(list, value, failure))
            return false;
        after_digits = digits == item.length;
    }
    return true;
}
