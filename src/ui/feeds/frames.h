/* The thread of the session's own field. It computes the frame that the screen is to show, and
 * writes exports, which use the same simulation and come first. */
#ifndef UI_FEEDS_FRAMES_H
#define UI_FEEDS_FRAMES_H

#include "results/store.h"
#include "ui/feeds/export.h"
#include "ui/feeds/worker.h"
#include "ui/message.h"

typedef struct {
    bool has_shown;
    terrace_model shown; /* the model of the latest frame */

    Export *exports;     /* in order; the first may be being written */
    int dropped_exports; /* cancelled together with the one being written */
    bool export_failed;  /* and the user may not have seen it */
    Failure export_failure;

    Worker *worker;
    bool exporting; /* the worker has the first export, and not the job */
    Job job;
    Simulator simulator;
} FrameFeed;

/* Stop it whether or not this succeeds. It must not move while it runs. */
bool frames_start(FrameFeed *feed, EngineOptions options, void (*wake)(void));
void frames_stop(FrameFeed *feed);

typedef enum { FRAME_NONE, FRAME_ARRIVED, FRAME_FAILED } FrameNews;

/* Stores what the worker has finished, and tells the user how an export ended. FRAME_FAILED, with
 * the failure, means that the session's model cannot be shown. */
FrameNews frames_collect(FrameFeed *feed, Store *store, const Session *session, Message *message,
                         Failure *failure);

/* Whether the store holds the session's frame. If so, that becomes the one shown. */
bool frames_catch_up(FrameFeed *feed, Store *store, const Session *session);

/* Hands the worker the next export, or else the session's frame. A NULL session wants none. */
void frames_follow(FrameFeed *feed, Store *store, const Session *session, int threads);

/* Takes the export over. */
void frames_add_export(FrameFeed *feed, Export *export);
bool frames_is_exporting_to(const FrameFeed *feed, const char *path);
void frames_cancel_exports(FrameFeed *feed, Message *message);

/* Waits for the exports that remain. False if one fails, or failed unseen before. */
bool frames_finish_exports(FrameFeed *feed, int threads, Failure *failure);

#endif
