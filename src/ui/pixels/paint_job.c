#include "ui/pixels/paint_job.h"

#include <stdlib.h>

#include "paint/vector/panel.h"
#include "paint/vector/picture.h"

static PanelPlan plan_for(const PaintJob *job, int pane) {
    const Rect cells = job->panes[pane].picture.placement.cells;
    PanelPlan plan = {.theme = &job->theme,
                      .width = cells.w * job->graphics.cell_width,
                      .height = protocol_height(job->graphics, cells.h),
                      .cell_height = job->graphics.cell_height};
    if (job->panes[pane].map_above >= 0) {
        const PanePicture *above = &job->panes[job->panes[pane].map_above].picture;
        plan.map_above = above->places.map;
        plan.map_above.x += (above->placement.cells.x - cells.x) * job->graphics.cell_width;
    }
    return plan;
}

static bool encode(PaintJob *job, const Image *image, PanePicture *picture) {
    FILE *stream = open_memstream(&picture->bytes, &picture->size);
    if (!stream)
        return fail_memory(&job->failure);
    const bool written = protocol_write(image, picture->placement, job->graphics, &job->theme,
                                        stream, &job->failure);
    const bool whole = !ferror(stream);
    return ((fclose(stream) == 0 && whole) || fail_memory(&job->failure)) && written;
}

static bool paint_pane(PaintJob *job, int pane) {
    const PanelPlan plan = plan_for(job, pane);
    PanePicture *picture = &job->panes[pane].picture;
    Image image;
    picture->map_above = plan.map_above;
    if (plan.width > PICTURE_MOST_SIZE || plan.height > PICTURE_MOST_SIZE)
        return fail_system(&job->failure, "a panel is over %d pixels across", PICTURE_MOST_SIZE);
    if (!panel_paint(job->panes[pane].figure, &plan, &image, &picture->places, &job->failure))
        return false;
    const bool encoded = encode(job, &image, picture);
    image_release(&image);
    return encoded;
}

terrace_status paint_job_run(void *context, trc_progress progress) {
    PaintJob *job = context;
    for (int pane = 0; pane < job->count; pane++) {
        if (!trc_progress_report(progress, (double)pane / job->count))
            return TERRACE_CANCELLED;
        if (job->panes[pane].figure && !paint_pane(job, pane))
            return TERRACE_INVALID;
    }
    return TERRACE_OK;
}

void paint_job_release(PaintJob *job) {
    for (int pane = 0; pane < job->count; pane++) {
        figure_free(job->panes[pane].figure);
        free(job->panes[pane].picture.bytes);
    }
    job->count = 0;
}
