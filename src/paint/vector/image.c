#include "paint/vector/image.h"

#include <stdlib.h>

bool image_init(Image *image, int width, int height, Failure *failure) {
    *image = (Image){0};
    if (width < 1 || height < 1)
        return fail(failure, "an image of %d by %d pixels is empty", width, height);
    uint32_t *pixels = malloc((size_t)width * (size_t)height * sizeof *pixels);
    if (!pixels)
        return fail_memory(failure);
    *image = (Image){.width = width, .height = height, .pixels = pixels};
    return true;
}

void image_release(Image *image) {
    free(image->pixels);
    *image = (Image){0};
}
