#include "paint/cells/square.h"

#include <math.h>
#include <stdlib.h>

#include "figure/axis.h"
#include "paint/cells/glyphs.h"

enum { LARGEST_DOT = 3 };

int square_pixels(int side, int available) {
    return side <= available ? available - available % side : max_int(available, 0);
}

Rect square_rect(Square square) {
    return (Rect){square.x, square.y, square.pixels, (square.pixels + 1) / 2};
}

static int middle_pixel(Square square, int site) {
    return (2 * site + 1) * square.pixels / (2 * square.side);
}

int square_column(Square square, int across) {
    return square.x + middle_pixel(square, across);
}

int square_row(Square square, int up) {
    return square.y + (square.pixels - 1 - middle_pixel(square, up)) / 2;
}

bool square_site_at(Square square, int x, int y, int site[2]) {
    if (!rect_holds(square_rect(square), x, y))
        return false;
    const int pixel[2] = {x - square.x, square.pixels - 1 - 2 * (y - square.y)};
    for (int axis = 0; axis < 2; axis++)
        site[axis] = (2 * pixel[axis] + 1) * square.side / (2 * square.pixels);
    return true;
}

static double shading_share(Shading shading, double value) {
    if (!(value > 0 && shading.top > 0))
        return 0;
    /* Rounding, at the top of a flat field, must not choose between two colours. */
    const double ratio = fmin(value / shading.top, 1 - 1e-9);
    return shading.brightness *
           (shading.decades > 0 ? fmax(1 + log10(ratio) / shading.decades, 0) : ratio);
}

/* A lower share of NAN is the empty half cell below a square of an odd size. */
void paint_shares(Canvas *canvas, int x, int y, double upper, double lower) {
    const double mean = isnan(lower) ? upper : (upper + lower) / 2;
    if (canvas->shaded)
        canvas_put(canvas, x, y, glyph_shade(mean, canvas->ascii),
                   ink(ramp_colour(0.5 + mean / 2)));
    else
        canvas_put(canvas, x, y, U'▀',
                   (Style){.ink = ramp_colour(upper),
                           .paper = isnan(lower) ? ROLE_BACKGROUND : ramp_colour(lower)});
}

void square_paint(Canvas *canvas, Square square, const double *cells, Shading shading) {
    const size_t side = (size_t)square.side;
    const size_t pixels = (size_t)square.pixels;
    double *narrowed = malloc((side * pixels + 1) * sizeof *narrowed); /* [across][pixel up] */
    if (!narrowed)
        return;
    for (size_t across = 0; across < side; across++)
        for (size_t up = 0; up < pixels; up++)
            narrowed[across * pixels + up] =
                resample(cells + across * side, 1, square.side, (int)up, square.pixels);
    for (int column = 0; column < square.pixels; column++)
        for (int up = square.pixels - 1; up >= 0; up -= 2) {
            double shares[2] = {0, (double)NAN};
            for (int half = 0; half < 2 && half <= up; half++)
                shares[half] = shading_share(shading, resample(narrowed + up - half, pixels,
                                                               square.side, column, square.pixels));
            paint_shares(canvas, square.x + column, square.y + (square.pixels - 1 - up) / 2,
                         shares[0], shares[1]);
        }
    free(narrowed);
}

static void paint_pixel(Canvas *canvas, Square square, int across, int up, Colour colour,
                        uint32_t glyph) {
    const int down = square.pixels - 1 - up;
    Cell *cell = canvas_cell(canvas, square.x + across, square.y + down / 2);
    if (canvas->shaded)
        canvas_put(canvas, square.x + across, square.y + down / 2, glyph, bold(colour));
    else if (cell && down % 2)
        cell->style.paper = colour;
    else if (cell)
        cell->style.ink = colour;
}

void square_paint_site(Canvas *canvas, Square square, const int site[2], Colour colour,
                       uint32_t glyph) {
    const int extent =
        clamp_int(square.pixels / square.side, min_int(square.pixels, 1), LARGEST_DOT);
    for (int across = 0; across < extent; across++)
        for (int up = 0; up < extent; up++)
            paint_pixel(canvas, square, middle_pixel(square, site[0]) - extent / 2 + across,
                        middle_pixel(square, site[1]) - extent / 2 + up, colour, glyph);
}

void square_paint_hop(Canvas *canvas, Square square, const int from[2], const int to[2],
                      Colour colour) {
    const int start[2] = {middle_pixel(square, from[0]), middle_pixel(square, from[1])};
    const int change[2] = {middle_pixel(square, to[0]) - start[0],
                           middle_pixel(square, to[1]) - start[1]};
    const int length = max_int(1, abs(change[0]) + abs(change[1]));
    for (int i = 0; i <= length; i++)
        paint_pixel(canvas, square, start[0] + change[0] * i / length,
                    start[1] + change[1] * i / length, colour, 'o');
}

void square_paint_diagonal(Canvas *canvas, Square square, int spacing, Colour colour) {
    for (int pixel = spacing / 2; pixel < square.pixels; pixel += spacing)
        paint_pixel(canvas, square, pixel, pixel, colour, U'╱');
}

void square_label_site(Canvas *canvas, Square square, const int site[2], uint32_t glyph,
                       Style style) {
    if (square.pixels > 0)
        canvas_put(canvas, square_column(square, site[0]), square_row(square, site[1]), glyph,
                   style);
}
