#include "ui/feeds/reader.h"

#include <string.h>

#include "session/session_file.h"

static terrace_status run(void *context, trc_progress progress) {
    Reader *reader = context;
    (void)progress;
    if (session_open(reader->job.path, FOR_SOLVE, &reader->job.session, &reader->job.failure))
        return TERRACE_OK;
    reader->job.session = (Session){0};
    return TERRACE_INVALID;
}

bool reader_start(Reader *reader, void (*wake)(void)) {
    reader->worker = worker_start(run, reader, wake);
    return reader->worker;
}

void reader_stop(Reader *reader) {
    worker_stop(reader->worker);
    session_release(&reader->job.session);
}

void reader_want(Reader *reader, const char *path) {
    snprintf(reader->wanted, sizeof reader->wanted, "%s", path);
}

ReadNews reader_follow(Reader *reader, Session *session, Failure *failure) {
    terrace_status status = TERRACE_OK;
    if (worker_collect(reader->worker, &status) && strcmp(reader->job.path, reader->wanted) == 0) {
        reader_want(reader, "");
        *failure = reader->job.failure;
        *session = reader->job.session;
        reader->job.session = (Session){0};
        return status == TERRACE_OK ? READ_SESSION : READ_FAILED;
    }
    if (worker_is_busy(reader->worker))
        return READ_NOTHING;
    session_release(&reader->job.session);
    if (reader->wanted[0]) {
        memcpy(reader->job.path, reader->wanted, sizeof reader->wanted);
        worker_submit(reader->worker);
    }
    return READ_NOTHING;
}
