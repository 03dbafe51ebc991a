#include "figure/relief.h"

#include <math.h>
#include <stdlib.h>

#include "base/integer.h"
#include "figure/box.h"

/* From so many pixels to a site, single atoms show from above, and are balls in a section. */
static const double BULGING_ATOMS = 3.9, ROUND_ATOMS = 7;
static const double TRUE_SECTION = 64; /* up to this span a section's layers are not stretched */

enum { COARSE_PIXELS = 200 }; /* a narrower picture is made of character cells */

/* ---- Where things lie */

static int wrapped(int index, int side) {
    index %= side;
    return index < 0 ? index + side : index;
}

Point relief_offset(const ReliefWindow *window, int site) {
    const int side = window->side;
    if (window->view == RELIEF_IN_SECTION)
        return (Point){remainder(site - window->centre, side), 0};
    const int across = site / side - window->centre / side;
    const double up = remainder(site % side - window->centre % side, side);
    const Point place = lattice_place(window->cells, (Point){across, up});
    return (Point){remainder(place.x, side), place.y};
}

/* Also gives the square of the distance to that site. */
static int nearest_site(const ReliefWindow *window, Point offset, double *squared) {
    int site[2] = {0};
    *squared = lattice_nearest(window->cells, offset, site);
    const int side = window->side;
    if (window->view == RELIEF_IN_SECTION)
        return wrapped(window->centre + site[0], side);
    return wrapped(window->centre / side + site[0], side) * side +
           wrapped(window->centre + site[1], side);
}

int relief_site_near(const ReliefWindow *window, Point offset) {
    return nearest_site(window, offset, &(double){0});
}

static double pitch_of(const ReliefFrame *frame) {
    return frame->w / frame->window.span;
}

/* Where the window's centre lies, so that sites of a whole number of pixels fit them. */
static Point middle_of(const ReliefFrame *frame) {
    const double half = fmod(round(pitch_of(frame)), 2) / 2;
    return (Point){floor(frame->w / 2.0) + half, floor(frame->h / 2.0) + half};
}

static Point offset_at(const ReliefFrame *frame, double x, double y) {
    const double pitch = pitch_of(frame);
    const Point middle = middle_of(frame);
    return (Point){(x - middle.x) / pitch,
                   frame->window.view == RELIEF_IN_SECTION ? 0 : (middle.y - y) / pitch};
}

bool relief_site_at(const ReliefFrame *frame, Point pixel, int site[2]) {
    const ReliefWindow *window = &frame->window;
    if (window->view == RELIEF_IN_PERSPECTIVE || !box_holds((Box){0, 0, frame->w, frame->h}, pixel))
        return false;
    const int index = relief_site_near(window, offset_at(frame, pixel.x, pixel.y));
    const int row = window->view == RELIEF_IN_SECTION ? 1 : window->side;
    site[0] = index / row;
    site[1] = index % row;
    return true;
}

/* A layer takes whole pixels if it can. What is left over shows more of the layers below. */
Axis relief_height_axis(const ReliefFrame *frame) {
    const ReliefWindow *window = &frame->window;
    if (window->view != RELIEF_IN_SECTION)
        return (Axis){.from = window->low, .to = window->high};
    double layer = frame->h / (window->high - window->low);
    layer = window->span <= TRUE_SECTION ? fmin(layer, pitch_of(frame)) : layer;
    layer = layer >= 1 ? floor(layer) : layer;
    const double bottom = fmax(ceil(window->high - frame->h / layer), -2);
    return (Axis){.from = bottom, .to = bottom + frame->h / layer};
}

bool relief_pixel_of(const ReliefFrame *frame, int site, int level, Point *pixel) {
    const Point offset = relief_offset(&frame->window, site);
    *pixel = (Point){middle_of(frame).x + offset.x * pitch_of(frame),
                     frame->window.view == RELIEF_IN_SECTION
                         ? frame->h * (1 - axis_share(relief_height_axis(frame), level + 0.5))
                         : middle_of(frame).y - offset.y * pitch_of(frame)};
    return frame->window.view != RELIEF_IN_PERSPECTIVE &&
           box_holds((Box){0, 0, frame->w, frame->h}, *pixel);
}

int relief_bar_spacings(const ReliefWindow *window) {
    return (int)round_up(window->span / 9);
}

/* ---- Tones */

static const Tone NOTHING = {NAN, ROLE_BACKGROUND};

/* The ends of the ramp are kept for light and shade. */
double relief_share(const ReliefWindow *window, double height) {
    const double share = 0.08 + 0.84 * (height - window->low) / (window->high - window->low);
    return clamp(share, 0.02, 0.98);
}

static Tone tone_of(const ReliefWindow *window, double height, double light) {
    return (Tone){.share = (float)(relief_share(window, height) + light)};
}

