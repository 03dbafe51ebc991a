/* What the command line asks for, checked: the preset or file, with the flags applied over it. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "cli/options.h"
#include "session/record.h"
#include "session/session_file.h"

typedef struct {
    const Options *options;
    Session session;
    terrace_method method;
    FieldChoice field;
    Format format;
    const char *output; /* NULL for standard output */
    int threads;
} Request;

/* Release the session whether or not this succeeds. */
bool request_make(const Options *options, Request *request, Failure *failure);

typedef bool (*Printer)(FILE *stream, const Request *request, const void *result, Failure *failure);

/* Opens the output, prints the result and puts the file in place. */
bool request_print(const Request *request, Printer printer, const void *result, Failure *failure);

#endif
