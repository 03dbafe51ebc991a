/* A format of picture files, and a picture asked for in one. */
#ifndef PAINT_VECTOR_FORMAT_H
#define PAINT_VECTOR_FORMAT_H

#include <stdio.h>

#include "base/failure.h"
#include "figure/page.h"

typedef struct Picture Picture;
typedef bool PageWriter(const Picture *picture, const Page *page, FILE *stream, Failure *failure);

typedef struct {
    const char *name; /* also the file's extension */
    bool binary;      /* it must not go to a terminal */
    bool animated;
    int usual_width; /* of a 16:9 slide, in the format's pixels or points */
    PageWriter *write;
} PictureFormat;

struct Picture {
    const PictureFormat *format;
    int width, height; /* 0 for that of a 16:9 slide */
    const Theme *theme;
};

#endif
