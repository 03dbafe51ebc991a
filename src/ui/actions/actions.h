/* What keys do. `step` is -1 or 1 for the keys that come in pairs; keys.c binds them. */
#ifndef UI_ACTIONS_ACTIONS_H
#define UI_ACTIONS_ACTIONS_H

#include "ui/state.h"

typedef void Action(State *state, int step);

/* time.c */
Action act_play, act_step, act_speed, act_rewind, act_walker, act_new_walker, act_histogram;

/* model.c */
Action act_mode, act_les, act_size, act_dimension, act_start, act_start_at_cursor;
Action act_explore, act_explore_along, act_explore_move;

/* Chooses the explorer's point nearest to a place on its axis. */
void explore_at(State *state, double place);

/* view.c */
Action act_panel, act_zoom, act_axes, act_scale, act_slice, act_cut, act_pin, act_clear_pins;
Action act_normalize, act_guides, act_tiles, act_theme, act_back, act_quit;

/* cursor.c */
Action act_cursor_across, act_cursor_up, act_partner_across, act_partner_up;
Action act_first_row, act_second_row, act_both_rows;

/* Moves the cursor to a cell of a map. */
void cursor_to(State *state, trc_map_kind kind, const int cell[2]);

/* dialog.c */
Action act_ask_time, act_ask_les, act_ask_size, act_help;

/* False if the event closed the dialog and should act as well. */
bool dialog_handle_event(State *state, Event event, int help_overflow);

/* files.c */
Action act_export, act_open;
void export_accept(State *state);
void export_replace(State *state);
void open_accept(State *state);

/* Uses the theme that the session names, or says why not. */
void adopt_session_theme(State *state);

/* guide.c */
Action act_tour, act_lesson;

/* Takes over the tour. */
void guide_begin(State *state, Tour *tour);
void guide_end(State *state);

#endif
