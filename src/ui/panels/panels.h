/* The parts of the screen, a file for each. They draw the state into an area and change nothing.
 * Those from draw_field to draw_walker need a snapshot to have arrived. */
#ifndef UI_PANELS_PANELS_H
#define UI_PANELS_PANELS_H

#include "paint/cells/legend.h"
#include "ui/hotspots.h"
#include "ui/state.h"

/* Returns the square that it drew, which has no pixels if there was no room. */
Square draw_field(Canvas *canvas, Rect area, const State *state, trc_map_kind kind, int pixels);

/* The rows of a field panel around its square: the fewest, and with ticks on a row of their own. */
enum { FIELD_ROWS = 3, ROOMY_FIELD_ROWS = 4 };

/* In d=2: what a view means, and the cursor's read-out. */
void draw_view_caption(Canvas *canvas, Rect area, const State *state, trc_map_kind kind);

/* In d=1. Its sites lie under those of `above`, unless that has no pixels. */
void draw_terrace(Canvas *canvas, Rect area, const State *state, Square above);

void draw_when(Canvas *canvas, Rect area, const State *state);
void draw_where(Canvas *canvas, Rect area, const State *state);
void draw_budget(Canvas *canvas, Rect area, const State *state);
void draw_walker(Canvas *canvas, Rect area, const State *state);

void draw_explorer(Canvas *canvas, Rect area, const State *state, Hotspots *hotspots);
void draw_header(Canvas *canvas, Rect area, const State *state);

/* Keys, a message or a prompt. A long message grows upwards from the area. */
void draw_footer(Canvas *canvas, Rect area, const State *state);

/* A lesson, or a session's title and notes. Takes its rows off the bottom of the area. */
void draw_notes_off_bottom(Canvas *canvas, Rect *area, const State *state);

void draw_help(Canvas *canvas, Rect area, const State *state, Hotspots *hotspots);
void draw_picker(Canvas *canvas, Rect area, const State *state);

#endif
