/* The writer of each row in the table of formats. Each gets a prepared picture. */
#ifndef PAINT_VECTOR_ENCODE_WRITERS_H
#define PAINT_VECTOR_ENCODE_WRITERS_H

#include <errno.h>
#include <string.h>

#include "paint/vector/format.h"

PageWriter write_png, write_svg, write_pdf, write_gif;

/* Call it straight after writing, while errno still holds the cause. */
static inline bool stream_is_sound(FILE *stream, Failure *failure) {
    if (ferror(stream))
        failure_set(failure, errno == EPIPE ? FAILURE_READER_GONE : FAILURE_SYSTEM,
                    "cannot write the picture: %s", strerror(errno));
    return !ferror(stream);
}

#endif
