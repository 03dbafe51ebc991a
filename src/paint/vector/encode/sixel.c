#include <sixel.h>
#include <stdlib.h>

#include "paint/vector/encode/palette.h"

/* The second parameter, 1, leaves alone the pixels below an image that ends within a band. */
static const char OPENING[] = "\033P0;1";
static const char ENDING[] = "\033\\";

static int write_bytes(char *bytes, int count, void *stream) {
    return (int)fwrite(bytes, 1, (size_t)count, stream);
}

/* libsixel's time grows with the palette, so the colours that no pixel has are dropped. */
static int keep_used_colours(const ImagePalette *palette, uint8_t *indices, size_t count,
                             unsigned char *channels) {
    uint8_t renumbered[MOST_PALETTE_COLOURS];
    bool used[MOST_PALETTE_COLOURS] = {true, true}; /* it takes no fewer than two */
    int kept = 0;
    for (size_t i = 0; i < count; i++)
        used[indices[i]] = true;
    for (int i = 0; i < MOST_PALETTE_COLOURS; i++) {
        renumbered[i] = (uint8_t)kept;
        for (int shift = 16; used[i] && shift >= 0; shift -= 8)
            *channels++ = (unsigned char)(palette->colours[i] >> shift);
        kept += used[i];
    }
    for (size_t i = 0; i < count; i++)
        indices[i] = renumbered[indices[i]];
    return kept;
}

static bool encode(const Image *image, uint8_t *indices, unsigned char *channels, int colours,
                   FILE *stream) {
    sixel_dither_t *dither = NULL;
    sixel_output_t *output = NULL;
    bool encoded = SIXEL_SUCCEEDED(sixel_dither_new(&dither, colours, NULL)) &&
                   SIXEL_SUCCEEDED(sixel_output_new(&output, write_bytes, stream, NULL));
    if (encoded) {
        sixel_dither_set_palette(dither, channels);
        sixel_dither_set_pixelformat(dither, SIXEL_PIXELFORMAT_PAL8);
        sixel_output_set_skip_dcs_envelope(output, true);
        fputs(OPENING, stream);
        encoded =
            SIXEL_SUCCEEDED(sixel_encode(indices, image->width, image->height, 1, dither, output));
        fputs(ENDING, stream);
    }
    if (output)
        sixel_output_unref(output);
    if (dither)
        sixel_dither_unref(dither);
    return encoded;
}

bool image_write_sixel(const Image *image, const Theme *theme, int registers, FILE *stream,
                       Failure *failure) {
    const ImagePalette palette = image_palette(theme, registers > 2 ? registers : 2);
    const size_t count = (size_t)image->width * (size_t)image->height;
    uint8_t *indices = malloc(count);
    if (!indices)
        return fail_memory(failure);
    unsigned char channels[3 * MOST_PALETTE_COLOURS];
    image_to_indices(image, &palette, indices);
    const bool encoded = encode(image, indices, channels,
                                keep_used_colours(&palette, indices, count, channels), stream);
    const bool sound = stream_is_sound(stream, failure);
    free(indices);
    return sound && (encoded || fail_memory(failure));
}
