#include "figure/markup.h"

#include <stdint.h>
#include <string.h>

#include "base/text.h"

typedef struct {
    TextRunSink *sink;
    void *context;
    bool print;
    bool math, hidden, in_choice;
    bool upright; /* within a script that is a word */
    Script script;
} Reader;

static void emit(const Reader *reader, const char *text, size_t length, bool italic) {
    if (!reader->hidden && length > 0)
        reader->sink(
            reader->context,
            (TextRun){.text = text, .length = length, .italic = italic, .script = reader->script});
}

static void emit_upright(const Reader *reader, const char *text) {
    emit(reader, text, strlen(text), false);
}

static bool is_letter(uint32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= U'α' && c <= U'ω');
}

/* Prints 2e-4 as a power of ten. Returns the bytes read, or 0 if no such number starts here. */
static size_t read_power_of_ten(Reader *reader, const char *text) {
    const size_t mantissa = strspn(text, "0123456789.");
    if (mantissa == 0 || text[mantissa] != 'e' || reader->script != SCRIPT_NONE)
        return 0;
    const bool negative = text[mantissa + 1] == '-';
    const char *exponent = text + mantissa + 1 + negative;
    const size_t digits = strspn(exponent, "0123456789");
    if (digits == 0)
        return 0;
    if (mantissa > 1 || text[0] != '1') {
        emit(reader, text, mantissa, false);
        emit_upright(reader, "×");
    }
    emit_upright(reader, "10");
    reader->script = SCRIPT_SUPER;
    emit_upright(reader, negative ? "−" : "");
    emit(reader, exponent, digits, false);
    reader->script = SCRIPT_NONE;
    return (size_t)(exponent - text) + digits;
}

/* `text` is at the _ or ^. Returns the bytes read. */
static size_t open_script(Reader *reader, const char *text) {
    const bool raised = text[0] == '^';
    if (!reader->print && raised && (text[2] == '2' || text[2] == '3') && text[3] == '}') {
        emit_upright(reader, text[2] == '2' ? "²" : "³");
        return 4;
    }
    emit_upright(reader, !reader->print && raised ? "^" : "");
    reader->script = raised ? SCRIPT_SUPER : SCRIPT_SUB;
    reader->upright = is_letter((uint8_t)text[2]) && is_letter((uint8_t)text[3]);
    return 2;
}

/* What is special in mathematics. Returns the bytes read, or 0 for an ordinary character. */
static size_t read_math(Reader *reader, const char *text) {
    if ((text[0] == '_' || text[0] == '^') && text[1] == '{')
        return open_script(reader, text);
    if (text[0] == '}' && reader->script != SCRIPT_NONE) {
        reader->script = SCRIPT_NONE;
        reader->upright = false;
        return 1;
    }
    if (!reader->print)
        return 0;
    if (text[0] == '-') {
        emit_upright(reader, "−");
        return 1;
    }
    if (strncmp(text, "inf", 3) == 0) {
        emit_upright(reader, "∞");
        return 3;
    }
    return read_power_of_ten(reader, text);
}

/* The three signs of {a|b}. Returns the bytes read, or 0 for an ordinary character. */
static size_t read_choice(Reader *reader, char sign) {
    if (reader->in_choice ? sign != '|' && sign != '}' : sign != '{')
        return 0;
    reader->in_choice = sign != '}';
    reader->hidden = sign == (reader->print ? '{' : '|');
    return 1;
}

static void read_markup(Reader *reader, const char *text) {
    while (text && *text) {
        if (*text == '$') {
            reader->math = !reader->math;
            text++;
            continue;
        }
        const size_t used = reader->math ? read_math(reader, text) : read_choice(reader, *text);
        text += used;
        if (used > 0)
            continue;
        text += text[0] == '\\' && text[1];
        const char *start = text;
        const uint32_t character = text_next(&text);
        text += reader->math ? 0 : strcspn(text, "${|}\\");
        emit(reader, start, (size_t)(text - start),
             reader->math && !reader->upright && is_letter(character));
    }
}

void markup_runs(const char *markup, TextRunSink *sink, void *context) {
    read_markup(&(Reader){.sink = sink, .context = context, .print = true}, markup);
}

typedef struct {
    PlainText plain;
    size_t length;
    bool full;
} PlainWriter;

static void append_plain(void *context, TextRun run) {
    PlainWriter *writer = context;
    if (writer->full)
        return;
    if (writer->length + run.length >= PLAIN_CAPACITY) {
        writer->full = true;
        run.length = PLAIN_CAPACITY - 1 - writer->length;
        while (run.length > 0 && ((uint8_t)run.text[run.length] & 0xc0) == 0x80)
            run.length--;
    }
    memcpy(writer->plain.text + writer->length, run.text, run.length);
    writer->length += run.length;
}

PlainText markup_plain(const char *markup) {
    PlainWriter writer = {0};
    read_markup(&(Reader){.sink = append_plain, .context = &writer}, markup);
    return writer.plain;
}

void markup_escape(const char *text, char *markup) {
    for (; *text; text++) {
        if (strchr("${|}\\", *text))
            *markup++ = '\\';
        *markup++ = *text;
    }
    *markup = '\0';
}
