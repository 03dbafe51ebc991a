/* The form that a command's output takes: text, JSON, CSV or a picture. */
#ifndef CLI_REQUEST_FORMAT_H
#define CLI_REQUEST_FORMAT_H

#include "cli/options.h"
#include "paint/vector/picture.h"
#include "session/record.h"

/* From --format, or else from the extension of --output. *picture is NULL but for a picture. */
bool read_format(const Options *options, Format *format, const PictureFormat **picture,
                 Failure *failure);

/* Reads the size and the number of frames, and refuses what cannot be made or where it cannot go.
 * picture->format is what read_format gave. */
bool read_picture_options(const Options *options, Picture *picture, int *frames, Failure *failure);

#endif
