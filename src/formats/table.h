/* A table of islands, as a spreadsheet, a script or a person saves it. */
#ifndef FORMATS_TABLE_H
#define FORMATS_TABLE_H

#include "formats/quantity.h"

typedef struct {
    bool present;
    int index; /* in a row of data */
    Label heading;
    const Unit *unit; /* or NULL */
} TableColumn;

/* Why a row was not used. The caller of table_read notes those that lack a value or islands. */
typedef enum {
    PASS_TITLE,
    PASS_HEADING,
    PASS_COMMENT,
    PASS_WORDS,
    PASS_SUMMARY,
    PASS_FEW_CELLS,
    PASS_MISSING,
    PASS_NO_ISLANDS,
    PASS_REASONS,
    ROW_OF_DATA, /* these two are used */
    ROW_OF_HEADER
} PassReason;

enum { MOST_NOTED_ROWS = 16 };

typedef struct {
    size_t count, last;
    char text[420]; /* the first of them, as in "row 2 (Total), row 9" */
} NotedRows;

typedef struct {
    char delimiter; /* of the data */
    size_t row;
    int width;        /* in a row of data */
    int filled_width; /* how far the values of most rows reach */
    int shift; /* of the data from their headings: 1 past the rows' names, -1 under a lone # */
    bool may_have_names; /* the rows are one cell too long, and nothing shows at which end */
    TableColumn columns[QUANTITY_COUNT];
    int own_count, own_named; /* the columns that are not used, and those in the list below */
    char own_headings[540];
    Label lookalikes[QUANTITY_COUNT]; /* the first of those that may be meant for each quantity */
    bool has_flag_columns;            /* some are named as settings that only flags give */

    bool assumes_nm; /* some length or area came without a unit */
    NotedRows passed[PASS_REASONS];
    NotedRows with_errors, on_several_lines, like_summaries; /* these were not passed over for it */
} TableHeader;

enum { TABLE_MOST_ROWS = 1000000 };

/* The rows of data, by column. */
typedef struct {
    size_t count;
    size_t *numbers; /* in the file */
    /* NULL for a missing column, and NAN for an empty cell or an NA. A percentage, a yes or a no
     * under "covered" is given as the fraction. */
    double *values[QUANTITY_COUNT];
} TableRows;

/* Fills in the header, and rows that start as zeros. Release those whether or not this succeeds.
 * Every other row that is not empty is noted in header->passed. A column without a single value
 * counts as missing. The text is UTF-8. */
bool table_read(const char *text, TableHeader *header, TableRows *rows, Failure *failure);
void table_rows_release(TableRows *rows);

/* Puts "row 3, column B (covered): " before the failure's text. Always false. */
bool fail_in_cell(const TableHeader *header, size_t row, Quantity quantity, Failure *failure);

/* Rows must come in their order. The text is from the row, for the user to know it by. */
void table_note_row(NotedRows *rows, size_t number, const char *text);

typedef struct {
    int count;
    char texts[PASS_REASONS + 9][600];
} TableRemarks;

/* Sentences that name every column and row that was not used, and the reason. */
TableRemarks table_remarks(const TableHeader *header);

/* Lists a column among those that are not used. The heading may be "". */
void table_add_own_column(TableHeader *header, const char *heading, int index);

#endif
