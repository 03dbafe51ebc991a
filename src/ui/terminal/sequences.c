#include "ui/terminal/sequences.h"

#include <limits.h>
#include <stdbool.h>
#include <string.h>

#include "base/text.h"

/* A key's second parameter is 1 plus these. */
enum { MODIFIER_SHIFT = 1, MODIFIER_ALT = 2, MODIFIER_CONTROL = 4, MODIFIER_META = 8 };

enum { MOUSE_MOVED = 32, OLD_MOUSE_RELEASED = 3, OLD_MOUSE_OFFSET = 32 };

int sequence_numbers(const char *text, int *numbers, int most) {
    int count = 0;
    memset(numbers, 0, (size_t)most * sizeof *numbers);
    do {
        for (; *text >= '0' && *text <= '9'; text++)
            numbers[count] =
                numbers[count] < SHRT_MAX ? 10 * numbers[count] + *text - '0' : INT_MAX;
    } while (++count < most && *text++ == ';');
    return count;
}

/* Only the left button counts. */
static Event mouse_event(int button, int x, int y, bool released) {
    if ((button & ~MOUSE_MOVED) != 0 || x < 0 || x >= SHRT_MAX || y < 0 || y >= SHRT_MAX)
        return (Event){.key = INPUT_IGNORED};
    const int pressed = button & MOUSE_MOVED ? INPUT_DRAG : INPUT_CLICK;
    return (Event){.key = released ? INPUT_RELEASE : pressed, .x = x - 1, .y = y - 1};
}

Event sequence_old_mouse(const char bytes[3]) {
    int numbers[3];
    for (int i = 0; i < LENGTH(numbers); i++)
        numbers[i] = (unsigned char)bytes[i] - OLD_MOUSE_OFFSET;
    const bool released = numbers[0] == OLD_MOUSE_RELEASED;
    return mouse_event(released ? 0 : numbers[0], numbers[1], numbers[2], released);
}

/* Esc [ number ~ */
static int numbered_key(int number) {
    static const int keys[] = {
        [1] = INPUT_HOME,      [3] = INPUT_DELETE, [4] = INPUT_END, [5] = INPUT_PAGE_UP,
        [6] = INPUT_PAGE_DOWN, [7] = INPUT_HOME,   [8] = INPUT_END};
    return number < LENGTH(keys) && keys[number] ? keys[number] : INPUT_IGNORED;
}

static int lettered_key(char final, bool shifted) {
    static const char finals[] = "DCBAHFZ";
    static const int keys[][2] = {{INPUT_LEFT, INPUT_SHIFT_LEFT},  {INPUT_RIGHT, INPUT_SHIFT_RIGHT},
                                  {INPUT_DOWN, INPUT_SHIFT_DOWN},  {INPUT_UP, INPUT_SHIFT_UP},
                                  {INPUT_HOME, INPUT_HOME},        {INPUT_END, INPUT_END},
                                  {INPUT_BACK_TAB, INPUT_BACK_TAB}};
    const char *found = strchr(finals, final);
    return found ? keys[found - finals][shifted] : INPUT_IGNORED;
}

/* In application mode a keypad sends Esc O and its character plus 64; = is the exception. */
static int keypad_key(char final) {
    if (final == 'X')
        return '=';
    return final == 'M' || (final >= 'j' && final <= 'y') ? final - 64 : INPUT_IGNORED;
}

static int key_of(const char *sequence, char final) {
    const bool is_csi = sequence[0] == '[';
    int numbers[2];
    sequence_numbers(sequence + 1, numbers, LENGTH(numbers));
    if (!is_csi && keypad_key(final) != INPUT_IGNORED)
        return keypad_key(final);
    if (sequence[1 + strspn(sequence + 1, "0123456789;")] != final)
        return INPUT_IGNORED;
    if (sequence[1] == final && final >= 'a' && final <= 'd') /* rxvt: Shift, or else Ctrl */
        return lettered_key((char)(final - 'a' + 'A'), is_csi) + (is_csi ? 0 : INPUT_ALT);
    const int modifier = is_csi || numbers[1] ? numbers[1] : numbers[0];
    const int held = modifier > 0 ? modifier - 1 : 0;
    const int key =
        final == '~' ? numbered_key(numbers[0]) : lettered_key(final, held & MODIFIER_SHIFT);
    const bool alt = held & (MODIFIER_ALT | MODIFIER_CONTROL | MODIFIER_META);
    return alt && key != INPUT_IGNORED ? INPUT_ALT + key : key;
}

Event sequence_event(const char *sequence, char final) {
    if (strncmp(sequence, "[<", 2) == 0 && (final == 'M' || final == 'm')) {
        int numbers[3];
        sequence_numbers(sequence + 2, numbers, LENGTH(numbers));
        return mouse_event(numbers[0], numbers[1], numbers[2], final == 'm');
    }
    if (sequence[0] == '[' && (sequence[1] == '?' || final == 'n' || final == 't'))
        return (Event){.key = INPUT_REPLY};
    return (Event){.key = key_of(sequence, final)};
}
