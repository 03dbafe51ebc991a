#include "paint/vector/panel.h"

#include "paint/vector/draw/figure.h"

/* At this share of a character cell's height, the text looks as large as the terminal's. */
static const double EM_PER_CELL = 0.82;
static const double LEAST_EM = 8;

bool panel_paint(const Figure *figure, const PanelPlan *plan, Image *image, Places *places,
                 Failure *failure) {
    if (!pictures_load(failure) || !image_init(image, plan->width, plan->height, failure))
        return false;
    Painter painter = painter_on_image(image, plan->theme);
    painter.em = fmax(EM_PER_CELL * plan->cell_height, LEAST_EM);
    painter.map_above = plan->map_above;
    paint_figure(&painter, figure, MEDIUM_TERMINAL,
                 box_inset((Box){.w = plan->width, .h = plan->height}, 0.35 * painter.em, 0));
    *places = painter.places;
    if (painter_finish(&painter, failure))
        return true;
    image_release(image);
    return false;
}
