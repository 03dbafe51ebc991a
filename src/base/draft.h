/* A regular file while it is written. It has no name until it is wanted, so that however the
 * program ends, nothing is left behind. Functions that fail set errno. */
#ifndef BASE_DRAFT_H
#define BASE_DRAFT_H

#include <limits.h>
#include <stdbool.h>

typedef struct {
    char target[PATH_MAX];
    char name[PATH_MAX + 32]; /* empty while it has none */
    /* A new file could not have the older one's owner or other names, or could not be made in that
     * folder. The bytes are then copied into the older file. */
    bool in_place;
} Draft;

/* The descriptor to write to, which the caller closes; or -1. The target is not a link. */
int draft_begin(Draft *draft, const char *target);

/* Names the unfinished file: as the target if that is free, or else as in "rates.partial.csv". */
bool draft_show(Draft *draft, int file);

/* Makes it the target. */
bool draft_finish(Draft *draft, int file, bool replace);

#endif
