#include "figure/page.h"

#include <stdlib.h>

Page *page_alloc(void) {
    Page *page = calloc(1, sizeof *page);
    if (!page)
        return NULL;
    page->store = figure_alloc();
    if (page->store)
        return page;
    free(page);
    return NULL;
}

void page_free(Page *page) {
    if (!page)
        return;
    for (int i = 0; i < page->count; i++)
        figure_free(page->placements[i].figure);
    figure_free(page->store);
    free(page);
}

void page_add(Page *page, Placement placement) {
    if (placement.figure && !placement.figure->failed && page->count < MOST_PLACEMENTS) {
        page->placements[page->count++] = placement;
        return;
    }
    figure_free(placement.figure);
    page->failed = true;
}

Page *page_finish(Page *page) {
    if (page && !page->failed && !page->store->failed)
        return page;
    page_free(page);
    return NULL;
}
