/* The files of themes/ and presets/, compiled into the program. The build writes the table. */
#ifndef SESSION_EMBEDDED_H
#define SESSION_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *folder, *name;
    const unsigned char *bytes;
    size_t size;
} EmbeddedFile;

extern const EmbeddedFile EMBEDDED_FILES[];
extern const size_t EMBEDDED_FILE_COUNT;

#endif
