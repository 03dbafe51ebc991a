/* One table of keys yields what they do, the footer and the help screen. */
#ifndef UI_KEYS_H
#define UI_KEYS_H

#include "ui/actions/actions.h"
#include "ui/event.h"
#include "ui/hotspots.h"

/* Where a key works. */
enum { IN_LIVE = 1, IN_TOUR = 2, IN_EXPLORER = 4 };

typedef struct {
    int up, down; /* the keys for a step of 1 and of -1; 0 for none */
    int places;
    int rank; /* the footer fills from rank 1, and drops the rest */
    Action *action;
    const char *label;
    const char *help; /* NULL leaves it off the help screen */
    const char *word; /* for the footer, or NULL */

} Binding;

/* The first that matches applies. */
extern const Binding BINDINGS[];
extern const int BINDING_COUNT;

/* One of IN_LIVE, IN_TOUR and IN_EXPLORER. */
int keys_place(const State *state);

void keys_dispatch(State *state, Event event, const Hotspots *hotspots);

#endif
