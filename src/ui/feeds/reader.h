/* The thread that reads a large session file, so that it does not hold up the keys. */
#ifndef UI_FEEDS_READER_H
#define UI_FEEDS_READER_H

#include <limits.h>

#include "session/session.h"
#include "ui/feeds/worker.h"

typedef struct {
    char wanted[PATH_MAX]; /* empty while no file is */
    Worker *worker;
    struct {
        char path[PATH_MAX];
        Session session;
        Failure failure;
    } job;
} Reader;

/* Stop it whether or not this succeeds. It must not move while it runs. */
bool reader_start(Reader *reader, void (*wake)(void));
void reader_stop(Reader *reader);

/* Asks for this file in place of any other. "" asks for none. */
void reader_want(Reader *reader, const char *path);

typedef enum { READ_NOTHING, READ_SESSION, READ_FAILED } ReadNews;

/* Keeps the reading going. After READ_SESSION the caller releases the session. */
ReadNews reader_follow(Reader *reader, Session *session, Failure *failure);

#endif
