#include "paint/render.h"

#include "figure/pages/pages.h"
#include "results/player.h"

/* The part of an animation's work that goes into its last frame, which fixes the axes. */
static const double SHARE_OF_LAST_FRAME = 0.2;

static bool render_still(FILE *stream, const Session *session, const Picture *picture,
                         Computation *computation, trc_progress progress, Failure *failure) {
    const Results *results = computation_run(computation, session, WANT_VIEW, progress, failure);
    if (!results)
        return false;
    Page *page = page_of_view(session, results, picture_aspect(picture));
    const bool done = page ? picture_write(picture, page, stream, failure) : fail_memory(failure);
    page_free(page);
    return done;
}

/* Where the sample walk ends if one is shown, and otherwise where the field has settled. */
static int64_t end_of_play(const Session *session, const Results *results) {
    if (!results->sample)
        return results->settling_time;
    Sample sample = {0};
    sample_follow(&sample, &results->model, (uint32_t)session->view.seed, SAMPLE_MOST_HOPS);
    const int64_t end = session->view.walker_from + sample.walk.steps;
    sample_release(&sample);
    return end;
}

static bool add_frame(Animation *animation, const Session *session, const Picture *picture,
                      Computation *computation, trc_progress progress, Failure *failure) {
    const Results *results = computation_earlier_frame(computation, session, progress, failure);
    if (!results)
        return false;
    Page *page = page_of_view(session, results, picture_aspect(picture));
    const bool done = page ? animation_add(animation, page, failure) : fail_memory(failure);
    page_free(page);
    return done &&
           succeeded(trc_progress_report(progress, 1) ? TERRACE_OK : TERRACE_CANCELLED, failure);
}

static bool render_animation(FILE *stream, const Session *session, const Picture *picture,
                             int frames, Computation *computation, trc_progress progress,
                             Failure *failure) {
    if (session->view.explorer)
        return fail(failure, "the barrier explorer has no time to play: try png, svg or pdf");
    Session shown = *session; /* borrows the session's texts */
    if (!session->timed || session->t == 0) {
        shown.t = 0;
        const Results *first = computation_run(computation, &shown, WANT_FRAME,
                                               trc_progress_part(progress, 0, 0), failure);
        if (!first)
            return false;
        shown.t = end_of_play(session, first);
    }
    const int64_t end = shown.t;
    const Results *last =
        computation_run(computation, &shown, WANT_VIEW,
                        trc_progress_part(progress, 0, SHARE_OF_LAST_FRAME), failure);
    if (!last)
        return false;
    const Pace pace = pace_of(last);
    const double seconds_per_frame = pace_seconds_until(pace, end) / (frames - 1);
    const trc_progress playing = trc_progress_part(progress, SHARE_OF_LAST_FRAME, 1);
    Animation *animation = animation_open(picture, frames, seconds_per_frame, stream, failure);
    bool done = animation != NULL;
    for (int frame = 0; done && frame < frames; frame++) {
        const int64_t t = pace_time_after(pace, frame * seconds_per_frame);
        shown.t = frame == frames - 1 || t > end ? end : t;
        done = add_frame(animation, &shown, picture, computation,
                         trc_progress_part(playing, (double)frame / frames, (frame + 1.0) / frames),
                         failure);
    }
    animation_close(animation);
    return done;
}

bool render_view(FILE *stream, const Session *session, const Picture *picture, int frames,
                 Computation *computation, trc_progress progress, Failure *failure) {
    return picture->format->animated
               ? render_animation(stream, session, picture, frames, computation, progress, failure)
               : render_still(stream, session, picture, computation, progress, failure);
}
