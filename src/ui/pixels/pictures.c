#include "ui/pixels/pictures.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "ui/terminal/modes.h"
#include "ui/terminal/wakeup.h"

/* Each pane takes turns with two of kitty's image numbers, from this one on. */
enum { FIRST_IMAGE_ID = 100 };

static bool same_cells(Rect a, Rect b) {
    return a.x == b.x && a.y == b.y && a.w == b.w && a.h == b.h;
}

static void discard_picture(PaneSlot *slot) {
    free(slot->picture.bytes);
    slot->picture.bytes = NULL;
}

static bool is_current(const PaneSlot *slot) {
    return slot->picture.bytes && slot->picture.digest == slot->wanted_digest &&
           same_cells(slot->picture.placement.cells, slot->wanted_cells);
}

void pictures_release(Pictures *pictures) {
    worker_stop(pictures->worker);
    paint_job_release(&pictures->job);
    for (int i = 0; i < LENGTH(pictures->slots); i++)
        discard_picture(&pictures->slots[i]);
    *pictures = (Pictures){0};
}

static bool is_painting(const Pictures *pictures) {
    return pictures->worker && worker_is_busy(pictures->worker);
}

static void rearrange(Pictures *pictures) {
    pictures->rearranged = pictures->job_obsolete = true;
    if (is_painting(pictures))
        worker_cancel(pictures->worker);
}

static void follow_style(Pictures *pictures, Graphics graphics, const Theme *theme) {
    if (graphics_equal(graphics, pictures->graphics) &&
        memcmp(theme, &pictures->theme, sizeof *theme) == 0)
        return;
    pictures->graphics = graphics;
    pictures->theme = *theme;
    for (int i = 0; i < LENGTH(pictures->slots); i++)
        discard_picture(&pictures->slots[i]);
    rearrange(pictures);
}

/* The title and its note are drawn in cells, and must not cause a new picture. */
static uint64_t digest_of_picture(Figure *figure) {
    for (Figure *version = figure; version; version = version->simpler)
        version->title = version->note = NULL;
    return figure_digest(figure);
}

static void follow_panes(Pictures *pictures, const Screen *screen) {
    if (screen->pane_count != pictures->count)
        rearrange(pictures);
    for (int i = 0; i < screen->pane_count; i++) {
        PaneSlot *slot = &pictures->slots[i];
        const Pane *pane = &screen->panes[i];
        const bool moved = i >= pictures->count || !same_cells(pane->rect, slot->wanted_cells);
        slot->wanted_cells = pane->rect;
        slot->wanted_digest = digest_of_picture(pane->figure);
        if (moved)
            rearrange(pictures);
        if (moved && !is_current(slot))
            discard_picture(slot);
    }
    pictures->count = screen->pane_count;
}

static ImagePlacement next_placement(const PaneSlot *slot, int pane) {
    const int first = FIRST_IMAGE_ID + 2 * pane;
    const bool second = slot->picture.placement.id == first;
    return (ImagePlacement){
        .cells = slot->wanted_cells, .id = first + second, .replaced_id = first + !second};
}

static bool submit(Pictures *pictures, Screen *screen, Failure *failure) {
    PaintJob *job = &pictures->job;
    if (!pictures->worker)
        pictures->worker = worker_start(paint_job_run, job, wakeup_ring);
    if (!pictures->worker)
        return fail_system(failure, "cannot start a thread");
    *job = (PaintJob){.graphics = pictures->graphics, .theme = pictures->theme};
    for (int i = 0; i < pictures->count; i++) {
        const PaneSlot *slot = &pictures->slots[i];
        Pane *pane = &screen->panes[i];
        job->count++;
        job->panes[i].map_above = pane->map_above;
        job->panes[i].picture = (PanePicture){.placement = next_placement(slot, i),
                                              .digest = slot->wanted_digest,
                                              .places = slot->picture.places};
        const bool under_new_map = pane->map_above >= 0 && job->panes[pane->map_above].figure;
        if (is_current(slot) && !under_new_map)
            continue;
        job->panes[i].figure = pane->figure;
        pane->figure = NULL;
        if (!figure_detach(job->panes[i].figure))
            return fail_memory(failure);
    }
    pictures->job_obsolete = false;
    worker_submit(pictures->worker);
    return true;
}

bool pictures_follow(Pictures *pictures, Screen *screen, Graphics graphics, const Theme *theme,
                     Failure *failure) {
    follow_style(pictures, graphics, theme);
    follow_panes(pictures, screen);
    return !pictures_need_frame(pictures) || submit(pictures, screen, failure);
}

/* A strip is painted again whenever its map is, since the sites may have moved, but mostly comes
 * out the same. */
static bool looks_the_same(const PanePicture *a, const PanePicture *b) {
    return a->bytes && a->digest == b->digest && a->map_above.x == b->map_above.x &&
           a->map_above.w == b->map_above.w;
}

bool pictures_collect(Pictures *pictures, Failure *failure) {
    PaintJob *job = &pictures->job;
    terrace_status status = TERRACE_OK;
    if (!pictures->worker || !worker_collect(pictures->worker, &status))
        return true;
    for (int i = 0; status == TERRACE_OK && !pictures->job_obsolete && i < job->count; i++) {
        PaneSlot *slot = &pictures->slots[i];
        PanePicture *painted = &job->panes[i].picture;
        if (!painted->bytes || looks_the_same(&slot->picture, painted))
            continue;
        discard_picture(slot);
        slot->picture = *painted;
        slot->sent = false;
        painted->bytes = NULL;
    }
    paint_job_release(job);
    if (status == TERRACE_INVALID)
        *failure = job->failure;
    return status != TERRACE_INVALID;
}

bool pictures_are_ready(const Pictures *pictures) {
    for (int i = 0; i < pictures->count; i++)
        if (!pictures->slots[i].picture.bytes)
            return false;
    return true;
}

bool pictures_have_unsent(const Pictures *pictures) {
    for (int i = 0; i < pictures->count; i++)
        if (pictures->slots[i].picture.bytes && !pictures->slots[i].sent)
            return true;
    return false;
}

bool pictures_need_frame(const Pictures *pictures) {
    if (is_painting(pictures) || (pictures_have_unsent(pictures) && pictures_are_ready(pictures)))
        return false;
    for (int i = 0; i < pictures->count; i++)
        if (!is_current(&pictures->slots[i]))
            return true;
    return false;
}

void pictures_send(Pictures *pictures, bool wiped) {
    for (int i = 0; i < pictures->count; i++) {
        PaneSlot *slot = &pictures->slots[i];
        if (slot->picture.bytes && (wiped || !slot->sent))
            modes_send(slot->picture.bytes, slot->picture.size);
        slot->sent = true;
    }
    pictures->rearranged = false;
}

void pictures_mark_places(const Pictures *pictures, Screen *screen) {
    screen->hotspots.cell_width = pictures->graphics.cell_width;
    screen->hotspots.cell_height = pictures->graphics.cell_height;
    for (int i = 0; i < pictures->count; i++)
        if (pictures->slots[i].picture.bytes)
            screen->panes[i].spot->places = pictures->slots[i].picture.places;
}
