/* Up to 256 colours for GIF and sixel. They depend on the theme alone, so they are the same in
 * every frame: its roles, its ramp, and the tints that smooth lines and text against the
 * background. */
#ifndef PAINT_VECTOR_ENCODE_PALETTE_H
#define PAINT_VECTOR_ENCODE_PALETTE_H

#include "paint/vector/image.h"

enum { MOST_PALETTE_COLOURS = 256 };

/* The background comes first. */
typedef struct {
    int count;
    Rgb colours[MOST_PALETTE_COLOURS];
} ImagePalette;

ImagePalette image_palette(const Theme *theme, int most);

/* The index of the nearest colour for each pixel. */
void image_to_indices(const Image *image, const ImagePalette *palette, uint8_t *indices);

#endif
