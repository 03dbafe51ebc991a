#include "base/failure.h"

#include <stdarg.h>
#include <stdio.h>

#include "base/text.h"

void failure_set(Failure *failure, FailureKind kind, const char *format, ...) {
    char text[sizeof failure->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    failure->kind = kind;
    text_copy_printable(failure->text, sizeof failure->text, text);
}

void failure_locate(Failure *failure, const char *format, ...) {
    char place[sizeof failure->text / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    failure_set(failure, failure->kind, "%s: %s", place, failure->text);
}
