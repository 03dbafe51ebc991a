/* ncurses knows the keys of the terminal's entry. Clicks are read here, because an entry names one
 * of the two mouse protocols and terminals send either; any other sequence is dropped whole, lest
 * its `[` or `<` act as a key. */
#include "ui/terminal/keyboard.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include <curses.h>

#include "base/text.h"

enum { SEQUENCE_MILLISECONDS = 25, DRAG_BIT = 32, OLD_MOUSE_OFFSET = 32 };

static const int TRANSLATIONS[][2] = {
    {KEY_LEFT, INPUT_LEFT},     {KEY_RIGHT, INPUT_RIGHT},         {KEY_DOWN, INPUT_DOWN},
    {KEY_UP, INPUT_UP},         {KEY_SLEFT, INPUT_SHIFT_LEFT},    {KEY_SRIGHT, INPUT_SHIFT_RIGHT},
    {KEY_SF, INPUT_SHIFT_DOWN}, {KEY_SR, INPUT_SHIFT_UP},         {KEY_NPAGE, INPUT_PAGE_DOWN},
    {KEY_PPAGE, INPUT_PAGE_UP}, {KEY_BTAB, INPUT_BACK_TAB},       {KEY_ENTER, INPUT_ENTER},
    {'\n', INPUT_ENTER},        {KEY_BACKSPACE, INPUT_BACKSPACE}, {'\b', INPUT_BACKSPACE}};

void keyboard_set_up(void) {
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    keyok(KEY_MOUSE, FALSE);
    set_escdelay(SEQUENCE_MILLISECONDS);
    typeahead(-1);
}

static int next_byte(int milliseconds) {
    timeout(milliseconds);
    return getch();
}

static Event click(long button, long x, long y) {
    const bool left = (button & ~DRAG_BIT) == 0 && x > 0 && x < SHRT_MAX && y > 0 && y < SHRT_MAX;
    return left ? (Event){.key = INPUT_CLICK, .x = (int)x - 1, .y = (int)y - 1}
                : (Event){.key = INPUT_IGNORED};
}

/* `parameters` stood between ESC [ and the final byte. */
static Event decode_sequence(const char *parameters, int final) {
    static const char arrows[] = "DCBA";
    long numbers[3] = {0};
    if (final == 'M' && parameters[0] == '<') {
        for (int i = 0; i < LENGTH(numbers) && *parameters; i++) {
            char *end = NULL;
            numbers[i] = strtol(parameters + 1, &end, 10);
            parameters = end;
        }
        return click(numbers[0], numbers[1], numbers[2]);
    }
    if (final == 'M' && !parameters[0]) {
        for (int i = 0; i < LENGTH(numbers); i++)
            numbers[i] = next_byte(SEQUENCE_MILLISECONDS) - OLD_MOUSE_OFFSET;
        return click(numbers[0], numbers[1], numbers[2]);
    }
    const char *arrow = final >= 'A' && final <= 'D' ? strchr(arrows, final) : NULL;
    const int first = strcmp(parameters, "1;2") == 0 ? INPUT_SHIFT_LEFT : INPUT_LEFT;
    return (Event){.key = arrow ? first + (int)(arrow - arrows) : INPUT_IGNORED};
}

static Event read_after_escape(void) {
    const int opener = next_byte(0);
    int byte = opener == '[' ? next_byte(SEQUENCE_MILLISECONDS) : ERR;
    if (byte == ERR) {
        if (opener != ERR)
            ungetch(opener);
        return (Event){.key = INPUT_ESCAPE};
    }
    char parameters[32] = "";
    for (; byte >= ' ' && byte < '@'; byte = next_byte(SEQUENCE_MILLISECONDS))
        text_append(parameters, sizeof parameters, "%c", byte);
    return decode_sequence(parameters, byte);
}

bool keyboard_read(Event *event) {
    const int key = next_byte(0);
    if (key == INPUT_ESCAPE) {
        *event = read_after_escape();
        return true;
    }
    *event = (Event){.key = key >= KEY_MIN ? INPUT_IGNORED : key};
    for (int i = 0; i < LENGTH(TRANSLATIONS); i++)
        event->key = key == TRANSLATIONS[i][0] ? TRANSLATIONS[i][1] : event->key;
    return key != ERR;
}
