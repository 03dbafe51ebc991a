/* Pictures that give one character, number or bit to each site. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/input.h"
#include "base/integer.h"
#include "base/text.h"
#include "formats/shape_file.h"

/* No text of 256 by 256 sites is longer, even with a long number for each. */
enum { MAX_TEXT_BYTES = 8 << 20 };
enum { DOS_END_OF_FILE = 0x1a };

typedef struct {
    const char *at, *end;
} Span;

typedef struct {
    trc_mask cells; /* (column, row), with row 0 at the top */
    int columns, rows;
} ShapeGrid;

static bool refuse_size(Failure *failure) {
    return fail(failure, "the drawing is too large: the limit is %d by %d sites", TRC_MAX_MASK_SIZE,
                TRC_MAX_MASK_SIZE);
}

static bool is_blank(uint32_t character) {
    return text_is_blank(character) || character == DOS_END_OF_FILE;
}

static bool is_separator(uint32_t character) {
    return is_blank(character) || character == ',' || character == ';' || character == '"';
}

/* The line that starts at *text, without its trailing blanks. Moves *text to the next line. */
static Span next_line(const char **text) {
    Span line = {*text, *text};
    while (**text && **text != '\n' && **text != '\r')
        if (!is_blank(text_next(text)))
            line.end = *text;
    *text += prefix_length(*text, STRINGS("\r\n", "\r", "\n"));
    return line;
}

/* Whether blanks stand for the outside. They do if nothing else does, unless they only part
 * every # from the next. */
static bool blanks_are_sites(const char *text) {
    return !strpbrk(text, ".015,;\tEe") && (strstr(text, "##") || !strstr(text, "# #"));
}

/* Reads a site of several characters, as programs save an array: 1.0, 0.000000e+00, ImageJ's 255 or
 * R's TRUE. */
static bool read_long_site(Span *line, bool *on) {
    const char *at = line->at;
    const size_t word = prefix_length(at, STRINGS("true", "false"));
    if (word > 0) {
        *on = word == strlen("true");
        line->at += word;
        return true;
    }
    if (!prefix_length(at, STRINGS("0.0", "1.0", "0e", "1e", "255", "2.55")))
        return false;
    char *end = NULL;
    const double value = strtod(at, &end);
    if ((value != 0 && value != 1 && value != 255) || end == at + 1)
        return false;
    *on = value != 0;
    line->at = end;
    return true;
}

static bool refuse_character(uint32_t character, Failure *failure) {
    char shown[TEXT_MAX_BYTES + 1];
    text_encode(text_printable(character), shown);
    return fail(failure, "'%s' is not a site: use # and . or 1 and 0", shown);
}

/* What holds for every row of a text. */
typedef struct {
    bool blank_sites;
    char delimiter; /* it ends a spreadsheet's cell, and an empty cell is outside */
    int margin;     /* the empty cells that all rows begin with */
} RowForm;

static int margin_of(const char *text, char delimiter) {
    int margin = INT_MAX;
    while (*text) {
        int cells = 0;
        for (Span line = next_line(&text); line.at < line.end;) {
            const uint32_t character = text_next(&line.at);
            cells += character == (uint32_t)delimiter;
            if (!is_separator(character)) {
                margin = min_int(margin, cells);
                break;
            }
        }
    }
    return margin == INT_MAX ? 0 : margin;
}

/* Puts a line's sites in row grid->rows, and counts them up to the last cell that is not empty. */
static bool read_row(Span line, int number, RowForm form, ShapeGrid *grid, int *count,
                     Failure *failure) {
    const char *begin = line.at;
    int delimiters = -form.margin; /* since the last site */
    for (*count = 0; line.at < line.end;) {
        bool on = false;
        if (!read_long_site(&line, &on)) {
            const char *place = line.at;
            const uint32_t character = text_next(&line.at);
            delimiters += character == (uint32_t)form.delimiter;
            if (is_separator(character) && !(form.blank_sites && is_blank(character)))
                continue;
            on = character == '#' || character == '1';
            if (!on && character != '.' && character != '0' && !is_blank(character))
                return refuse_character(character, failure) ||
                       fail_at(failure, "line %d, column %d", number, (int)(place - begin) + 1);
        }
        *count += delimiters - (*count > 0 && delimiters > 0);
        delimiters = 0;
        if (*count >= TRC_MAX_MASK_SIZE || grid->rows >= TRC_MAX_MASK_SIZE)
            return refuse_size(failure) || fail_at(failure, "line %d", number);
        trc_mask_set(&grid->cells, (*count)++, grid->rows, on);
    }
    return true;
}

static bool read_rows(const char *text, ShapeGrid *grid, Failure *failure) {
    const char *first = strpbrk(text, ",;");
    const char delimiter = *(first ? first : "\t");
    const RowForm form = {.blank_sites = blanks_are_sites(text),
                          .delimiter = delimiter,
                          .margin = margin_of(text, delimiter)};
    int first_line = 0; /* of those that show their length */
    int length = 0;
    int empty_rows = 0; /* blank lines since the last row, which count only if another follows */
    for (int number = 1; *text; number++) {
        const Span line = next_line(&text);
        if (line.at == line.end) {
            empty_rows += form.blank_sites && grid->rows > 0;
            continue;
        }
        grid->rows += empty_rows;
        empty_rows = 0;
        int count = 0;
        if (!read_row(line, number, form, grid, &count, failure))
            return false;
        if (count == 0)
            continue;
        grid->columns = max_int(grid->columns, count);
        grid->rows++;
        if (form.blank_sites || line.end[-1] == delimiter || *line.end == delimiter)
            continue;
        if (first_line && count != length)
            return fail(failure,
                        "line %d has %d sites, but line %d has %d: rows must be equally long",
                        number, count, first_line, length);
        first_line = first_line ? first_line : number;
        length = count;
    }
    return true;
}

