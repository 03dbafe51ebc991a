/* A page of figures, laid out for its size. */
#ifndef PAINT_VECTOR_DRAW_PAGE_H
#define PAINT_VECTOR_DRAW_PAGE_H

#include "figure/page.h"
#include "paint/vector/draw/painter.h"

/* It chooses the size of the text. */
void paint_page(Painter *painter, const Page *page, double width, double height);

/* Fills an image that the caller has made. */
bool page_paint(const Page *page, const Theme *theme, Image *image, Failure *failure);

#endif
