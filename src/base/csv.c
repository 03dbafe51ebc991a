#include "base/csv.h"

#include <stdlib.h>
#include <string.h>

#include <csv.h>

#include "base/text.h"

/* The text goes to libcsv in pieces, so that a reader that has had enough is not kept waiting. */
enum { PIECE_BYTES = 4096 };

typedef struct {
    CsvRowReader *reader;
    void *context;
    Failure *failure;
    CsvVerdict verdict;
    size_t number;
    bool after_return; /* the last row ended in a carriage return, and nothing has come since */
    char *text;        /* this row's cells, each with a 0 after it */
    size_t used, capacity;
    int seen, count;
    const char **cells;
} Reading;

static bool is_blank(uint32_t character) {
    return character == ' ' || character == '\t' || character == '\r' || character == '\n' ||
           character == 0xa0 || (character >= 0x2000 && character <= 0x200b) ||
           character == 0x202f || character == 0x3000 || character == 0xfeff;
}

/* Returns the start of the text without blanks around it, and sets its length. */
static const char *trim(const char *text, size_t *length) {
    const char *start = NULL;
    const char *end = text;
    for (const char *at = text; *at;) {
        const char *here = at;
        if (is_blank(text_next(&at)))
            continue;
        start = start ? start : here;
        end = at;
    }
    *length = start ? (size_t)(end - start) : 0;
    return start ? start : text;
}

static bool make_room(Reading *reading, size_t length) {
    if (reading->used + length < reading->capacity)
        return true;
    const size_t capacity = 2 * (reading->used + length) + 256;
    char *grown = realloc(reading->text, capacity);
    if (!grown)
        return fail_memory(reading->failure);
    reading->text = grown;
    reading->capacity = capacity;
    return true;
}

static void add_cell(void *bytes, size_t length, void *context) {
    Reading *reading = context;
    const char *cell = trim(length ? bytes : "", &length);
    reading->after_return = false;
    if (reading->verdict != CSV_GO_ON || (reading->seen == CSV_MOST_COLUMNS && length == 0))
        return;
    if (reading->seen == CSV_MOST_COLUMNS)
        failure_set(reading->failure, FAILURE_INPUT, "row %zu has more than %d columns",
                    reading->number, CSV_MOST_COLUMNS);
    if (reading->seen == CSV_MOST_COLUMNS || !make_room(reading, length)) {
        reading->verdict = CSV_FAILED;
        return;
    }
    memcpy(reading->text + reading->used, cell, length);
    reading->used += length;
    reading->text[reading->used++] = '\0';
    reading->seen++;
    reading->count = length ? reading->seen : reading->count;
}

static void end_row(int terminator, void *context) {
    Reading *reading = context;
    const bool same_ending = terminator == '\n' && reading->after_return;
    reading->after_return = terminator == '\r';
    if (reading->verdict == CSV_GO_ON && reading->count > 0) {
        const char *cell = reading->text;
        for (int i = 0; i < reading->count; i++, cell += strlen(cell) + 1)
            reading->cells[i] = cell;
        const CsvRow row = {reading->number, reading->count, reading->cells};
        reading->verdict = reading->reader(&row, reading->context, reading->failure);
    }
    reading->number += !same_ending;
    reading->used = 0;
    reading->seen = reading->count = 0;
}

/* libcsv's own rule would also skip a tab that is the delimiter. */
static int is_space(unsigned char byte) {
    return byte == ' ';
}

static bool parse(struct csv_parser *parser, const char *text, Reading *reading) {
    for (size_t left = strlen(text); left > 0 && reading->verdict == CSV_GO_ON;) {
        const size_t piece = left < PIECE_BYTES ? left : PIECE_BYTES;
        /* A huge cell must not grow in libcsv's usual small steps. */
        csv_set_blk_size(parser, PIECE_BYTES + csv_get_buffer_size(parser));
        if (csv_parse(parser, text, piece, add_cell, end_row, reading) != piece)
            return fail_memory(reading->failure);
        text += piece;
        left -= piece;
    }
    /* A stray quote within a cell is text, but one left open would swallow the rows after it. */
    csv_set_opts(parser, CSV_APPEND_NULL | CSV_STRICT | CSV_STRICT_FINI);
    if (reading->verdict == CSV_GO_ON && csv_fini(parser, add_cell, end_row, reading) != 0)
        return fail(reading->failure, "row %zu, column %s: its opening quote is never closed",
                    reading->number, csv_column_name(reading->seen).text);
    return reading->verdict != CSV_FAILED;
}

bool csv_read_rows(const char *text, char delimiter, CsvRowReader *reader, void *context,
                   Failure *failure) {
    Reading reading = {.reader = reader,
                       .context = context,
                       .failure = failure,
                       .number = 1,
                       .cells = calloc(CSV_MOST_COLUMNS, sizeof(const char *))};
    struct csv_parser parser;
    csv_init(&parser, CSV_APPEND_NULL | CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_space_func(&parser, is_space);
    const bool read = reading.cells ? parse(&parser, text, &reading) : fail_memory(failure);
    csv_free(&parser);
    free(reading.text);
    free(reading.cells);
    return read;
}

void csv_print_quoted(FILE *stream, const char *text) {
    csv_fwrite(stream, text, strlen(text));
}

ColumnName csv_column_name(int column) {
    ColumnName name = {0};
    const int letters = 1 + (column >= 26) + (column >= 26 * 27);
    for (int i = letters - 1; i >= 0; i--, column = column / 26 - 1)
        name.text[i] = (char)('A' + column % 26);
    return name;
}
