/* Pages as files: PNG, SVG, PDF and GIF. The same page always gives the same bytes. */
#ifndef PAINT_VECTOR_PICTURE_H
#define PAINT_VECTOR_PICTURE_H

#include <stdio.h>

#include "base/failure.h"
#include "figure/page.h"

/* A white page. */
#define PICTURE_THEME "light"

enum { PICTURE_LEAST_SIZE = 100, PICTURE_MOST_SIZE = 8000 };
enum { ANIMATION_LEAST_FRAMES = 2, ANIMATION_MOST_FRAMES = 1000, ANIMATION_USUAL_FRAMES = 100 };

typedef struct Picture Picture;
typedef bool PageWriter(const Picture *picture, const Page *page, FILE *stream, Failure *failure);

typedef struct {
    const char *name; /* also the file's extension */
    bool binary;      /* it must not go to a terminal */
    bool animated;
    int usual_width; /* of a 16:9 slide, in the format's pixels or points */
    PageWriter *write;
} PictureFormat;

/* By index from 0, by name, or by a path's extension, in any letter case. NULL if there is none. */
const PictureFormat *picture_format(int index);
const PictureFormat *picture_format_named(const char *name);
const PictureFormat *picture_format_of_path(const char *path);

struct Picture {
    const PictureFormat *format;
    int width, height; /* 0 for that of a 16:9 slide */
    const Theme *theme;
};

/* Call it before long work. It fills in the size, and fails if that is out of range or if a library
 * is missing. */
bool picture_prepare(Picture *picture, Failure *failure);

/* Of a prepared picture, for the builders of pages. */
static inline double picture_aspect(const Picture *picture) {
    return (double)picture->width / picture->height;
}

/* An animated format gets a single frame. The caller checks the stream when closing it. */
bool picture_write(const Picture *picture, const Page *page, FILE *stream, Failure *failure);

/* A GIF that loops, written frame by frame in constant memory. The last frame is held. */
typedef struct Animation Animation;

/* For a prepared picture and `frames` calls of animation_add. NULL on failure. */
Animation *animation_open(const Picture *picture, int frames, double seconds_per_frame,
                          FILE *stream, Failure *failure);
bool animation_add(Animation *animation, const Page *page, Failure *failure);

/* Ends the file and frees the animation. It may come early, or get NULL. */
void animation_close(Animation *animation);

#endif
