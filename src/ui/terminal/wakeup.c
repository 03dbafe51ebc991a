#include "ui/terminal/wakeup.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"

static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};

static int ends[2] = {-1, -1};
static struct sigaction earlier[LENGTH(SIGNALS)];

static void post(int number) {
    const int saved = errno;
    const unsigned char byte = (unsigned char)number;
    const ssize_t written = write(ends[1], &byte, 1);
    (void)written; /* a full pipe wakes the loop anyway */
    errno = saved;
}

bool wakeup_open(Failure *failure) {
    if (pipe(ends) != 0)
        return fail_system(failure, "cannot make a pipe: %s", strerror(errno));
    for (int i = 0; i < LENGTH(ends); i++)
        fcntl(ends[i], F_SETFL, O_NONBLOCK);
    for (int i = 0; i < LENGTH(SIGNALS); i++) {
        sigaction(SIGNALS[i], NULL, &earlier[i]);
        if (earlier[i].sa_handler != SIG_IGN || SIGNALS[i] == SIGWINCH)
            sigaction(SIGNALS[i], &(struct sigaction){.sa_handler = post, .sa_flags = SA_RESTART},
                      NULL);
    }
    return true;
}

void wakeup_release_signals(void) {
    for (int i = 0; i < LENGTH(SIGNALS); i++)
        sigaction(SIGNALS[i], &earlier[i], NULL);
}

void wakeup_close(void) {
    close(ends[0]);
    close(ends[1]);
}

void wakeup_ring(void) {
    post(0);
}

Wakeup wakeup_wait(int input, double seconds) {
    struct pollfd watched[] = {{.fd = input, .events = POLLIN}, {.fd = ends[0], .events = POLLIN}};
    poll(watched, LENGTH(watched), isinf(seconds) ? -1 : (int)ceil(1000 * fmax(seconds, 0)));
    Wakeup wakeup = {.hung_up = watched[0].revents & (POLLHUP | POLLERR | POLLNVAL)};
    for (unsigned char number = 0; read(ends[0], &number, 1) == 1;) {
        if (number == SIGTSTP)
            wakeup.suspend = true;
        else if (number == SIGCONT || number == SIGWINCH)
            wakeup.repaint = true;
        else if (number != 0)
            wakeup.fatal_signal = number;
    }
    return wakeup;
}
