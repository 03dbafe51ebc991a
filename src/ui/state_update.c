/* Keeps the results following the session, and the session following the clock. */
#include <math.h>

#include "base/memory.h"
#include "base/text.h"
#include "base/threads.h"
#include "results/needs.h"
#include "ui/frame_rate.h"
#include "ui/state.h"

/* Memory for work that need not be done twice. With little free, each takes its share of that. */
static const uint64_t CHECKPOINT_BYTES = 512 << 20;
static const uint64_t SPARE_SIMULATION_BYTES = 128 << 20; /* for each of the two threads */
static const uint64_t STORE_BYTES = 128 << 20;

static uint64_t budget(uint64_t usual, uint64_t available) {
    const uint64_t ample = 8 * CHECKPOINT_BYTES;
    return available >= ample ? usual
                              : (uint64_t)((double)usual * (double)available / (double)ample);
}

bool state_start(State *state, terrace_method method, FieldChoice field, void (*wake)(void),
                 Failure *failure) {
    const uint64_t available = memory_available("");
    const EngineOptions comparing = {.method = method,
                                     .spare_bytes = budget(SPARE_SIMULATION_BYTES, available)};
    EngineOptions own = comparing;
    own.checkpoint_bytes = budget(CHECKPOINT_BYTES, available);
    state->store_budget = budget(STORE_BYTES, available);
    state->field = field;
    return (frames_start(&state->frames, own, wake) &&
            comparisons_start(&state->comparisons, comparing, wake) &&
            histogram_start(&state->histogram, wake) && reader_start(&state->reader, wake)) ||
           fail_system(failure, "cannot start a thread");
}

void state_stop(State *state) {
    frames_stop(&state->frames);
    comparisons_stop(&state->comparisons);
    histogram_stop(&state->histogram);
    reader_stop(&state->reader);
    store_release(&state->store);
    sample_release(&state->sample);
    dialog_begin(&state->dialog, DIALOG_NONE);
    editor_release(&state->editor);
    tour_release(&state->tour);
    session_release(&state->before_tour.session);
    session_release(&state->before_work.session);
    session_release(&state->session);
}

static bool collect_file(State *state) {
    Session session;
    Failure failure;
    const ReadNews news = reader_follow(&state->reader, &session, &failure);
    if (news == READ_FAILED)
        message_interrupt(&state->message, &failure);
    if (news == READ_SESSION) {
        state_open(state, &session);
        session_release(&session);
    }
    return news != READ_NOTHING;
}

static bool collect_frame(State *state, bool *changed, Failure *failure) {
    const FrameNews news =
        frames_collect(&state->frames, &state->store, &state->session, &state->message, failure);
    *changed |= news != FRAME_NONE;
    if (news != FRAME_FAILED)
        return true;
    if (!state->frames.has_shown)
        return false;
    message_interrupt(&state->message, failure);
    if (!state_revert(state)) {
        session_set_model(&state->session, &state->frames.shown);
        state->session.t = state->results.t;
        state->player.playing = false;
    }
    return true;
}

/* The session is on screen, so it is what a later cancellation goes back to. */
static void remember_session(State *state) {
    Earlier *earlier = &state->before_work;
    const Session *session = &state->session;
    Failure ignored;
    if (state->loading || !earlier->held ||
        !trc_model_equal(&earlier->session.model, &session->model)) {
        session_release(&earlier->session);
        earlier->held = session_copy(&earlier->session, session, &ignored);
    }
    earlier->session.t = session->t;
    earlier->session.units = session->units;
    earlier->session.view.cursor = session->view.cursor;
    earlier->player = state->player;
    earlier->notes_open = state->notes_open;
    state->loading = false;
}

static bool catch_up(State *state) {
    const bool caught_up = frames_catch_up(&state->frames, &state->store, &state->session);
    state->behind_since = caught_up ? HUGE_VAL : fmin(state->behind_since, seconds_now());
    if (caught_up)
        remember_session(state);
    return caught_up;
}

/* A time before the landing, or too long after it to replay, lands the atoms anew. */
static void follow_sample(State *state) {
    View *view = &state->session.view;
    Results *results = &state->results;
    const int64_t t = state->session.t;
    if (!shows_sample(&state->session, results)) {
        sample_release(&state->sample);
        return;
    }
    if (t < view->walker_from || t - view->walker_from > SAMPLE_MOST_HOPS)
        view->walker_from = t;
    sample_follow(&state->sample, &results->model, (uint32_t)view->seed,
                  (results->t < t ? results->t : t) - view->walker_from);
    results->sample = state->sample.walker ? &state->sample : NULL;
}

static void gather(State *state) {
    const FrameFeed *frames = &state->frames;
    gather_results(&state->store, &state->session, frames->has_shown ? &frames->shown : NULL,
                   &state->results);
    follow_sample(state);
    state->player.pace = pace_of(&state->results);
}

static bool clock_is_running(const State *state) {
    return state->player.playing && !state->session.view.explorer &&
           state->dialog.kind == DIALOG_NONE;
}

