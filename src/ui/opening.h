/* A large file that is being opened on another thread, so that it does not hold up the keys. */
#ifndef UI_OPENING_H
#define UI_OPENING_H

#include <limits.h>

#include "results/needs.h"
#include "session/session.h"

typedef struct {
    char path[PATH_MAX]; /* empty while there is none */
    int serial;          /* tells this request from an earlier one of the same path */
} Opening;

typedef struct {
    Job job;
    Opening opening;
    Session session;
} OpenJob;

/* Asks for this file in place of any other. "" asks for none. */
void opening_begin(Opening *opening, const char *path);

/* Its job is never stored: whoever collects it takes the session. */
extern const JobKind OPEN_JOB;
void opening_ask(const Opening *opening, Needs *needs);

#endif