static void add_dots(const Relief *relief, const ReliefFrame *frame, double least, Tone *tones) {
    const double pitch = pitch_of(frame);
    const Axis heights = relief_height_axis(frame);
    /* Where layers are thin or sites small, dots of the full size would hide them. */
    const bool section = frame->window.view == RELIEF_IN_SECTION;
    least = clamp(section ? 0.5 * frame->h / (heights.to - heights.from) : 1.2 * pitch, least / 2,
                  least);
    for (int i = 0; i < relief->dot_count; i++) {
        const double radius = relief->dots[i].fills_site && pitch < ROUND_ATOMS
                                  ? 0.6 * pitch
                                  : fmax(0.42 * pitch, least);
        Point at;
        if (!relief_pixel_of(frame, relief->dots[i].site, relief->dots[i].level, &at))
            continue;
        const Tone tone = {NAN, relief->dots[i].role};
        tones[(size_t)at.y * (size_t)frame->w + (size_t)at.x] = tone;
        for (int y = max_int((int)(at.y - radius), 0); y < fmin(at.y + radius, frame->h); y++)
            for (int x = max_int((int)(at.x - radius), 0); x < fmin(at.x + radius, frame->w); x++)
                if (hypot(x + 0.5 - at.x, y + 0.5 - at.y) < radius)
                    tones[(size_t)y * (size_t)frame->w + (size_t)x] = tone;
    }
}

/* Layers are lighter and darker in turn, and from near by so are their sites. */
static void render_section(const Relief *relief, const ReliefFrame *frame, Tone *tones) {
    const Axis axis = relief_height_axis(frame);
    const double layer = frame->h / (axis.to - axis.from);
    const bool round = pitch_of(frame) >= ROUND_ATOMS && relief->window.span <= TRUE_SECTION;
    ReliefWindow ramp = relief->window;
    /* So that no layer is lost in the dark, and no dot in the light. */
    ramp.low = axis.from - 0.4 * (axis.to - axis.from);
    ramp.high = axis.to + 0.15 * (axis.to - axis.from);
    for (int x = 0; x < frame->w; x++) {
        double squared = 0;
        const int site = nearest_site(&relief->window, offset_at(frame, x + 0.5, 0), &squared);
        const int height = relief->heights[site];
        const int brick = pitch_of(frame) > 1.5 && relief->window.span <= TRUE_SECTION ? site : 0;
        for (int y = 0; y < frame->h; y++) {
            const double above = axis.to - (y + 0.5) / layer;
            const int level = (int)floor(above);
            const double radial = squared + pow(above - level - 0.5, 2);
            const double stripe = layer >= 1 && (level + brick) % 2 != 0 ? 0.055 : -0.055;
            const bool solid = level < height && !(round && radial > 0.25);
            tones[(size_t)y * (size_t)frame->w + (size_t)x] =
                solid ? tone_of(&ramp, level, round ? 0.1 - 0.7 * radial : stripe) : NOTHING;
        }
    }
}

/* The mean height under each pixel of the frame, with a margin of one pixel. From near by each atom
 * bulges. */
static void sample_heights(const Relief *relief, const ReliefFrame *frame, float *heights) {
    const double pitch = pitch_of(frame);
    const int samples = pitch < 0.6 ? 2 : 1;
    const double bulge = pitch >= (frame->w < COARSE_PIXELS ? BULGING_ATOMS : ROUND_ATOMS)
                             ? clamp(0.04 * pitch, 0.7, 1)
                             : 0;
    const Point first = offset_at(frame, 0.5 / samples, 0.5 / samples);
    const double step = 1 / (pitch * samples);
    for (int y = -1; y <= frame->h; y++)
        for (int x = -1; x <= frame->w; x++) {
            int sum = 0;
            double squared = 0;
            for (int i = x * samples; i < (x + 1) * samples; i++)
                for (int j = y * samples; j < (y + 1) * samples; j++) {
                    const Point at = {first.x + i * step, first.y - j * step};
                    sum += relief->heights[nearest_site(&relief->window, at, &squared)];
                }
            *heights++ = (float)((double)sum / (samples * samples) + bulge * (0.15 - squared));
        }
}

/* A moving mean over `count` values that lie `stride` apart. `copy` has room for them. */
static void smooth_line(float *values, size_t stride, int count, int radius, float *copy) {
    for (int i = 0; i < count; i++)
        copy[i] = values[(size_t)i * stride];
    double sum = 0;
    for (int i = -2 * radius; i < count; i++) {
        sum += (double)copy[clamp_int(i + radius, 0, count - 1)];
        if (i < 0)
            continue;
        values[(size_t)i * stride] = (float)(sum / (2 * radius + 1));
        sum -= (double)copy[max_int(i - radius, 0)];
    }
}

