#include <stdlib.h>

#include "base/text.h"
#include "paint/vector/draw/page.h"
#include "paint/vector/encode/writers.h"

/* cairo numbers the things with these names by a count of all the surfaces that the process has
 * made. Numbered afresh, the same page gives the same bytes whatever was painted before it. */
static const char *const COUNTED_NAMES[] = {"surface", "image", "source-"};

enum { MOST_NUMBERS = 256 };

typedef struct {
    int count;
    unsigned long seen[MOST_NUMBERS];
} Numbering;

static int fresh_number(Numbering *numbering, unsigned long number) {
    int i = 0;
    while (i < numbering->count && numbering->seen[i] != number)
        i++;
    if (i == numbering->count && i < MOST_NUMBERS)
        numbering->seen[numbering->count++] = number;
    return i + 1;
}

/* The length of the counted name that starts here with a number after it; or 0. */
static size_t counted_name_length(const char *text) {
    for (int i = 0; i < LENGTH(COUNTED_NAMES); i++) {
        const size_t length = strlen(COUNTED_NAMES[i]);
        if (strncmp(text, COUNTED_NAMES[i], length) == 0 && text[length] >= '0' &&
            text[length] <= '9')
            return length;
    }
    return 0;
}

/* A name follows the quotation mark of an id, or the # of a reference. */
static void write_renumbered(const char *text, FILE *stream) {
    Numbering numbering = {0};
    while (*text) {
        size_t length = strcspn(text, "\"#");
        length += text[length] != '\0';
        const size_t name = counted_name_length(text + length);
        fwrite(text, 1, length + name, stream);
        text += length + name;
        if (name > 0) {
            char *end = NULL;
            fprintf(stream, "%d", fresh_number(&numbering, strtoul(text, &end, 10)));
            text = end;
        }
    }
}

static cairo_status_t keep_bytes(void *draft, const unsigned char *bytes, unsigned int count) {
    return fwrite(bytes, 1, count, draft) == count ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_NO_MEMORY;
}

bool write_svg(const Picture *picture, const Page *page, FILE *stream, Failure *failure) {
    char *text = NULL;
    size_t length = 0;
    FILE *draft = open_memstream(&text, &length);
    if (!draft)
        return fail_memory(failure);
    cairo_surface_t *surface =
        cairo.svg_surface_create_for_stream(keep_bytes, draft, picture->width, picture->height);
    cairo.svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    Painter painter = painter_on_vectors(surface, picture->theme);
    paint_page(&painter, page, picture->width, picture->height);
    bool written = painter_finish(&painter, failure);
    if (fclose(draft) != 0)
        written = fail_memory(failure);
    if (written) {
        write_renumbered(text, stream);
        written = stream_is_sound(stream, failure);
    }
    free(text);
    return written;
}
