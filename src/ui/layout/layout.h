/* Placing figures on the screen. A layout cuts the body into areas and shows a figure in each. */
#ifndef UI_LAYOUT_LAYOUT_H
#define UI_LAYOUT_LAYOUT_H

#include "figure/figures.h"
#include "ui/layout/panes.h"

/* What one frame is drawn with. */
typedef struct {
    Canvas *canvas;
    Screen *screen;
    FigureInput input;
    int footer_top; /* the first row that the footer covers */
} Layout;

typedef struct {
    FigureId id;
    trc_map_kind slice; /* for the field */
    bool focused;
    bool untitled;
    CellOptions cells;
    const Hotspot *above; /* for a strip: the map whose sites it lies under, or NULL */
} FigureSlot;

static inline bool layout_has(const Layout *layout, FigureId id) {
    return figure_applies(id, &layout->input);
}

/* The caller frees it. NULL if the figure does not apply. */
Figure *layout_build(const Layout *layout, FigureId id, trc_map_kind slice);

/* Builds the figure, and draws it or leaves it to a picture. NULL if there is none to show. */
const Hotspot *show_figure(Layout *layout, Rect area, FigureSlot slot);

/* The same for a figure that is built already. It takes the figure over. */
const Hotspot *show_built_figure(Layout *layout, Rect area, FigureSlot slot, Figure *figure);

/* The rows that a figure without charts or maps needs, its title aside. */
int layout_text_rows(const Layout *layout, FigureId id, int width);

/* The field, Q and P, or the one of them that is zoomed. */
void lay_out_live(Layout *layout, Rect body);

/* P, with the focus if it has that. */
void show_where(Layout *layout, Rect area);

/* The terrace being drawn, and beside it the results that follow. */
void lay_out_drawing(Layout *layout, Rect body);

void lay_out_explorer(Layout *layout, Rect body);

#endif
