/* The real terrace in d=1: the atoms on it, its two barriers, and each atom's density. */
#include <math.h>

#include "paint/cells/glyphs.h"
#include "physics/numeric/linear.h"
#include "ui/panels/labels.h"
#include "ui/panels/panels.h"

enum { ROOM_TO_ESCAPE = 2, SIDE_LABEL = 8, ROOMY = 6 };

static void draw_side_label(Canvas *canvas, Square sites, int row, Style style, const char *text) {
    canvas_write(canvas, sites.x + sites.pixels + 2, row, style, text);
}

static void draw_surface(Canvas *canvas, Square sites, int row, const State *state) {
    const terrace_model *model = &state->live.shot->model;
    /* The wall grows as the energy does, with ln(1 + les). */
    const int wall = isinf(model->les) ? 8 : (int)fmin(ceil(log1p(model->les)), 7);
    for (int site = 0; site < model->size; site++)
        canvas_put(canvas, square_column(sites, site), row, U'·', ink(ROLE_MUTED));
    canvas_put(canvas, sites.x - 1, row, glyph_bar(wall), ink(ROLE_ESCAPED));
    canvas_put(canvas, sites.x + sites.pixels, row, glyph_bar(wall), ink(ROLE_ESCAPED));

    trc_pair pair;
    if (!shown_pair(state, &pair))
        return;
    const trc_walk *walk = &state->sample.walk;
    int cells[TRC_ATOMS][2] = {{square_column(sites, pair.at[0][0]), row},
                               {square_column(sites, pair.at[1][0]), row}};
    const bool walks = state->sample.walker;
    if (walks && walk->move == TRC_BOUNCED)
        canvas_put(canvas, walk->direction < 0 ? sites.x - 1 : sites.x + sites.pixels, row, '!',
                   badge(ROLE_WARNING));
    if (walks && walk->move == TRC_ESCAPED)
        cells[walk->atom][0] = walk->direction < 0 ? sites.x - 2 : sites.x + sites.pixels + 1;
    const bool together = walks ? walk->met : trc_pair_in_contact(&pair);
    const bool wide = sites.pixels >= 3 * sites.side && !(walks && walk->move == TRC_ESCAPED);
    for (int atom = 0; wide && atom < TRC_ATOMS; atom++)
        canvas_fill(canvas, (Rect){cells[atom][0] - 1, row, 3, 1}, ' ',
                    badge(together ? ROLE_WALKER : ROLE_ATOM_1 + atom));
    put_atoms(canvas, cells[0], cells[1], together);
}

static void draw_densities(Canvas *canvas, Rect area, Square sites, const trc_snapshot *shot) {
    const size_t size = (size_t)shot->model.size;
    const double peak = fmax(trc_peak(shot->density[0], size), trc_peak(shot->density[1], size));
    const bool named_above = sites.x + sites.pixels + SIDE_LABEL > area.x + area.w;
    const int rows = area.h / TRC_ATOMS - named_above;
    for (int atom = 0; atom < TRC_ATOMS && rows > 0; atom++) {
        const Colour colour = atom ? ROLE_ATOM_2 : ROLE_ATOM_1;
        rect_take_top(&area, named_above);
        const Rect strip = rect_take_top(&area, rows);
        Plot plot = {canvas, {sites.x, strip.y, sites.pixels, rows}, .y = axis_up_to(peak, "")};
        plot.y.to *= 1 + 0.3 / rows; /* a gap keeps the two apart */
        for (int column = 0; column < sites.pixels; column++)
            plot_bar(&plot, column,
                     resample(shot->density[atom], 1, sites.side, column, sites.pixels), 0,
                     (Colour)(COLOUR_DENSITY + atom));
        const Label name = label_of("atom %d", atom + 1);
        if (named_above)
            canvas_write(canvas, sites.x, strip.y - 1, ink(colour),
                         label_of("where %s is likely to be", name.text).text);
        else
            draw_side_label(canvas, sites, strip.y + rows - 1, ink(colour), name.text);
    }
}

void draw_terrace(Canvas *canvas, Rect area, const State *state, Square above) {
    const trc_snapshot *shot = state->live.shot;
    const bool roomy = area.h >= ROOMY;
    const Square sites =
        above.pixels > 0 ? above
                         : (Square){area.x + ROOM_TO_ESCAPE, 0,
                                    square_pixels(shot->model.size, area.w - 2 * ROOM_TO_ESCAPE),
                                    shot->model.size};
    if (rect_is_empty(area) || sites.pixels == 0)
        return;
    if (roomy)
        draw_title_off_top(canvas, &area, "Two atoms on the terrace", "and their densities", false);
    const int row = rect_take_top(&area, 1).y;
    if (roomy)
        canvas_fill(canvas, (Rect){sites.x - 1, rect_take_top(&area, 1).y, sites.pixels + 2, 1},
                    U'▀', ink(ROLE_FRAME));
    else
        draw_side_label(canvas, sites, row, ink(ROLE_MUTED), "terrace");
    draw_surface(canvas, sites, row, state);
    draw_densities(canvas, area, sites, shot);
}
