/* What ncurses is to believe about the terminal. */
#ifndef UI_TERMINAL_TERMINFO_H
#define UI_TERMINAL_TERMINFO_H

#include "base/failure.h"

/* Checks that TERM names a terminal that can show a screen. Where `direct` allows and the
 * environment announces 24-bit colour, the next newterm sees an entry that has it. */
bool terminfo_prepare(bool direct, Failure *failure);

/* After newterm. ncurses will write moved lines anew, rather than have the terminal scroll. */
void terminfo_forbid_scrolling(void);

#endif
