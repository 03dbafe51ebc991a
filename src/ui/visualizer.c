/* The event loop. It sleeps in one poll, and does nothing that takes longer than a frame. */
#include "ui/visualizer.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>

#include "base/threads.h"
#include "ui/keys.h"
#include "ui/presenter.h"
#include "ui/terminal/wakeup.h"

typedef struct {
    State *state;
    Terminal terminal;
    Presenter presenter;
    double next_frame;         /* when one must be drawn; infinite if nothing has changed */
    double earliest_frame;     /* for one that no key has asked for */
    double earliest_key_frame; /* and for one that a key has */
    bool key_unanswered, interrupted;
} Loop;

static void draw_by(Loop *loop, double time) {
    loop->next_frame = fmin(loop->next_frame, time);
}

/* A frame waits a moment for results that are on their way, rather than show them as pending. */
static void schedule_frame(Loop *loop, bool changed) {
    const bool complete = loop->state->complete;
    if (loop->key_unanswered && complete)
        draw_by(loop, loop->earliest_key_frame);
    if (changed)
        draw_by(loop, fmax(loop->earliest_frame, complete ? 0 : seconds_now() + RESULT_SECONDS));
}

static bool show(Loop *loop, Failure *failure) {
    const double began = seconds_now();
    const bool draws = began >= loop->next_frame;
    if (draws && !presenter_draw(&loop->presenter, loop->state, failure))
        return false;
    if (presenter_send(&loop->presenter, loop->state))
        state_note_drawn(loop->state);
    if (draws) {
        /* A slow link gets fewer frames, rather than a backlog. */
        loop->earliest_frame = began + fmax(0.8 * FRAME_SECONDS, 2 * (seconds_now() - began));
        loop->earliest_key_frame = began + RESULT_SECONDS;
        loop->next_frame = HUGE_VAL;
        loop->key_unanswered = false;
    }
    return true;
}

static void handle_events(Loop *loop) {
    const double began = seconds_now();
    Event event;
    while (!loop->state->quitting && seconds_now() < began + FRAME_SECONDS &&
           terminal_read(&loop->terminal, &event)) {
        keys_dispatch(loop->state, event, &loop->presenter.screen.hotspots);
        loop->key_unanswered = true;
        draw_by(loop, began + RESULT_SECONDS);
    }
}

static double seconds_to_sleep(const Loop *loop) {
    const State *state = loop->state;
    const double now = seconds_now();
    const double tick = state->stage.player.last + FRAME_SECONDS;
    const double update = !state_is_active(state)                     ? HUGE_VAL
                          : state->stage.player.playing && tick > now ? tick
                                                                      : now + FRAME_SECONDS;
    return fmin(fmin(loop->next_frame, presenter_deadline(&loop->presenter)), update) - now;
}

/* The terminal, or the painter, may want a frame although the state is the same. */
static void schedule_repeated_frame(Loop *loop) {
    if (!loop->key_unanswered && presenter_needs_frame(&loop->presenter))
        draw_by(loop, 0);
}

static void sleep_and_listen(Loop *loop) {
    schedule_repeated_frame(loop);
    loop->interrupted = !terminal_wait(&loop->terminal, seconds_to_sleep(loop));
    loop->state->quitting = loop->interrupted;
    handle_events(loop);
    schedule_repeated_frame(loop);
}

static bool run_loop(Loop *loop, Failure *failure) {
    loop->next_frame = seconds_now() + 2 * FRAME_SECONDS;
    while (!loop->state->quitting) {
        bool changed = false;
        if (!state_update(loop->state, &changed, failure))
            return false;
        schedule_frame(loop, changed);
        if (!show(loop, failure))
            return false;
        sleep_and_listen(loop);
    }
    return true;
}

static bool set_up(State *state, const Launch *launch, Failure *failure) {
    if (launch->theme)
        state->theme = *launch->theme;
    else if (!theme_open_default(&state->theme, failure))
        return false;
    Session session = session_copy(launch->session);
    state->threads = launch->threads;
    state->field = launch->field;
    state_load(state, &session, !launch->paused);
    if (!launch->theme)
        adopt_session_theme(state);
    if (launch->tour)
        tour_begin(state, launch->tour);
    threads_for_matrices(1);
    return state_start(state, launch->method, failure);
}

static bool open_terminal(Loop *loop, const Launch *launch, Failure *failure) {
    const bool pixels_demanded = launch->pixels == PIXELS_KITTY || launch->pixels == PIXELS_SIXEL;
    Terminal *terminal = &loop->terminal;
    terminal->ascii = launch->ascii;
    terminal->mouse = launch->mouse;
    terminal->piped = launch->piped;
    terminal->pixels = PICTURES_BUILT || pixels_demanded ? launch->pixels : PIXELS_OFF;
    loop->presenter = (Presenter){.terminal = terminal, .pixels_demanded = pixels_demanded};
    if (terminal_open(terminal, failure))
        return true;
    text_append(failure->text, sizeof failure->text, "; terrace run works without a terminal");
    return false;
}

bool visualizer_run(const Launch *launch, Failure *failure) {
    if (!wakeup_open(failure))
        return false;
    Loop loop = {.state = calloc(1, sizeof(State))};
    bool done = (loop.state ? set_up(loop.state, launch, failure) : fail_memory(failure)) &&
                open_terminal(&loop, launch, failure) && run_loop(&loop, failure);
    terminal_close(&loop.terminal);
    presenter_release(&loop.presenter);
    if (done && !loop.interrupted)
        done = state_finish_exports(loop.state, failure);
    if (loop.state)
        state_stop(loop.state);
    free(loop.state);
    if (loop.terminal.fatal_signal)
        raise(loop.terminal.fatal_signal);
    return done;
}
