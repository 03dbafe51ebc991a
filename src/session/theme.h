/* Colour themes. Drawing names roles; a theme file gives them values. */
#ifndef SESSION_THEME_H
#define SESSION_THEME_H

#include "session/catalog.h"

#define THEME_FORMAT ((JsonFormat){"terrace-theme", 1})
#define DEFAULT_THEME "dark"

typedef enum {
    ROLE_BACKGROUND,
    ROLE_TEXT,
    ROLE_MUTED, /* labels and ticks */
    ROLE_FRAME,
    ROLE_ACCENT, /* keys, and the panel in focus */
    ROLE_WARNING,
    ROLE_CURVE, /* the present model */
    ROLE_LIMIT, /* what P has yet to fill */
    ROLE_OTHER, /* the other mode */
    ROLE_GUIDE,
    ROLE_ESCAPED,
    ROLE_WALKING,
    ROLE_ATOM_1,
    ROLE_ATOM_2,
    ROLE_CONTACT,
    ROLE_WALKER,
    ROLE_PIN, /* the first of MAX_PINS */
    ROLE_COUNT = ROLE_PIN + MAX_PINS
} Role;

/* 0xRRGGBB */
typedef uint32_t Rgb;

enum { THEME_MAX_STOPS = 64 };

typedef struct {
    char name[NAME_CAPACITY];
    Rgb roles[ROLE_COUNT];
    int stop_count; /* of the heatmap's ramp, evenly spaced from zero to the top of the scale */
    Rgb stops[THEME_MAX_STOPS];
    int indexed_count; /* the same in the 256-colour palette; 0 to derive it */
    uint32_t indexed[THEME_MAX_STOPS];
} Theme;

/* What a file leaves out comes from the built-in dark or light theme, whichever suits. */
bool theme_from_json(const cJSON *root, Theme *theme, Failure *failure);

/* By name or path. A failure leaves the theme as it was. */
bool theme_open(const char *name, Theme *theme, Failure *failure);

/* By name alone: a file of that name in the current folder plays no part. */
bool theme_open_named(const char *name, Theme *theme, Failure *failure);

/* The user's own of the default's name if it can be read, or else the built-in one. */
bool theme_open_default(Theme *theme, Failure *failure);

/* The next in the catalog that can be read. */
bool theme_open_next(Theme *theme, Failure *failure);

/* WCAG's relative luminance: 0 for black, 1 for white. */
double rgb_luminance(Rgb colour);
bool theme_is_light(const Theme *theme);

#endif
