/* The text is read three times: to survey its rows, to learn how the data write their numbers, and
 * to keep them. */
#include "formats/table.h"

#include <math.h>
#include <stdlib.h>

#include "base/integer.h"
#include "formats/table_parts.h"

typedef struct {
    Csv *csv;
    TableHeader *header;
    TableRows *kept;
    RowSorter sorter;
    size_t rows, last_row; /* of data */
    int widest;
    MarkCensus census;
    char decimal;
    double sums[QUANTITY_COUNT]; /* over the rows that were used so far */
    size_t counts[QUANTITY_COUNT], last_used;
} Reading;

typedef struct {
    size_t number;
    double values[QUANTITY_COUNT];
} TableRow;

typedef bool RowUse(Reading *reading, const CsvRow *row, PassReason reason, Failure *failure);

/* NULL if there is no such column, or the value is missing. */
static const char *filled_cell(const TableHeader *header, const CsvRow *row, Quantity quantity) {
    const TableColumn *column = &header->columns[quantity];
    const char *cell = column->present ? csv_cell(row, column->index) : NULL;
    return cell && !cell_is_missing(cell) ? cell : NULL;
}

/* Words past the last heading are a note, but a number shows that the cells have slipped. */
static bool check_extent(const TableHeader *header, const CsvRow *row, Failure *failure) {
    const char *beyond = csv_cell(row, header->width);
    if (!*beyond || (!cell_is_number(beyond) && !header->may_have_names))
        return true;
    return fail(failure, "row %zu, column %s: \"%.40s\" stands under no heading%s%s", row->number,
                csv_column_name(header->width).text, beyond,
                header->may_have_names ? "; if column A holds the rows' names, give it one" : "",
                header->delimiter == ','
                    ? "; a number with a decimal comma needs quotes, or semicolons between cells"
                    : "");
}

static bool count_row(Reading *reading, const CsvRow *row, PassReason reason, Failure *failure) {
    reading->rows += reason == ROW_OF_DATA;
    return reading->rows <= TABLE_MOST_ROWS ||
           fail(failure, "row %zu: a table has at most %d rows of islands", row->number,
                TABLE_MOST_ROWS);
}

static bool census_row(Reading *reading, const CsvRow *row, PassReason reason, Failure *failure) {
    if (reason != ROW_OF_DATA)
        return true;
    reading->last_row = row->number;
    reading->widest = max_int(reading->widest, row->count);
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        const char *cell = filled_cell(reading->header, row, quantity);
        if (cell)
            mark_census_add(&reading->census, quantity, cell + (*cell == '('));
    }
    return count_row(reading, row, reason, failure) && check_extent(reading->header, row, failure);
}

static void note_row(NotedRows *rows, const CsvRow *row) {
    Label text = {""};
    for (int i = 0; i < row->count && rows->count < MOST_NOTED_ROWS; i++)
        if (*row->cells[i])
            text_append(text.text, sizeof text.text, "%s%s", *text.text ? " " : "", row->cells[i]);
    table_note_row(rows, row->number, text.text);
}

typedef enum { FORMULA_NO, FORMULA_PERHAPS, FORMULA_SURELY } Formula;

/* A spreadsheet's formula may have no label. The last row is a total if it adds up both counts, or
 * the sizes of many single islands. One of the last few may hold the sizes' sum or mean by chance,
 * unless it is set apart. */
static Formula formula_in(const Reading *reading, const TableRow *row) {
    enum { LEAST_ROWS = 3, MANY_ROWS = 6, LAST_FEW = 4 };
    const double rounding = 1e-3;
    const double *sums = reading->sums;
    const bool last = row->number == reading->last_row;
    const bool apart = row->number > reading->last_used + 1;
    if (row->number + LAST_FEW <= reading->last_row)
        return FORMULA_NO;
    for (Quantity size = 0; size <= QUANTITY_DIAMETER && !reading->counts[QUANTITY_ISLANDS];
         size++) {
        const double count = (double)reading->counts[size];
        const double ratio = row->values[size] / sums[size];
        const bool is_sum = fabs(ratio - 1) < rounding;
        if (count >= LEAST_ROWS && (is_sum || fabs(ratio * count - 1) < rounding))
            return apart || (is_sum && last && count >= MANY_ROWS) ? FORMULA_SURELY
                                                                   : FORMULA_PERHAPS;
    }
    const bool adds_counts = last && reading->counts[QUANTITY_ISLANDS] >= LEAST_ROWS &&
                             sums[QUANTITY_COVERED] > 0 &&
                             row->values[QUANTITY_ISLANDS] == sums[QUANTITY_ISLANDS] &&
                             row->values[QUANTITY_COVERED] == sums[QUANTITY_COVERED];
    return adds_counts ? FORMULA_SURELY : FORMULA_NO;
}

