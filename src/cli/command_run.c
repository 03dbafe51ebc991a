/* terrace run: the state at a time. */
#include <inttypes.h>
#include <math.h>

#include "base/threads.h"
#include "cli/commands.h"
#include "cli/progress_bar.h"
#include "cli/report.h"
#include "session/footprint.h"
#include "session/theme.h"

static void print_text(FILE *stream, const Session *session, const trc_snapshot *shot) {
    const double blank = (double)NAN;
    const bool interacting = shot->model.mode == TERRACE_INTERACTING;
    report_heading(stream, session, true);
    fprintf(stream, "  %-30s%14" PRId64 "  steps\n", "t", shot->t);
    report_row(stream, interacting ? "nucleated" : "nucleated (mean meetings)", shot->nucleated,
               blank, "");
    report_row(stream, "escaped", shot->escaped, blank, "");
    report_row(stream, "surviving", shot->surviving, blank, "");
    report_row(stream, "Q(t), meeting at this step", shot->when.values[shot->when.count - 1], blank,
               "");
    fprintf(stream, "\n  %s: where they have met so far\n",
            shot->model.dim == 1 ? "P(n)" : "P(n,n), along the diagonal");
    report_plot(stream, &shot->model, shot->where, NULL);
}

/* A site of -1 leaves its columns empty. */
static void print_csv_row(FILE *stream, const trc_snapshot *shot, const char *quantity, int64_t t,
                          long site, double value) {
    int at[TRC_MAX_DIM];
    trc_site_coordinates(&shot->model, site < 0 ? 0 : (size_t)site, at);
    fprintf(stream, "%s,%" PRId64, quantity, t);
    for (int axis = 0; axis < shot->model.dim; axis++)
        fprintf(stream, ",%s", site < 0 ? "" : label_of("%d", at[axis] + 1).text);
    fprintf(stream, ",%s\n", number_exact(value).text);
}

static void print_csv(FILE *stream, const trc_snapshot *shot) {
    fprintf(stream, "quantity,t,%s,value\n", shot->model.dim == 1 ? "n" : "x,y");
    print_csv_row(stream, shot, "nucleated", shot->t, -1, shot->nucleated);
    print_csv_row(stream, shot, "escaped", shot->t, -1, shot->escaped);
    print_csv_row(stream, shot, "surviving", shot->t, -1, shot->surviving);
    for (size_t site = 0; site < trc_model_sites(&shot->model); site++)
        print_csv_row(stream, shot, "P", shot->t, (long)site, shot->where[site]);
    for (size_t i = 0; i < shot->when.count; i++)
        print_csv_row(stream, shot, "Q", shot->when.times[i], -1, shot->when.values[i]);
}

static bool print(FILE *stream, const Request *request, const void *shot, Failure *failure) {
    if (request->format == FORMAT_JSON)
        return session_write(stream, &request->session, shot, request->field, failure);
    if (request->format == FORMAT_CSV)
        print_csv(stream, shot);
    else
        print_text(stream, &request->session, shot);
    return true;
}

static terrace_status simulate(const Request *request, trc_snapshot **shot) {
    const Session *session = &request->session;
    ProgressBar bar = progress_bar("running");
    terrace_simulation *simulation = NULL;
    terrace_status status = terrace_simulation_alloc(&session->model, &simulation);
    if (status == TERRACE_OK) {
        terrace_simulation_set_method(simulation, request->method);
        terrace_simulation_set_threads(simulation, request->threads);
        terrace_simulation_set_progress(simulation, progress_bar_report, &bar);
        status = terrace_simulation_seek(simulation, session->t);
    }
    if (status == TERRACE_OK)
        status = trc_snapshot_take(simulation, &session->view.cursor, shot);
    progress_bar_erase(&bar);
    terrace_simulation_free(simulation);
    return status;
}

bool command_run(Request *request, Failure *failure) {
    Session *session = &request->session;
    const char *theme_name = request->options->given[SETTING_THEME];
    Theme theme;
    if (theme_name && !(theme_open(theme_name, &theme, failure) &&
                        setting_parse(SETTING_THEME, theme.name, FOR_FIELD, session, failure)))
        return fail_at(failure, "--theme");
    threads_for_matrices(1);
    trc_snapshot *shot = NULL;
    const bool done =
        memory_check(&session->model, memory_for_field(&session->model), 0, failure) &&
        succeeded(simulate(request, &shot), failure) &&
        request_print(request, print, shot, failure);
    trc_snapshot_free(shot);
    return done;
}
