/* The event loop. It sleeps in one poll, and does nothing that takes longer than a frame. */
#include "ui/visualizer.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>

#include "base/text.h"
#include "base/threads.h"
#include "ui/frame_rate.h"
#include "ui/keys.h"
#include "ui/screen.h"
#include "ui/terminal/terminal.h"
#include "ui/terminal/wakeup.h"

typedef struct {
    State *state;
    Terminal *terminal;
    Hotspots hotspots;
    double due;       /* when the next frame is owed; infinite if none is */
    double next_free; /* the earliest time for a frame that no key has asked for */
    double key_free;  /* and for one that a key has */
    bool keyed, interrupted;
    int fatal_signal;
} Loop;

static bool draw(Loop *loop, Failure *failure) {
    const double began = seconds_now();
    Display *display = terminal_display(loop->terminal);
    Canvas *canvas = display_begin_frame(display);
    if (!canvas)
        return fail_memory(failure);
    screen_draw(canvas, loop->state, &loop->hotspots);
    display_set_theme(display, &loop->state->theme);
    display_show(display);
    /* A slow link gets fewer frames, rather than a backlog. */
    loop->next_free = began + fmax(0.8 * FRAME_SECONDS, 2 * (seconds_now() - began));
    loop->key_free = began + RESULT_SECONDS;
    loop->due = HUGE_VAL;
    loop->keyed = false;
    return true;
}

static void take_events(Loop *loop, double now) {
    Event event;
    while (!loop->state->quitting && seconds_now() < now + FRAME_SECONDS &&
           terminal_read(loop->terminal, &event)) {
        keys_dispatch(loop->state, event, &loop->hotspots);
        loop->keyed = true;
        loop->due = fmin(loop->due, now + RESULT_SECONDS);
    }
}

static double seconds_to_sleep(const Loop *loop) {
    const State *state = loop->state;
    const double now = seconds_now();
    const double tick = state->player.last + FRAME_SECONDS - now;
    const double idle = state_is_active(state) ? FRAME_SECONDS : HUGE_VAL;
    return fmin(loop->due - now, state->player.playing && isfinite(idle) && tick > 0 ? tick : idle);
}

static void sleep_and_listen(Loop *loop) {
    const TerminalEnd end = terminal_wait(loop->terminal, seconds_to_sleep(loop));
    loop->fatal_signal = end.fatal_signal;
    loop->state->quitting = loop->interrupted = end.gone || end.fatal_signal;
    take_events(loop, seconds_now());
    if (loop->next_free > 0 && terminal_display(loop->terminal)->must_clear)
        loop->due = 0;
}

static bool run_loop(Loop *loop, Failure *failure) {
    State *state = loop->state;
    loop->due = seconds_now() + 2 * FRAME_SECONDS;
    while (!state->quitting) {
        bool changed = false;
        if (!state_update(state, &changed, failure))
            return false;
        const bool complete = state->exploring ? changed
                                               : live_shows(&state->live, &state->session) &&
                                                     !worker_is_busy(state->comparisons.worker);
        if (loop->keyed && complete)
            loop->due = fmin(loop->due, loop->key_free);
        if (changed)
            loop->due = fmin(loop->due,
                             fmax(loop->next_free, complete ? 0 : seconds_now() + RESULT_SECONDS));
        if (seconds_now() >= loop->due && !draw(loop, failure))
            return false;
        sleep_and_listen(loop);
    }
    return true;
}

static bool set_up(State *state, const Launch *launch, Failure *failure) {
    Session session;
    if (launch->theme)
        state->theme = *launch->theme;
    else if (!theme_open_default(&state->theme, failure))
        return false;
    if (!session_copy(&session, launch->session, failure))
        return false;
    state->threads = launch->threads;
    state_load(state, &session, !launch->paused);
    if (!launch->theme)
        adopt_session_theme(state);
    if (launch->tour)
        guide_begin(state, launch->tour);
    threads_for_matrices(1);
    return state_start(state, launch->method, launch->field, wakeup_ring, failure);
}

static bool finish_exports(State *state, Failure *failure) {
    const Export *export = state->live.exports;
    if (export && !live_shows(&state->live, &export->session)) {
        fputs("terrace: finishing ", stderr);
        text_print(stderr, export->path);
        fputs(" (Ctrl-C gives it up)\n", stderr);
    }
    return live_finish_exports(&state->live, state->threads, failure);
}

bool visualizer_run(const Launch *launch, Failure *failure) {
    if (!wakeup_open(failure))
        return false;
    Loop loop = {.state = calloc(1, sizeof(State))};
    bool done = loop.state ? set_up(loop.state, launch, failure) : fail_memory(failure);
    if (done)
        loop.terminal = terminal_open((TerminalWishes){.ascii = launch->ascii,
                                                       .mouse = launch->mouse,
                                                       .piped = launch->piped,
                                                       .pixels = PIXELS_OFF},
                                      failure);
    done = loop.terminal && run_loop(&loop, failure);
    terminal_close(loop.terminal);
    if (done && !loop.interrupted)
        done = finish_exports(loop.state, failure);
    if (loop.state)
        state_stop(loop.state);
    free(loop.state);
    wakeup_close();
    if (loop.fatal_signal)
        raise(loop.fatal_signal);
    return done;
}
