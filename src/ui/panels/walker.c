/* What the sample walker has just done, in words. */
#include <inttypes.h>

#include "ui/panels/panels.h"

static Label describe_hop(const trc_walk *walk, int dim) {
    static const char *const ways[TRC_MAX_DIM][2] = {{"left", "right"}, {"down", "up"}};
    static const char *const arrows[TRC_ATOMS][2] = {{"←", "→"}, {"↓", "↑"}};
    const int forward = walk->direction > 0;
    if (dim == 2)
        return label_of("Atom %d hops %s.", walk->atom + 1, ways[walk->axis][forward]);
    return label_of("Atom %d hops %s: dot moves %s", walk->atom + 1, ways[0][forward],
                    arrows[walk->atom][forward]);
}

static Label describe(const trc_walk *walk, int dim) {
    const int *site = walk->pair.at[0];
    if (walk->met && dim == 1)
        return label_of("They meet on site %d: the diagonal.", site[0] + 1);
    if (walk->met)
        return label_of("They meet on site (%d,%d).", site[0] + 1, site[1] + 1);
    switch (walk->move) {
    case TRC_LANDED:
        return label_of("Two atoms land: one walker.");
    case TRC_BOUNCED:
        return label_of("Atom %d bounces off the barrier.", walk->atom + 1);
    case TRC_ESCAPED:
        return label_of("Atom %d escapes over the edge.", walk->atom + 1);
    default:
        return describe_hop(walk, dim);
    }
}

static Label counted(int64_t count, const char *noun) {
    return label_of("%" PRId64 " %s%s", count, noun, count == 1 ? "" : "s");
}

/* A bounce or a meeting stays named for a few hops, since one hop is too brief to read. */
void draw_walker(Canvas *canvas, Rect area, const State *state) {
    const int64_t lingering = 4;
    const Sample *sample = &state->sample;
    const trc_walk *walk = &sample->walk;
    const trc_walk *event = &sample->last_event;
    const bool notable = event->met || event->move != TRC_LANDED;
    const trc_walk *told =
        notable && state->player.playing && walk->steps - event->steps < lingering ? event : walk;
    draw_title_off_top(canvas, &area, "Sample walker", label_of("hop %" PRId64, walk->steps).text,
                       false);

    Pen pen = pen_in(canvas, rect_take_top(&area, 1));
    const int hopper = told->atom ? ROLE_ATOM_2 : ROLE_ATOM_1;
    pen_write(&pen, bold(told->met || told->move != TRC_HOPPED ? ROLE_WALKER : hopper),
              describe(told, sample->model.dim).text);
    pen = pen_in(canvas, rect_take_top(&area, 1));
    if (walk->ended && walk->met)
        pen_write(&pen, ink(ROLE_TEXT), "An island nucleates. ");
    else if (sample->model.mode == TERRACE_NONINTERACTING)
        pen_write(&pen, ink(ROLE_TEXT),
                  label_of("%s, ", counted(walk->meetings, "meeting").text).text);
    if (!(walk->ended && walk->met))
        pen_write(&pen, ink(ROLE_TEXT),
                  label_of("%s. ", counted(sample->bounces, "bounce").text).text);
    if (walk->ended || !state->player.playing)
        pen_write(&pen, ink(ROLE_ACCENT), walk->ended ? "n: new pair" : "space: go");
}
