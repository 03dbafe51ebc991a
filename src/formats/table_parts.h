/* What the table's reader is made of: cells, the header, and the kinds of row. */
#ifndef FORMATS_TABLE_PARTS_H
#define FORMATS_TABLE_PARTS_H

#include <stdint.h>

#include "base/csv.h"
#include "base/text.h"
#include "formats/table.h"

/* Empty, or one of the ways in which programs write that: NA, NaN, -- and so on. */
bool cell_is_missing(const char *cell);

/* A number and nothing else. */
bool cell_is_number(const char *cell);

/* A number, which an error and a unit may follow, or yes or no. */
bool cell_is_value(const char *cell);

/* "1.78 nm" for "1.78 ± 0.05 nm", "(1.78 +/- 0.05) nm" or "1.78(5) nm", kept in the buffer.
 * Otherwise the cell itself. */
const char *cell_without_error(const char *cell, Quantity quantity, Label *buffer);

/* A mark before exactly three digits may be decimal or may part thousands. The rest of the table
 * settles which, and where it does not the number is refused. */
typedef enum { MARK_POINT, MARK_COMMA, MARK_KINDS } NumberMark;

/* What the cells have shown so far. It starts as zeros. */
typedef struct {
    bool decimal[MARK_KINDS]; /* some number can only be read with this decimal mark */
    size_t cells[QUANTITY_COUNT];
    size_t doubtful[QUANTITY_COUNT][MARK_KINDS]; /* cells such as 1.200 */
} MarkCensus;

/* For each cell that is not empty. */
void mark_census_add(MarkCensus *census, Quantity quantity, const char *cell);

/* '.' or ',', or 0 if the table does not say. */
char mark_census_decimal(const MarkCensus *census, char delimiter);

/* Sets values[quantity]; or the fraction, for a percentage, a yes or a no under "covered". */
bool cell_read(const char *cell, Quantity quantity, const Unit *unit, char decimal,
               double values[QUANTITY_COUNT], Failure *failure);

/* The header is the row near the top that names the most quantities. */
bool table_header_find(Csv *csv, TableHeader *header, Failure *failure);

bool check_row_width(const CsvRow *row, Failure *failure);

bool heading_names_quantity(const char *heading);

/* It starts as zeros. The rows go through it twice: once to survey them, and once for good. */
typedef struct {
    bool surveyed;
    size_t last_plain; /* the last row of data with no mark of a comment or word of a summary */
    size_t last_marked, marked_rows, summary_rows;
    size_t doubtful_rows; /* with a word such as Max, which may be a name */
    uint64_t words_seen;

    size_t header_row; /* the last one, in a joined file; 0 once data have followed it */
    bool after_summary;
} RowSorter;

/* The reason may also be ROW_OF_DATA or ROW_OF_HEADER. A row of units goes into the header's
 * columns. */
bool table_sort_row(RowSorter *sorter, TableHeader *header, const CsvRow *row, PassReason *reason,
                    Failure *failure);

#endif
