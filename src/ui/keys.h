/* One table of keys yields what they do, the footer and the help screen. */
#ifndef UI_KEYS_H
#define UI_KEYS_H

#include "ui/actions/actions.h"
#include "ui/event.h"
#include "ui/hotspots.h"

/* Where a key works. One of the first four always holds. */
enum {
    IN_PANELS = 1,
    IN_EXPLORER = 2,
    IN_EDITOR = 4,
    IN_MODEL_PANEL = 8,
    IN_TOUR = 16,     /* over the panels or the explorer */
    OUTSIDE_TOUR = 32 /* over the panels */
};

/* The sections of the help screen. */
typedef enum {
    KEYS_TIME,
    KEYS_MODEL,
    KEYS_CURSOR,
    KEYS_SAMPLE,
    KEYS_PLOTS,
    KEYS_DRAWING,
    KEYS_LEARNING,
    KEYS_PROGRAM,
    KEY_GROUP_COUNT
} KeyGroup;

extern const char *const KEY_GROUP_NAMES[KEY_GROUP_COUNT];

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in the order that a row reads best */
typedef struct {
    int up, down; /* the keys for a step of 1 and of -1; 0 for none */
    int places;
    Action *action;
    const char *label;
    KeyGroup group;
    const char *help; /* NULL leaves it off the help screen */
    const char *word; /* for the footer, or NULL */
    int rank;         /* the footer fills from rank 1, and drops the rest */
} Binding;

/* The first that matches applies. */
extern const Binding BINDINGS[];
extern const int BINDING_COUNT;

/* The places that hold now, as a set of bits. */
int keys_place(const State *state);

void keys_dispatch(State *state, Event event, const Hotspots *hotspots);

#endif