static bool read_row(Reading *reading, const CsvRow *cells, PassReason reason, Failure *failure) {
    TableHeader *header = reading->header;
    if (cells->several_lines && cells->number != header->row)
        table_note_row(&header->on_several_lines, cells->number, "");
    TableRow row = {.number = cells->number};
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        row.values[quantity] = (double)NAN;
    for (Quantity quantity = 0; reason == ROW_OF_DATA && quantity < QUANTITY_COUNT; quantity++) {
        const char *cell = filled_cell(header, cells, quantity);
        if (!cell)
            continue;
        Label buffer;
        const char *value = cell_without_error(cell, quantity, &buffer);
        if (value != cell && header->with_errors.last != row.number)
            table_note_row(&header->with_errors, row.number, header->with_errors.count ? "" : cell);
        header->assumes_nm |= quantity_is_metric(quantity) && !header->columns[quantity].unit &&
                              cell_is_number(value);
        if (!cell_read(value, quantity, header->columns[quantity].unit, reading->decimal,
                       row.values, failure))
            return fail_in_cell(header, row.number, quantity, failure);
    }
    const Formula formula = formula_in(reading, &row);
    if (formula == FORMULA_PERHAPS)
        note_row(&header->like_summaries, cells);
    reason = formula == FORMULA_SURELY ? PASS_SUMMARY : reason;
    if (reason < PASS_REASONS)
        note_row(&header->passed[reason], cells);
    if (reason != ROW_OF_DATA)
        return true;
    TableRows *kept = reading->kept;
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (kept->values[quantity]) {
            kept->values[quantity][kept->count] = row.values[quantity];
            reading->sums[quantity] += fmax(row.values[quantity], 0);
            reading->counts[quantity] += row.values[quantity] > 0;
        }
    kept->numbers[kept->count++] = reading->last_used = row.number;
    return true;
}

static bool go_through(Reading *reading, RowUse *use, Failure *failure) {
    TableHeader *header = reading->header;
    reading->rows = 0;
    reading->sorter.surveyed = use != count_row;
    reading->sorter.after_summary = false;
    for (const CsvRow *row = csv_first(reading->csv, header->delimiter); row;
         row = csv_next(reading->csv)) {
        PassReason reason = ROW_OF_DATA;
        if (!check_row_width(row, failure) ||
            !table_sort_row(&reading->sorter, header, row, &reason, failure) ||
            !use(reading, row, reason, failure))
            return false;
    }
    return true;
}

static bool make_room(TableRows *rows, const TableHeader *header, size_t count, Failure *failure) {
    rows->numbers = malloc(count * sizeof *rows->numbers);
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (header->columns[quantity].present ||
            (quantity == QUANTITY_FRACTION && header->columns[QUANTITY_COVERED].present)) {
            rows->values[quantity] = malloc(count * sizeof(double));
            if (!rows->values[quantity])
                return fail_memory(failure);
        }
    return rows->numbers || fail_memory(failure);
}

static bool read_table(Reading *reading, Failure *failure) {
    TableHeader *header = reading->header;
    if (!table_header_find(reading->csv, header, failure) ||
        !go_through(reading, count_row, failure) || !go_through(reading, census_row, failure))
        return false;
    if (reading->rows == 0)
        return fail(failure, "no rows of islands follow the header in row %zu", header->row);
    reading->decimal = mark_census_decimal(&reading->census, header->delimiter);
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        TableColumn *column = &header->columns[quantity];
        if (column->present && reading->census.cells[quantity] == 0)
            table_add_own_column(header, column->heading.text, column->index);
        column->present &= reading->census.cells[quantity] > 0;
    }
    for (int index = header->width; index < reading->widest; index++)
        table_add_own_column(header, "", index);
    return make_room(reading->kept, header, reading->rows, failure) &&
           go_through(reading, read_row, failure);
}

bool table_read(const char *text, TableHeader *header, TableRows *rows, Failure *failure) {
    Reading reading = {.csv = csv_open(text), .header = header, .kept = rows};
    const bool read = reading.csv ? read_table(&reading, failure) : fail_memory(failure);
    free(reading.csv);
    return read;
}

void table_rows_release(TableRows *rows) {
    free(rows->numbers);
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        free(rows->values[quantity]);
}
