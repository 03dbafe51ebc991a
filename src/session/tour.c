#include "session/tour.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "session/session_file.h"

static bool read_lesson(const cJSON *object, Lesson *lesson, Failure *failure) {
    const char *invitation = NULL;
    if (!session_from_json(object, FOR_SOLVE, &lesson->session, failure) ||
        !json_string(object, "try", &invitation, failure))
        return false;
    const cJSON *play = json_member(object, "play");
    if (play && !cJSON_IsFalse(play) && !json_expect(play, cJSON_True, failure))
        return fail_at(failure, "play");
    cJSON_DeleteItemFromObject(lesson->session.own_keys, "try");
    cJSON_DeleteItemFromObject(lesson->session.own_keys, "play");
    lesson->playing = cJSON_IsTrue(play);
    lesson->invitation = strdup(invitation);
    return lesson->invitation || fail_memory(failure);
}

bool tour_from_json(const cJSON *root, Tour *tour, Failure *failure) {
    const cJSON *lessons = json_member(root, "lessons");
    *tour = (Tour){0};
    if (!json_expect(lessons, cJSON_Array, failure))
        return fail_at(failure, "lessons");
    const char *next = NULL;
    if (!json_string(root, "next", &next, failure))
        return false;
    text_copy_printable(tour->next, sizeof tour->next, next);
    const int count = cJSON_GetArraySize(lessons);
    if (count < 1 || count > MAX_LESSONS)
        return fail(failure, "lessons: %d is out of range (1 to %d)", count, MAX_LESSONS);
    tour->lessons = calloc((size_t)count, sizeof *tour->lessons);
    if (!tour->lessons)
        return fail_memory(failure);
    for (const cJSON *item = lessons->child; item; item = item->next)
        if (!read_lesson(item, &tour->lessons[tour->count++], failure)) {
            failure_locate(failure, "lesson %d", tour->count);
            tour_release(tour);
            return false;
        }
    return true;
}

bool tour_open(const char *name, Tour *tour, Failure *failure) {
    Document document;
    if (name ? !catalog_open(SHELF_TOURS, name, TOUR_FORMAT, &document, failure)
             : !catalog_open_named(SHELF_TOURS, DEFAULT_TOUR, TOUR_FORMAT, &document, failure))
        return false;
    return document_close(&document, tour_from_json(document.root, tour, failure), failure);
}

void tour_release(Tour *tour) {
    for (int i = 0; i < tour->count; i++) {
        session_release(&tour->lessons[i].session);
        free(tour->lessons[i].invitation);
    }
    free(tour->lessons);
    *tour = (Tour){0};
}
