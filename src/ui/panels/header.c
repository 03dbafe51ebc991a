/* The top line: the model, the time, and what the program is doing. */
#include <inttypes.h>
#include <math.h>

#include "base/text.h"
#include "ui/frame_rate.h"
#include "ui/panels/panels.h"

typedef struct {
    Label text;
    Style style;
    int rank; /* a narrow window drops the highest first */
} Part;

static Label progress_label(const char *activity, double fraction) {
    static const char *const bars[] = {"░░░░", "█░░░", "██░░", "███░", "████"};
    return label_of("%s %s %.0f%%", activity, bars[lround(4 * fraction)], floor(100 * fraction));
}

static Part status_of(const State *state) {
    const double patience = 10 * FRAME_SECONDS; /* in play, frames are expected to take a while */
    const Live *live = &state->live;
    const bool playing = state->player.playing && live_shows_model(live, &state->session.model);
    if (live->exports)
        return (Part){progress_label("exporting", worker_fraction(live->worker)),
                      bold(ROLE_WARNING), 1};
    if (state->exploring)
        return (Part){
            label_of(worker_is_busy(state->survey.worker) ? "filling in…" : "barrier explorer"),
            bold(ROLE_ACCENT), 1};
    if (playing ? worker_seconds(live->worker) > patience : !live_shows(live, &state->session))
        return (Part){progress_label("computing", worker_fraction(live->worker)),
                      bold(ROLE_WARNING), 1};
    if (playing)
        return (Part){label_of("▶ %s steps/s",
                               number_short(player_rate(&state->player, &state->session), 2).text),
                      bold(ROLE_ACCENT), 2};
    return (Part){label_of("‖ paused"), bold(ROLE_ACCENT), 2};
}

void draw_header(Canvas *canvas, Rect area, const State *state) {
    const Session *session = &state->session;
    const terrace_model *model = &session->model;
    const trc_snapshot *shot = state->live.shot;
    const bool lagging =
        state->player.playing && live_shows_model(&state->live, model) && shot->t < session->t;
    const Part parts[] = {
        {label_of(" terrace "), badge(ROLE_ACCENT), 6},
        {label_of("d=%d", model->dim), bold(ROLE_TEXT), 3},
        {label_of("L=%d", model->size), bold(ROLE_TEXT), 2},
        {label_of("les=%s", number_short(model->les, 6).text), bold(ROLE_TEXT), 1},
        {label_of("%s", state->exploring ? "" : mode_text(model->mode)), bold(ROLE_TEXT), 3},
        {label_of("%s%s", model->start == TERRACE_START_POINT && !state->exploring ? "start " : "",
                  state->exploring ? "stationary" : start_text(model).text),
         ink(ROLE_MUTED), 5},
        {state->exploring ? (Label){""} : label_of("t=%" PRId64, lagging ? shot->t : session->t),
         bold(ROLE_TEXT), 1},
        status_of(state)};
    int most = 6;
    for (int width = area.w + 1; width > area.w && most > 0; most--) {
        width = -2;
        for (int i = 0; i < LENGTH(parts); i++)
            width += parts[i].rank <= most && parts[i].text.text[0]
                         ? canvas_text_width(canvas, parts[i].text.text) + 2
                         : 0;
    }
    canvas_fill(canvas, area, ' ', ink(ROLE_TEXT));
    Pen pen = pen_in(canvas, area);
    for (int i = 0; i < LENGTH(parts); i++) {
        if (parts[i].rank > most + 1 || !parts[i].text.text[0])
            continue;
        if (i == LENGTH(parts) - 1)
            pen.x = max_int(pen.x, pen.end - canvas_text_width(canvas, parts[i].text.text));
        pen_write(&pen, parts[i].style, parts[i].text.text);
        pen.x += 2;
    }
}
