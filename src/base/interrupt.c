#include "base/interrupt.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>

#include "base/text.h"

static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
static atomic_int waiting;

static void note_signal(int number) {
    waiting = number;
}

Interrupts interrupts_hold(void) {
    const struct sigaction noting = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    Interrupts held = {0};
    for (int i = 0; i < LENGTH(SIGNALS); i++) {
        struct sigaction present;
        if (sigaction(SIGNALS[i], NULL, &present) == 0 && present.sa_handler == SIG_DFL &&
            sigaction(SIGNALS[i], &noting, NULL) == 0)
            held.signals |= 1U << i;
    }
    return held;
}

bool interrupt_is_waiting(void) {
    return waiting != 0;
}

void interrupts_release(Interrupts held) {
    const int cause = errno;
    for (int i = 0; i < LENGTH(SIGNALS); i++) {
        if (!(held.signals & 1U << i))
            continue;
        signal(SIGNALS[i], SIG_DFL);
        if (waiting == SIGNALS[i])
            raise(SIGNALS[i]);
    }
    errno = cause;
}
