/* Putting off Ctrl-C and its like until work that must not be cut short is done. */
#ifndef BASE_INTERRUPT_H
#define BASE_INTERRUPT_H

#include <stdbool.h>

typedef struct {
    unsigned signals; /* a bit for each that this call holds */
} Interrupts;

/* Holds, in every thread, those of INT, TERM, HUP and QUIT that would end the program at once.
 * Signals that already have a handler are left to it. */
Interrupts interrupts_hold(void);

bool interrupt_is_waiting(void);

/* A signal that arrived meanwhile now ends the program. Leaves errno as it was. */
void interrupts_release(Interrupts held);

#endif
