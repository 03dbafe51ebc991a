/* A pipe that wakes the event loop. Signal handlers write their number to it, and workers 0. */
#ifndef UI_TERMINAL_WAKEUP_H
#define UI_TERMINAL_WAKEUP_H

#include "base/failure.h"

/* Takes over the signals that concern a full-screen program, but not one that is being ignored. */
bool wakeup_open(Failure *failure);

/* Gives the signals back, so that Ctrl-C can end whatever is still being finished. */
void wakeup_release_signals(void);

/* Once no thread can ring any more. */
void wakeup_close(void);

/* From any thread. */
void wakeup_ring(void);

typedef struct {
    bool hung_up; /* the terminal is gone */
    bool suspend, repaint;
    int fatal_signal; /* or 0 */
} Wakeup;

/* Sleeps until there is input, a ring or a signal, or for `seconds`, which may be infinite. */
Wakeup wakeup_wait(int input, double seconds);

#endif
