/* Sentences that go with a result: what it assumes, and when not to trust it. */
#ifndef SESSION_NOTES_H
#define SESSION_NOTES_H

#include <stdio.h>

#include "base/json_write.h"
#include "physics/limit/solution.h"
#include "session/session.h"

enum { MOST_NOTES = 12, NOTE_CAPACITY = 640 };

typedef struct {
    int count;
    char texts[MOST_NOTES][NOTE_CAPACITY];
} Notes;

void notes_add(Notes *notes, const char *format, ...) PRINTF_LIKE(2);

/* Each as a paragraph of at most 78 columns, with `start` before its first line. */
void notes_print(FILE *stream, const Notes *notes, const char *start);

typedef struct {
    char text[MOST_NOTES * NOTE_CAPACITY];
} NotesText;

/* All of them in one line. */
NotesText notes_text(const Notes *notes);

/* As a list of strings at the top of the document. */
void notes_add_to_json(JsonDocument *document, const char *key, const Notes *notes);

/* Whether so many further atoms land while one group is on the terrace that the theory, which
 * follows one group at a time, is only an estimate. `occupancy` is tau_res/tau_dep, `total` is W.
 */
bool is_crowded(double occupancy, double total, int atoms);

/* Says so if the terrace is crowded, if the regime's name could mislead, or if the rate for several
 * atoms only interpolates. It adds nothing without a flux and diffusion. */
void notes_on_crowding(Notes *notes, const terrace_solution *solution, const Units *units);

/* Says so if les >= L and the strong-barrier law is still more than 10% off. */
void notes_on_strong_barrier(Notes *notes, const terrace_solution *solution);

#endif