/* Time moves on only when the screen has caught up with it. True if the screen would differ. */
static bool run_clock(State *state, bool caught_up) {
    Player *player = &state->player;
    const Sample *sample = state->results.sample;
    const double now = seconds_now();
    if (!clock_is_running(state)) {
        player->last = now;
        return false;
    }
    if (!caught_up || now < player->last + FRAME_SECONDS)
        return false;
    const int64_t before = state->session.t;
    if (sample && sample->walk.ended) {
        player->playing = false;
    } else if (!player_advance(player, &state->session, now)) {
        player->playing = false;
        message_say(&state->message,
                    "Paused: nothing more changes. r starts again; space plays on.");
    }
    const bool moved_at_once = state->session.t != before && catch_up(state);
    if (moved_at_once)
        gather(state);
    return message_expire(&state->message) || moved_at_once || !player->playing;
}

static bool shows_model(const State *state) {
    return state->frames.has_shown && trc_model_equal(&state->frames.shown, &state->session.model);
}

/* The session's own field comes first: comparisons wait until it has shown something. */
static void hand_out_work(State *state, bool caught_up) {
    const Session *session = &state->session;
    const bool comparing = worker_is_busy(state->comparisons.worker);
    frames_follow(&state->frames, &state->store, session->view.explorer ? NULL : session,
                  state->threads - (comparing && state->threads > 1));
    const bool may_compare =
        session->view.explorer ||
        (shows_model(state) && (caught_up || state->player.playing || comparing));
    comparisons_follow(&state->comparisons, &state->store, may_compare ? session : NULL,
                       clock_is_running(state), state->threads);
}

static bool follow_histogram(State *state) {
    View *view = &state->session.view;
    Results *results = &state->results;
    const Tally *tally = &state->histogram.shown;
    const bool asked = view->histogram && !view->explorer && results->limit;
    const bool wanted = asked && walks_end_soon(&results->model, results->limit);
    if (asked && !wanted && shows_model(state)) {
        view->histogram = false;
        message_say(&state->message,
                    "No histogram: these atoms would walk on almost for ever. Lower les.");
        return true;
    }
    const bool changed =
        histogram_follow(&state->histogram, wanted ? &results->model : NULL, (uint32_t)view->seed);
    if (wanted && tally->pairs > 0 && tally_is_for(tally, &results->model, (uint32_t)view->seed))
        results->tally = tally;
    return changed;
}

bool state_update(State *state, bool *changed, Failure *failure) {
    *changed |= collect_file(state);
    if (!collect_frame(state, changed, failure))
        return false;
    *changed |= comparisons_collect(&state->comparisons, &state->store);
    if (state->editor.active)
        editor_follow(&state->editor, &state->session.model);
    const bool caught_up = catch_up(state);
    gather(state);
    *changed |= run_clock(state, caught_up);
    hand_out_work(state, caught_up);
    *changed |= follow_histogram(state);
    comparisons_fill_gaps(&state->comparisons, &state->store, &state->results);
    store_trim(&state->store, state->store_budget);
    *changed |= worker_seconds(state->frames.worker) > FRAME_SECONDS; /* its progress shows */
    return true;
}

void state_note_drawn(State *state) {
    if (state->dialog.kind != DIALOG_NONE) /* it covers the message */
        return;
    message_note_drawn(&state->message);
    state->frames.export_failed = false;
}

static bool is_behind(const State *state) {
    return isfinite(state->behind_since) ||
           (state->results.snapshot && state->results.t != state->session.t);
}

bool state_is_complete(const State *state) {
    return (state->session.view.explorer || !is_behind(state)) &&
           !worker_is_busy(state->comparisons.worker);
}

bool state_is_active(const State *state) {
    return clock_is_running(state) || state->histogram.growing ||
           worker_is_busy(state->frames.worker) || worker_is_busy(state->comparisons.worker) ||
           worker_is_busy(state->reader.worker);
}

static ActivityKind activity_kind(const State *state, bool playing) {
    const double patience = 10 * FRAME_SECONDS; /* in play, frames are expected to take a while */
    if (state->frames.exports)
        return ACTIVITY_EXPORTING;
    if (state->reader.wanted[0])
        return ACTIVITY_OPENING;
    if (state->session.view.explorer)
        return state_is_complete(state) ? ACTIVITY_EXPLORING : ACTIVITY_FILLING_IN;
    if (playing ? worker_seconds(state->frames.worker) > patience : is_behind(state))
        return ACTIVITY_COMPUTING;
    return playing ? ACTIVITY_PLAYING : ACTIVITY_PAUSED;
}

Activity state_activity(const State *state) {
    const bool playing = state->player.playing && shows_model(state);
    const int64_t t = state->session.t;
    return (Activity){.kind = activity_kind(state, playing),
                      .fraction = worker_fraction(state->frames.worker),
                      .t = playing && state->results.t < t ? state->results.t : t};
}

bool state_finish_exports(State *state, Failure *failure) {
    const Export *export = state->frames.exports;
    if (export && (export->picture.format ||
                   !frames_catch_up(&state->frames, &state->store, &export->session))) {
        fputs("terrace: finishing ", stderr);
        text_print(stderr, export->path);
        fputs(" (Ctrl-C gives it up)\n", stderr);
    }
    return frames_finish_exports(&state->frames, state->threads, failure);
}
