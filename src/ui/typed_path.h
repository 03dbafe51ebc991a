/* Paths as people type them, or drag them into a terminal. */
#ifndef UI_TYPED_PATH_H
#define UI_TYPED_PATH_H

#include <limits.h>

/* The file that the text means. A name that exists is taken as it stands. Otherwise surrounding
 * spaces, a shell's quotes and backslashes, and file:// go, and ~ is the home folder. */
void path_from_typed(const char *typed, char path[PATH_MAX]);

/* The names that could complete some text. All zero is none. */
typedef struct {
    int count;
    char common[NAME_MAX + 2]; /* what they all add to the text */
    char names[256];           /* the first few, to show */
} Completions;

/* Counts `name` in, if it begins with `prefix`. */
void completions_offer(Completions *completions, const char *prefix, const char *name);

/* Counts in the files that begin like this path. A folder's name ends in a slash. */
void completions_offer_files(Completions *completions, const char *typed);

#endif
