/* From a session to a picture: computes its results, builds the page and writes it. Commands and
 * the visualizer's exports share it. */
#ifndef PAINT_RENDER_H
#define PAINT_RENDER_H

#include "paint/vector/picture.h"
#include "results/compute.h"

/* The session's view as a prepared picture. An animated format plays in `frames` frames from 0 to
 * the session's time, or to the end if the session is not timed. The caller checks the stream when
 * closing it. */
bool render_view(FILE *stream, const Session *session, const Picture *picture, int frames,
                 Computation *computation, trc_progress progress, Failure *failure);

#endif
