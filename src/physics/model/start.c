#include "physics/model/start.h"

#include <stdlib.h>

#include "physics/limit/lone_atom.h"
#include "physics/numeric/linear.h"

terrace_status trc_start_init(trc_start *start, const terrace_model *model) {
    const size_t sites = trc_model_sites(model);
    const bool point = model->start == TERRACE_START_POINT;
    *start = (trc_start){{trc_doubles(sites), trc_doubles(sites)}, !point};
    if (!start->density[0] || !start->density[1])
        return TERRACE_NO_MEMORY;
    for (int atom = 0; atom < TRC_ATOMS; atom++) {
        if (point)
            start->density[atom][trc_site_index(model, model->point.at[atom])] = 1;
        for (size_t site = 0; !point && site < sites; site++)
            start->density[atom][site] = 1 / (double)sites;
    }
    return model->start == TERRACE_START_STATIONARY
               ? trc_stationary_density(model, start->density[0])
               : TERRACE_OK;
}

void trc_start_release(trc_start *start) {
    free(start->density[0]);
    free(start->density[1]);
    *start = (trc_start){0};
}
