/* The syntax of JSON: cJSON's parser, with limits, bare infinities and errors that name the place.
 */
#ifndef BASE_JSON_TEXT_H
#define BASE_JSON_TEXT_H

#include <cJSON.h>

#include "base/failure.h"

enum { JSON_MAX_DEPTH = 32, JSON_MAX_VALUES = 5000000 };

/* The text is UTF-8, and may be changed. The caller deletes *root, also after a failure. */
bool json_parse_text(char *text, cJSON **root, Failure *failure);

#endif
