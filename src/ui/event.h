/* What the user or the system just did. */
#ifndef UI_EVENT_H
#define UI_EVENT_H

/* Below these come the bytes as typed. */
enum {
    INPUT_TAB = '\t',
    INPUT_ENTER = '\r',
    INPUT_ERASE_LINE = 0x15, /* Ctrl-U */
    INPUT_ESCAPE = 0x1b,
    INPUT_BACKSPACE = 0x7f,
    INPUT_LEFT = 0x100,
    INPUT_RIGHT,
    INPUT_DOWN,
    INPUT_UP,
    INPUT_SHIFT_LEFT,
    INPUT_SHIFT_RIGHT,
    INPUT_SHIFT_DOWN,
    INPUT_SHIFT_UP,
    INPUT_PAGE_DOWN,
    INPUT_PAGE_UP,
    INPUT_BACK_TAB,
    INPUT_CLICK, /* the left button, pressed or dragged */
    INPUT_IGNORED
};

typedef struct {
    int key;
    int x, y; /* of a click */
} Event;

#endif
