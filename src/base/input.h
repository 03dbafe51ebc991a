/* Files in, as UTF-8 text. */
#ifndef BASE_INPUT_H
#define BASE_INPUT_H

#include <stddef.h>

#include "base/failure.h"

enum { INPUT_MAX_MIB = 256 };

/* The path as a message gives it: "-" is standard input. */
const char *input_source(const char *path);

/* A file's bytes with a 0 after them, for the caller to free. A failure names the file. */
bool input_read(const char *path, char **bytes, size_t *size, Failure *failure);

/* UTF-8 or UTF-16, with or without a byte-order mark, or a Windows code page. The caller frees
 * *text, also after a failure. */
bool input_decode(const char *bytes, size_t size, char **text, Failure *failure);

#endif