/* ---- PBM: a magic number, the width and the height, then a bit for each site; 1 is black. */

static void skip_pbm_space(Span *rest) {
    for (bool comment = false; rest->at < rest->end; rest->at++) {
        comment = *rest->at == '#' || (comment && *rest->at != '\n' && *rest->at != '\r');
        if (!comment && (*rest->at == '\0' || !strchr(" \t\r\n", *rest->at)))
            return;
    }
}

static bool read_pbm_header(Span *rest, ShapeGrid *grid, Failure *failure) {
    int extent[2] = {0};
    rest->at += 2;
    for (int axis = 0; axis < 2; axis++) {
        skip_pbm_space(rest);
        for (; rest->at < rest->end && is_digit(*rest->at); rest->at++) {
            extent[axis] = 10 * extent[axis] + (*rest->at - '0');
            if (extent[axis] > TRC_MAX_MASK_SIZE)
                return refuse_size(failure);
        }
        if (extent[axis] == 0)
            return fail(failure, "the PBM's header lacks its %s", axis ? "height" : "width");
    }
    grid->columns = extent[0];
    grid->rows = extent[1];
    return true;
}

/* P4 packs the bits of a row into bytes, and P1 writes each as a digit. */
static bool read_pbm(Span rest, ShapeGrid *grid, Failure *failure) {
    const bool packed = rest.at[1] == '4';
    if (!read_pbm_header(&rest, grid, failure))
        return false;
    rest.at += packed && rest.at < rest.end; /* one blank ends the header */
    for (int row = 0; row < grid->rows; row++)
        for (int column = 0; column < grid->columns; column++) {
            if (!packed)
                skip_pbm_space(&rest);
            if (rest.at == rest.end)
                return fail(failure, "the PBM is cut short in row %d of %d", row + 1, grid->rows);
            const unsigned char byte = (unsigned char)*rest.at;
            if (!packed && byte != '0' && byte != '1')
                return fail(failure, "row %d, column %d: a PBM holds only 1 and 0", row + 1,
                            column + 1);
            trc_mask_set(&grid->cells, column, row,
                         packed ? byte >> (7 - column % 8) & 1 : byte == '1');
            rest.at += !packed || column % 8 == 7 || column == grid->columns - 1;
        }
    skip_pbm_space(&rest);
    return packed || rest.at == rest.end || (*rest.at != '0' && *rest.at != '1') ||
           fail(failure, "the PBM holds more than the %d by %d sites of its header", grid->columns,
                grid->rows);
}

static bool read_text(const char *text, ShapeGrid *grid, Failure *failure) {
    const char *first = text + strspn(text, " \t\r\n");
    return strncmp(first, "P1", 2) == 0
               ? read_pbm((Span){first, strchr(first, '\0')}, grid, failure)
               : read_rows(text, grid, failure);
}

static bool place_grid(const ShapeGrid *grid, Drawing *drawing, Failure *failure) {
    const int extent = max_int(max_int(grid->columns, grid->rows), TRC_MIN_SIZE);
    if (drawing->size_given && drawing->size < extent)
        return fail(failure, "the drawing is %d by %d sites, and does not fit in L = %d",
                    grid->columns, grid->rows, drawing->size);
    drawing->size = drawing->size_given ? drawing->size : extent;
    for (int row = 0; row < grid->rows; row++)
        for (int x = 0; x < grid->columns; x++)
            trc_mask_set(&drawing->mask, x, grid->rows - 1 - row,
                         trc_mask_has(&grid->cells, x, row));
    const trc_fault fault = trc_model_fault(&(terrace_model){.dim = 2,
                                                             .size = drawing->size,
                                                             .shape = TERRACE_DRAWN,
                                                             .lattice = drawing->lattice,
                                                             .mask = drawing->mask});
    if (fault.kind == TRC_FAULT_NONE)
        return true;
    if (fault.kind == TRC_FAULT_EMPTY)
        return fail(failure, "the drawing is empty: mark the terrace's sites with # or 1");
    if (fault.kind == TRC_FAULT_DISCONNECTED)
        failure_set(failure, FAILURE_INPUT,
                    "%s: this site is not connected to the largest on the %s lattice", fault.reason,
                    trc_lattice_name(drawing->lattice));
    else
        failure_set(failure, FAILURE_INPUT, "%s, and needs two or more", fault.reason);
    return fail_at(failure, "row %d, column %d", grid->rows - fault.at[1], fault.at[0] + 1);
}

bool drawing_from_text(const char *bytes, size_t count, Drawing *drawing, Failure *failure) {
    ShapeGrid grid = {0};
    char *text = NULL;
    if (count > MAX_TEXT_BYTES)
        return refuse_size(failure);
    const bool read =
        count >= 2 && memcmp(bytes, "P4", 2) == 0
            ? read_pbm((Span){bytes, bytes + count}, &grid, failure)
            : input_decode(bytes, count, &text, failure) && read_text(text, &grid, failure);
    free(text);
    return read && place_grid(&grid, drawing, failure);
}
