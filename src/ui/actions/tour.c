/* The tour. Each lesson is loaded as a session, and the user's own waits until it ends. */
#include "ui/actions/actions.h"

static void show_lesson(State *state, int index) {
    const Lesson *lesson = &state->guide.tour.lessons[index];
    Session copy;
    Failure failure;
    state->guide.lesson = index;
    if (!state_admits(state, &lesson->session.model))
        return;
    if (session_copy(&copy, &lesson->session, &failure))
        state_load(state, &copy, lesson->playing);
    else
        state_warn(state, &failure);
}

void guide_begin(State *state, Tour *tour) {
    Guide *guide = &state->guide;
    *guide = (Guide){.tour = *tour,
                     .player = state->player,
                     .was_exploring = state->exploring,
                     .notes_were_open = state->notes_open};
    *tour = (Tour){0};
    session_replace(&guide->saved, &state->session);
    show_lesson(state, 0);
}

void guide_end(State *state) {
    Guide *guide = &state->guide;
    if (!state_is_touring(state))
        return;
    tour_release(&guide->tour);
    session_replace(&state->session, &guide->saved);
    state->loading = false;
    state->player = guide->player;
    state->exploring = guide->was_exploring;
    state->notes_open = guide->notes_were_open;
}

void act_tour(State *state, int step) {
    Tour tour;
    Failure failure;
    (void)step;
    if (state_is_touring(state))
        guide_end(state);
    else if (tour_open(NULL, &tour, &failure))
        guide_begin(state, &tour);
    else
        state_warn(state, &failure);
}

void act_lesson(State *state, int step) {
    const int next = state->guide.lesson + step;
    if (next == state->guide.tour.count) {
        guide_end(state);
        state_say(state, "That was the tour. o opens the paper's figures; ? lists every key.");
    } else if (next >= 0) {
        show_lesson(state, next);
    }
}
