/* How pictures reach the terminal. */
#ifndef UI_TERMINAL_PIXEL_MODE_H
#define UI_TERMINAL_PIXEL_MODE_H

/* In the order of the words of --pixels: auto, kitty, sixel, off. */
typedef enum { PIXELS_AUTO, PIXELS_KITTY, PIXELS_SIXEL, PIXELS_OFF } PixelMode;

#endif
