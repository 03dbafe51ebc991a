/* libFuzzer's target: any bytes as a session, a theme and a tour, and as every kind of value. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "session/session_file.h"
#include "session/settings.h"
#include "session/theme.h"
#include "session/tour.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void insist(bool holds) {
    if (!holds)
        abort();
}

static bool accepted(bool read, const Failure *failure) {
    for (const char *at = failure->text; !read && *at;) {
        const uint32_t character = text_next(&at);
        insist(text_printable(character) == character);
    }
    insist(read || failure->text[0]);
    return read;
}

static void check_session(const Session *session) {
    insist(trc_model_is_valid(&session->model) &&
           trc_pair_fits(&session->view.cursor, &session->model));
    insist(session->t >= 0 && session->t <= TRC_MAX_TIME);
    insist(text_census(session->title ? session->title : "").strays == 0);
    for (int pin = 0; pin < session->view.pin_count; pin++)
        insist(trc_model_is_valid(&session->view.pins[pin]));
}

static void read_as(JsonFormat format, const char *text, size_t size) {
    cJSON *root = NULL;
    Session session;
    Theme theme;
    Tour tour;
    Failure failure = {0};
    if (!accepted(json_parse(text, size, format, &root, &failure), &failure))
        return;
    if (accepted(session_from_json(root, FOR_FIELD, &session, &failure), &failure)) {
        check_session(&session);
        session_release(&session);
    }
    if (accepted(theme_from_json(root, &theme, &failure), &failure))
        insist(theme.stop_count >= 2);
    if (accepted(tour_from_json(root, &tour, &failure), &failure))
        tour_release(&tour);
    cJSON_Delete(root);
}

/* What a setting accepts, it writes in a form that reads back the same. */
static void read_values(const char *text) {
    static NumberList list;
    Failure failure = {0};
    for (SettingId id = 0; id < SETTING_COUNT; id++) {
        Session session = session_default();
        if (!accepted(setting_parse(id, text, FOR_FIELD, &session, &failure), &failure))
            continue;
        const Label written = setting_text(id, &session);
        insist(setting_parse(id, written.text, FOR_FIELD, &session, &failure));
        insist(strcmp(written.text, setting_text(id, &session).text) == 0);
    }
    for (int whole = 0; whole < 2; whole++)
        if (accepted(parse_list(text, (Range){2, 4096, .whole = whole}, &list, &failure), &failure))
            for (int i = 0; i < list.count; i++)
                insist(list.values[i] >= 2 && list.values[i] <= 4096);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    char *text = calloc(size + 1, 1);
    if (!text)
        return 0;
    memcpy(text, bytes, size);
    read_as(SESSION_FORMAT, text, size);
    read_as(THEME_FORMAT, text, size);
    read_as(TOUR_FORMAT, text, size);
    read_values(text);
    free(text);
    return 0;
}
