/* Files out. A file appears whole or not at all, and an older one stays until then. */
#ifndef BASE_OUTPUT_H
#define BASE_OUTPUT_H

#include <limits.h>
#include <stdio.h>

#include "base/failure.h"

typedef enum { OUTPUT_REPLACE, OUTPUT_KEEP_EXISTING } OutputPolicy;

typedef struct {
    FILE *stream;
    OutputPolicy policy;
    char path[PATH_MAX];
    char draft[PATH_MAX + 32]; /* the file being written; empty once it has taken its place */
} Output;

/* A NULL path, "-" or "/dev/stdout". */
bool output_is_standard(const char *path);

/* Standard output, devices and pipes are written directly. */
bool output_open(Output *output, const char *path, OutputPolicy policy, Failure *failure);

/* Puts what was written so far in place. The stream stays open, and now appends to the file. */
bool output_publish(Output *output, Failure *failure);

/* Publishes if `complete`, or else drops an unpublished draft. True if all is in place. */
bool output_close(Output *output, bool complete, Failure *failure);

/* Finds out before long work whether the path can be written. */
bool output_check(const char *path, Failure *failure);

#endif
