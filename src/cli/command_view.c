/* terrace and terrace tour: the visualizer. */
#include <string.h>

#include "cli/commands.h"
#include "physics/limit/solution.h"
#include "session/footprint.h"
#include "ui/visualizer.h"

static const char *const PIXEL_MODES[] = {"auto", "kitty", "sixel", "off", NULL};

bool command_view(Request *request, Failure *failure) {
    const Options *options = request->options;
    const Session *session = &request->session;
    Launch launch = {.session = session,
                     .paused = options->given[OPTION_PAUSED] || session->timed,
                     .ascii = options->given[OPTION_ASCII],
                     .mouse = !options->given[OPTION_NO_MOUSE],
                     .piped = options->operand && strcmp(options->operand, "-") == 0,
                     .method = request->method,
                     .field = request->field,
                     .threads = request->threads};
    int pixels = PIXELS_AUTO;
    if (!option_word(options, OPTION_PIXELS, PIXEL_MODES, &pixels, failure))
        return false;
    launch.pixels = (PixelMode)pixels;
    launch.theme = options->given[SETTING_THEME] ? &request->theme : NULL;
    Tour tour = {0};
    if (options->command == COMMAND_TOUR) {
        if (!tour_open(options->operand, &tour, failure))
            return false;
        launch.tour = &tour;
    }
    const bool done = memory_check(&session->model, trc_solve_bytes(&session->model), 0, failure) &&
                      visualizer_run(&launch, failure);
    tour_release(&tour);
    return done;
}
