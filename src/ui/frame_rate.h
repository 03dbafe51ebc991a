/* How often the screen is drawn. */
#ifndef UI_FRAME_RATE_H
#define UI_FRAME_RATE_H

/* During play. It bounds what is sent over a slow link. */
#define FRAME_SECONDS 0.04

/* After a key, a frame waits this long for its result rather than show it as pending. */
#define RESULT_SECONDS 0.015

#endif
