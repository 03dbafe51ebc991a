/* The barrier explorer: the chosen model's numbers above as many of four charts as fit. */
#include "ui/layout/layout.h"

enum { TWO_COLUMNS_FROM = 60, TWO_ROWS_FROM = 16, ROOMY_ROWS = 30, MOST_READING_ROWS = 3, GAP = 2 };

void lay_out_explorer(Layout *layout, Rect body) {
    static const FigureId charts[] = {FIGURE_RATE, FIGURE_SHARE, FIGURE_OVERESTIMATE, FIGURE_SHAPE};
    /* The rows are kept while the numbers are computed, so that the charts do not jump. */
    const bool long_readings =
        body.w < 80 || body.h > ROOMY_ROWS || units_give_rates(&layout->input.session->units);
    const int reading_rows = clamp_int(layout_text_rows(layout, FIGURE_READINGS, body.w),
                                       1 + long_readings, MOST_READING_ROWS);
    show_figure(layout, rect_take_top(&body, reading_rows),
                (FigureSlot){.id = FIGURE_READINGS, .untitled = true});
    const ExplorerChart chart = layout->input.session->view.explorer_chart;
    if (chart != EXPLORER_ALL) {
        show_figure(layout, body, (FigureSlot){.id = figure_of_explorer_chart(chart)});
        return;
    }
    const int columns = body.w >= TWO_COLUMNS_FROM ? 2 : 1;
    const int rows = body.h >= TWO_ROWS_FROM ? 2 : 1;
    for (int i = 0; i < columns * rows; i++)
        show_figure(layout, rect_grid_cell(body, columns, rows, GAP, i),
                    (FigureSlot){.id = charts[i]});
}
