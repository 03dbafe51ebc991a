/* The part of the live layout that shows the field: its maps, and what belongs with them. */
#ifndef UI_LAYOUT_FIELD_H
#define UI_LAYOUT_FIELD_H

#include "ui/layout/layout.h"

enum {
    SIDE_COLUMNS = 35, /* the least for the charts beside the field */
    TWO_COLUMNS_FROM = 64,
    CHART_ROWS = 8,
    WORDS_ROWS = 3,      /* the least for the budget or the walker's words */
    ROOMY_WORDS_ROWS = 5 /* with these the budget has a title */
};

/* Draws the field at the left of the body, and removes those columns from it. Returns whether the
 * budget found room there too. */
bool lay_out_field_off_left(Layout *layout, Rect *body);

/* The field when it is zoomed, or the window has room for one panel. */
void lay_out_field_alone(Layout *layout, Rect body);

void show_budget(Layout *layout, Rect area);
void show_when(Layout *layout, Rect area);

/* Draws on the top rows of the area, and removes them from it, if the walker is on. */
void show_walker_off_top(Layout *layout, Rect *area, int rows);

#endif
