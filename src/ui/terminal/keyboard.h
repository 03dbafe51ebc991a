/* Keys and clicks from an open terminal. */
#ifndef UI_TERMINAL_KEYBOARD_H
#define UI_TERMINAL_KEYBOARD_H

#include <stdbool.h>

#include "ui/event.h"

void keyboard_set_up(void);

/* False when nothing is waiting. */
bool keyboard_read(Event *event);

#endif
