#include "support/check.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char context[512];

void check_context(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(context, sizeof context, format, arguments);
    va_end(arguments);
}

void check_failed(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\n  last case: %s\n", context);
    _fail(file, line);
    abort();
}

void check_distance(double actual, double expected, double allowed, const char *name,
                    const char *file, int line) {
    if (actual != expected && !(isfinite(expected) && fabs(actual - expected) <= allowed))
        check_failed(file, line, "%s is %.15g, not %.15g within %.3g", name, actual, expected,
                     allowed);
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    if (!text || !strstr(text, part))
        check_failed(file, line, "\"%s\" is not in:\n%s", part, text ? text : "(nothing)");
}