/* Like a microscope's tip, it rounds the steps a little. Returns the heights, with their margin. */
static float *render_from_above(const Relief *relief, const ReliefFrame *frame, Tone *tones) {
    const size_t w = (size_t)frame->w + 2;
    const size_t h = (size_t)frame->h + 2;
    float *heights = calloc(w * h + w + h, sizeof *heights);
    if (!heights)
        return NULL;
    sample_heights(relief, frame, heights);
    const double pitch = pitch_of(frame);
    const int radius = frame->w < COARSE_PIXELS ? 0 : (int)fmax(1, 0.09 * pitch);
    for (int pass = 0; radius > 0 && pass < 1 + (pitch > 3); pass++) {
        for (size_t y = 0; y < h; y++)
            smooth_line(heights + y * w, 1, (int)w, radius, heights + w * h);
        for (size_t x = 0; x < w; x++)
            smooth_line(heights + x, w, (int)h, radius, heights + w * h);
    }
    const double gain = 0.3 * (2 * radius + 1) * fmin(1, 0.15 + 0.25 * pitch);
    for (size_t y = 1; y + 1 < h; y++)
        for (const float *at = heights + y * w + 1; at < heights + (y + 1) * w - 1; at++) {
            const double slope = gain * (double)(at[1] - at[-1] + at[w] - at[-(ptrdiff_t)w]) / 2;
            *tones++ = tone_of(&relief->window, (double)*at, slope / (1 + 2.5 * fabs(slope)));
        }
    return heights;
}

/* ---- Perspective: a square of the view from above, as a block that is turned and tilted. Lengths
 * are in sides of that square. */

static const double TURN = 0.42;    /* in radians */
static const double TILT = 0.62;    /* of the line of sight, below the level */
static const double DISTANCE = 2.6; /* of the eye */
static const double REACH = 0.68;   /* of the block's corners, across and in depth */
static const double BLOCK_DEPTH = 0.04;

typedef struct {
    const ReliefWindow *window;
    int side;             /* in pixels */
    const float *heights; /* each row has two more */
    const Tone *tones;
} Block;

/* Goes from near to far, and fills upwards whatever rises above all before it. */
static void render_column(const Block *block, const ReliefFrame *frame, int x, Tone *tones) {
    const ReliefWindow *window = block->window;
    const double scale = fmin(frame->w / (2.15 * REACH), frame->h / (1.5 * REACH));
    const double layer = fmin(0.9 / window->span, 0.13 / (window->high - window->low));
    const double horizon = frame->h / 2.0 - 0.085 * scale;
    const Point turn = {cos(TURN), sin(TURN)};
    int unfilled = frame->h;
    bool entered = false;
    for (int step = 0; step < 2 * block->side; step++) {
        const double depth = REACH * ((double)step / block->side - 1);
        const double size = scale * DISTANCE / (DISTANCE + depth * cos(TILT));
        const double across = (x + 0.5 - frame->w / 2.0 + 0.045 * scale) / size;
        const Point at = {(0.5 + across * turn.x + depth * turn.y) * block->side,
                          (0.5 + across * turn.y - depth * turn.x) * block->side};
        if (!(at.x >= 0 && at.x < block->side && at.y >= 0 && at.y < block->side))
            continue;
        const size_t pixel = (size_t)at.y * (size_t)block->side + (size_t)at.x;
        const double height = (double)block->heights[pixel + 2 * (size_t)at.y];
        const double ground = horizon - size * depth * sin(TILT);
        const double rise = size * cos(TILT) * layer;
        const double middle = (window->low + window->high) / 2;
        const int top = max_int((int)(ground - rise * (height - middle)), 0);
        if (!entered)
            unfilled = min_int(unfilled,
                               (int)(ground + rise * (middle - window->low) + size * BLOCK_DEPTH));
        for (; unfilled > top; unfilled--) {
            const double level = floor(middle + (ground - unfilled) / rise);
            const double light = at.x < block->side - at.y ? 0.16 : 0.06;
            const double wall =
                light + 0.04 * fabs(fmod(level, 2)) + relief_share(window, level) / 2;
            tones[(size_t)(unfilled - 1) * (size_t)frame->w + (size_t)x] =
                entered ? block->tones[pixel] : (Tone){.share = (float)wall};
        }
        entered = true;
    }
}

Tone *relief_render(const Relief *relief, int w, int h, double least_dot) {
    const ReliefFrame frame = {relief->window, w, h};
    const bool tilted = relief->window.view == RELIEF_IN_PERSPECTIVE;
    ReliefFrame flat = frame;
    if (tilted) {
        flat.window.view = RELIEF_FROM_ABOVE;
        flat.w = flat.h = min_int(w, 2 * h);
    }
    Tone *tones = calloc((size_t)flat.w * (size_t)flat.h + 1, sizeof *tones);
    float *heights = NULL;
    if (tones && relief->window.view == RELIEF_IN_SECTION) {
        render_section(relief, &flat, tones);
    } else if (!tones || !(heights = render_from_above(relief, &flat, tones))) {
        free(tones);
        return NULL;
    }
    add_dots(relief, &flat, least_dot, tones);
    if (tilted) {
        const Block block = {&relief->window, flat.w, heights + flat.w + 3, tones};
        Tone *seen = malloc(((size_t)w * (size_t)h + 1) * sizeof *seen);
        for (size_t i = 0; seen && i < (size_t)w * (size_t)h; i++)
            seen[i] = NOTHING;
        for (int x = 0; seen && x < w; x++)
            render_column(&block, &frame, x, seen);
        free(tones);
        tones = seen;
    }
    free(heights);
    return tones;
}
