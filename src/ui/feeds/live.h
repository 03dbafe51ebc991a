/* The simulation behind the screen. It follows the session, and writes exports. */
#ifndef UI_FEEDS_LIVE_H
#define UI_FEEDS_LIVE_H

#include <limits.h>

#include "base/output.h"
#include "physics/limit/solution.h"
#include "session/session_file.h"
#include "ui/feeds/worker.h"

typedef struct {
    terrace_model model;
    int64_t t;
    trc_pair cursor;
} Moment;

typedef struct Export {
    Session session;
    char path[PATH_MAX];
    OutputPolicy policy;
    struct Export *next;
} Export;

typedef struct {
    terrace_method method;
    FieldChoice field;
    int threads;
    Moment goal;
    const Export *export; /* written in place of a new picture, unless NULL */
    bool solve;

    terrace_simulation *simulation;
    terrace_model simulated;
    trc_snapshot *shot;
    terrace_solution *solution;
    bool written;
    Failure failure;
} LiveJob;

typedef struct {
    trc_snapshot *shot;         /* NULL until the first arrives */
    terrace_solution *solution; /* always of the shot's model */
    Export *exports;            /* waiting, the first perhaps in hand */
    Worker *worker;
    LiveJob job;
} Live;

/* Stop it whether or not this succeeds. It must not move while it runs. */
bool live_start(Live *live, terrace_method method, FieldChoice field, void (*wake)(void));
void live_stop(Live *live);

typedef enum {
    LIVE_NOTHING,
    LIVE_PICTURE,
    LIVE_FAILED,
    LIVE_EXPORT_ENDED, /* saved, or cancelled by the user */
    LIVE_EXPORT_FAILED
} LiveNews;

/* For all but the first two, the report holds words for the user. */
LiveNews live_collect(Live *live, Failure *report);

/* Works on the exports, and then towards the session unless that is NULL. */
void live_follow(Live *live, const Session *session, int threads);

/* Whether the picture is of this model, at whatever time. */
bool live_shows_model(const Live *live, const terrace_model *model);
bool live_shows(const Live *live, const Session *session);

bool live_queue_export(Live *live, const Session *session, const char *path, OutputPolicy policy,
                       Failure *failure);
bool live_is_exporting_to(const Live *live, const char *path);

/* Waits for the exports that remain. False if one fails. */
bool live_finish_exports(Live *live, int threads, Failure *failure);

#endif
