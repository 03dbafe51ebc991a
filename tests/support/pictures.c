#include "support/pictures.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "paint/vector/picture.h"
#include "support/program.h"

Theme theme_of_pure_colours(void) {
    Theme theme = {.stop_count = 2, .stops = {0x0000ff, 0xff0000}};
    for (int role = 0; role < ROLE_COUNT; role++)
        theme.roles[role] = 0x806040;
    theme.roles[ROLE_BACKGROUND] = 0xffffff;
    theme.roles[ROLE_TEXT] = 0x000000;
    theme.roles[ROLE_MUTED] = 0x006000;
    theme.roles[ROLE_CURVE] = 0xff8000;
    theme.roles[ROLE_OTHER] = 0x00c0c0;
    theme.roles[ROLE_ESCAPED] = 0x00ff00;
    theme.roles[ROLE_WALKER] = 0xffff00;
    return theme;
}

static void free_figure(void *figure) {
    figure_free(figure);
}

Page *page_of_one(Figure *figure) {
    require(figure);
    Page *page = figure_array(keep(figure, free_figure), 1, sizeof *page);
    require(page && !figure->failed);
    *page = (Page){.count = 1, .placements = {{.figure = figure, .box = {.w = 1, .h = 1}}}};
    return page;
}

void save_page(const Page *page, const Theme *theme, const char *path, int width, int height) {
    Picture picture = {
        .format = picture_format_of_path(path), .width = width, .height = height, .theme = theme};
    Failure failure;
    FILE *stream = fopen(path, "wb");
    require(stream && picture.format);
    if (!picture_prepare(&picture, &failure) || !picture_write(&picture, page, stream, &failure))
        check_failed(__FILE__, __LINE__, "%s", failure.text);
    require(fclose(stream) == 0);
}

static Image read_png(const char *path) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    require(png_image_begin_read_from_file(&png, path));
    png.format = PNG_FORMAT_RGBA;
    const size_t count = (size_t)png.width * png.height;
    uint32_t *pixels = keep(calloc(count, sizeof *pixels), free);
    require(pixels && png_image_finish_read(&png, NULL, pixels, 0, NULL));
    for (size_t i = 0; i < count; i++) {
        const uint8_t *channels = (const uint8_t *)&pixels[i];
        pixels[i] = (uint32_t)(channels[0] << 16 | channels[1] << 8 | channels[2]);
    }
    return (Image){.width = (int)png.width, .height = (int)png.height, .pixels = pixels};
}

Image read_picture(const char *path, double zoom) {
    const double dpi = 72 * zoom;
    if (text_ends_with(path, ".png"))
        return read_png(path);
    if (text_ends_with(path, ".pdf"))
        output_of(format_text("pdftoppm -r %g -png -singlefile '%s' read-back", dpi, path));
    else
        output_of(format_text("rsvg-convert -d %g -p %g -o read-back.png '%s'", dpi, dpi, path));
    return read_png("read-back.png");
}

int colour_distance(Rgb a, Rgb b) {
    int greatest = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
        const int difference = abs((int)(a >> shift & 0xff) - (int)(b >> shift & 0xff));
        greatest = difference > greatest ? difference : greatest;
    }
    return greatest;
}

Box whole_image(const Image *image) {
    return (Box){.w = image->width, .h = image->height};
}

Box box_of_colour(const Image *image, Rgb colour, Box within) {
    Point low = {HUGE_VAL, HUGE_VAL};
    Point high = {0};
    for (int y = (int)within.y; y < (int)(within.y + within.h); y++)
        for (int x = (int)within.x; x < (int)(within.x + within.w); x++)
            if (colour_distance(image_pixel(image, x, y), colour) <= 2) {
                low = (Point){fmin(low.x, x), fmin(low.y, y)};
                high = (Point){fmax(high.x, x + 1), fmax(high.y, y + 1)};
            }
    return isinf(low.x) ? (Box){0} : (Box){low.x, low.y, high.x - low.x, high.y - low.y};
}

static double attribute(const char *tag, const char *name) {
    return strtod(strstr(tag, name) + strlen(name) + strlen("=\""), NULL);
}

const PdfWords *read_pdf_words(const char *path) {
    PdfWords *found = keep(calloc(1, sizeof *found), free);
    const char *tag = output_of(format_text("pdftotext -bbox '%s' -", path));
    require(found);
    while ((tag = strstr(tag + 1, "<word ")) && found->count < LENGTH(found->words)) {
        PdfWord *word = &found->words[found->count++];
        const char *text = strchr(tag, '>') + 1;
        snprintf(word->text, sizeof word->text, "%.*s", (int)strcspn(text, "<"), text);
        word->box = (Box){.x = attribute(tag, "xMin"), .y = attribute(tag, "yMin")};
        word->box.w = attribute(tag, "xMax") - word->box.x;
        word->box.h = attribute(tag, "yMax") - word->box.y;
    }
    return found;
}
