/* How soon the screen answers a key, in a real terminal, while the engine is at work. */
#include <stdio.h>

#include <gsl/gsl_sort.h>

#include "base/threads.h"
#include "support/emulator.h"

enum { PRESSES = 60 };

static void report(const char *name, double *delays) {
    gsl_sort(delays, 1, PRESSES);
    printf("%-52s median %5.1f ms   worst %5.1f ms\n", name, 1e3 * delays[PRESSES / 2],
           1e3 * delays[PRESSES - 1]);
}

/* The axes of Q(t) change, which needs a whole new frame. */
static void time_keys_during(const char *name, const char *options, const char *keys) {
    static const char *const axes[] = {"lin-log", "linear", "1/Q, ln t", "log-log"};
    double delays[PRESSES];
    launch(format_text("COLORTERM=truecolor terrace --paused -d 2 %s", options));
    press(keys);
    for (int i = 0; i < PRESSES; i++) {
        listen_for(0.05);
        const double began = seconds_now();
        press("a");
        see(axes[i % 4]);
        delays[i] = seconds_now() - began;
    }
    report(name, delays);
}

/* Until the new model's own limit is on screen. */
static void time_new_barriers(void) {
    const char *limits[2];
    double delays[PRESSES];
    for (int i = 0; i < 2; i++)
        limits[i] = format_text(
            "W=%.3g", number_at(parse_json(output_of(format_text(
                                    "terrace solve -L 100 --les %d --format json", i ? 8 : 16))),
                                "W"));
    launch("COLORTERM=truecolor terrace -L 100 -t 5000");
    for (int i = 0; i < PRESSES; i++) {
        listen_for(0.03);
        const double began = seconds_now();
        press(i % 2 ? "[" : "]");
        see(limits[i % 2]);
        delays[i] = seconds_now() - began;
    }
    report("a new les and its picture, d=1, L=100, t=5000", delays);
}

int main(void) {
    if (scratch_set_up(NULL) != 0)
        return 1;
    time_keys_during("a key during play, d=2, L=32", "-L 32", "++ ");
    time_keys_during("a key during a long seek, d=2, L=64", "-L 64", "g1e5\r");
    time_new_barriers();
    return emulator_tear_down(NULL);
}
