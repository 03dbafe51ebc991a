#include "cli/report.h"

#include <langinfo.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/text.h"
#include "paint/cells/print.h"
#include "session/settings.h"

enum { FIGURE_COLUMNS = 78, PLOT_ROWS = 10, PLOT_COLUMNS = 64, MARGIN = 9 };

void report_heading(FILE *stream, const Session *session, bool with_mode) {
    const terrace_model *model = &session->model;
    if (session->title) {
        text_print(stream, session->title);
        fputc('\n', stream);
    }
    fprintf(stream, "d=%d  L=%d  les=%s  %s%sstart %s\n\n", model->dim, model->size,
            number_short(model->les, 8).text, with_mode ? mode_text(model->mode) : "",
            with_mode ? "  " : "", start_text(model).text);
}

static Label cell(double value) {
    return isnan(value) ? label_of("%s", "") : number_short(value, 8);
}

void report_row(FILE *stream, const char *name, double first, double second, const char *unit) {
    fprintf(stream, "  %-30s%14s", name, cell(first).text);
    if (!isnan(second))
        fprintf(stream, "  %14s", second == REPORT_NONE ? "none" : cell(second).text);
    fprintf(stream, "%s%s\n", unit[0] ? "  " : "", unit);
}

static bool is_capable_terminal(FILE *stream) {
    const char *name = getenv("TERM");
    return isatty(fileno(stream)) && name && name[0] && strcmp(name, "dumb") != 0;
}

static int figure_columns(FILE *stream) {
    struct winsize window;
    const bool known = ioctl(fileno(stream), TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    return known && window.ws_col < FIGURE_COLUMNS ? window.ws_col : FIGURE_COLUMNS;
}

/* Without colours, curves are told apart by their characters, which only ASCII has. The light
 * theme's colours are dark enough for a white terminal and bright enough for a black one. */
void report_figure(FILE *stream, const Figure *figure, int rows) {
    const char *no_colour = getenv("NO_COLOR");
    const bool coloured = is_capable_terminal(stream) && !(no_colour && no_colour[0]);
    const locale_t locale = coloured ? newlocale(LC_CTYPE_MASK, "", (locale_t)0) : (locale_t)0;
    const locale_t previous = uselocale(locale);
    PrintOptions options = {.columns = figure_columns(stream), .rows = rows, .indent = 2};
    Theme theme;
    Failure failure;
    if (coloured && theme_open_named("light", &theme, &failure)) {
        options.theme = &theme;
        options.unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    }
    if (figure)
        print_figure(stream, figure, options);
    uselocale(previous);
    if (locale)
        freelocale(locale);
}

/* The mean over the sites that fall in a column. */
static double column_value(const terrace_model *model, const double *values, int column,
                           int columns) {
    const int first = column * model->size / columns;
    const int last = ((column + 1) * model->size - 1) / columns;
    double sum = 0;
    for (int site = first; site <= last; site++)
        sum += values[trc_site_index(model, (const int[]){site, site})];
    return sum / (last - first + 1);
}

void report_plot(FILE *stream, const terrace_model *model, const double *bars,
                 const double *marks) {
    const int columns =
        PLOT_COLUMNS - (model->size < PLOT_COLUMNS ? PLOT_COLUMNS % model->size : 0);
    double heights[PLOT_COLUMNS][2] = {0};
    double top = 0;
    for (int column = 0; column < columns; column++) {
        heights[column][0] = column_value(model, bars, column, columns);
        heights[column][1] = marks ? column_value(model, marks, column, columns) : 0;
        top = fmax(top, fmax(heights[column][0], heights[column][1]));
    }
    for (int row = PLOT_ROWS; row > 0 && top > 0; row--) {
        char line[PLOT_COLUMNS];
        int used = 0;
        for (int column = 0; column < columns; column++) {
            const bool marked = lround(PLOT_ROWS * heights[column][1] / top) == row;
            const bool filled = lround(PLOT_ROWS * heights[column][0] / top) >= row;
            line[column] = " #oo"[filled + 2 * marked];
            used = marked || filled ? column + 1 : used;
        }
        fprintf(stream, "%*s |%.*s\n", MARGIN, row == PLOT_ROWS ? number_short(top, 3).text : "",
                used, line);
    }
    fprintf(stream, "%*d +", MARGIN, 0);
    for (int column = 0; column < columns; column++)
        fputc('-', stream);
    fprintf(stream, "\n%*d%*s%*d\n", MARGIN + 3, 1, columns / 2, "n", columns - columns / 2 - 1,
            model->size);
}
