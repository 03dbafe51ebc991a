#include "ui/line_editor.h"

#include <string.h>
#include <wchar.h>

#include "base/text.h"

typedef size_t Motion(const LineEditor *line);

/* Whether a character, with its combining marks, starts at this byte. */
static bool starts_character(const char *at) {
    if ((*at & 0xc0) == 0x80)
        return false;
    const uint32_t character = text_next(&at);
    return character < 0x80 || wcwidth((wchar_t)character) != 0;
}

static size_t character_before(const LineEditor *line) {
    size_t at = line->caret;
    while (at > 0 && !starts_character(line->text + --at))
        ;
    return at;
}

static size_t character_after(const LineEditor *line) {
    size_t at = line->caret;
    while (line->text[at] && !starts_character(line->text + ++at))
        ;
    return at;
}

static size_t line_start(const LineEditor *line) {
    (void)line;
    return 0;
}

static size_t line_end(const LineEditor *line) {
    return strlen(line->text);
}

static const char WORD_SEPARATORS[] = " /.-_,";

static size_t back_to_separator(const LineEditor *line, const char *separators) {
    size_t at = line->caret;
    while (at > 0 && strchr(separators, line->text[at - 1]))
        at--;
    while (at > 0 && !strchr(separators, line->text[at - 1]))
        at--;
    return at;
}

static size_t word_before(const LineEditor *line) {
    return back_to_separator(line, WORD_SEPARATORS);
}

static size_t space_before(const LineEditor *line) {
    return back_to_separator(line, " ");
}

static size_t word_after(const LineEditor *line) {
    const size_t start = line->caret + strspn(line->text + line->caret, WORD_SEPARATORS);
    return start + strcspn(line->text + start, WORD_SEPARATORS);
}

static const struct {
    int keys[2]; /* the second may be 0 */
    bool erases; /* what the motion passes over */
    Motion *motion;
} EDITS[] = {
    {{INPUT_LEFT, INPUT_CONTROL('B')}, false, character_before},
    {{INPUT_RIGHT, INPUT_CONTROL('F')}, false, character_after},
    {{INPUT_HOME, INPUT_CONTROL('A')}, false, line_start},
    {{INPUT_END, INPUT_CONTROL('E')}, false, line_end},
    {{INPUT_MODIFIED + INPUT_LEFT, INPUT_MODIFIED + 'b'}, false, word_before},
    {{INPUT_MODIFIED + INPUT_RIGHT, INPUT_MODIFIED + 'f'}, false, word_after},
    {{INPUT_BACKSPACE}, true, character_before},
    {{INPUT_DELETE, INPUT_CONTROL('D')}, true, character_after},
    {{INPUT_CONTROL('U')}, true, line_start},
    {{INPUT_CONTROL('K')}, true, line_end},
    {{INPUT_CONTROL('W')}, true, space_before},
    {{INPUT_MODIFIED + INPUT_BACKSPACE}, true, word_before},
    {{INPUT_MODIFIED + 'd'}, true, word_after},
};

void line_set(LineEditor *line, const char *text) {
    snprintf(line->text, sizeof line->text, "%s", text);
    line->caret = strlen(line->text);
}

void line_insert(LineEditor *line, const char *text) {
    const size_t added = strlen(text);
    char *at = line->text + line->caret;
    if (strlen(line->text) + added >= sizeof line->text)
        return;
    memmove(at + added, at, strlen(at) + 1);
    for (size_t i = 0; i < added; i++)
        at[i] = text[i];
    line->caret += added;
}

/* Line ends around the text are dropped. Those within it, and other controls, become spaces. */
static void insert_paste(LineEditor *line, const char *text) {
    char pasted[sizeof line->text];
    snprintf(pasted, sizeof pasted - strlen(line->text), "%s", text + strspn(text, "\r\n"));
    size_t length = strlen(pasted);
    while (length > 0 && strchr("\r\n", pasted[length - 1]))
        pasted[--length] = '\0';
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)pasted[i] < ' ' || pasted[i] == INPUT_BACKSPACE)
            pasted[i] = ' ';
    line_insert(line, pasted);
}

static void erase_to(LineEditor *line, size_t place) {
    const size_t first = place < line->caret ? place : line->caret;
    const char *rest = line->text + (place < line->caret ? line->caret : place);
    memmove(line->text + first, rest, strlen(rest) + 1);
    line->caret = first;
}

bool line_edit(LineEditor *line, Event event) {
    for (int i = 0; event.key != 0 && i < LENGTH(EDITS); i++) {
        if (EDITS[i].keys[0] != event.key && EDITS[i].keys[1] != event.key)
            continue;
        if (EDITS[i].erases)
            erase_to(line, EDITS[i].motion(line));
        else
            line->caret = EDITS[i].motion(line);
        return true;
    }
    if (event.key == INPUT_PASTE)
        insert_paste(line, event.text);
    else if (event.key >= ' ' && event.key < INPUT_LEFT)
        line_insert(line, (char[]){(char)event.key, '\0'});
    else
        return false;
    return true;
}
