#include "results/job.h"

#include "physics/evolve/limits.h"
#include "physics/evolve/spectrum.h"
#include "results/explorer.h"

static terrace_status solve(Job *job, trc_progress progress) {
    const terrace_model model = job->kind == JOB_EXPLORER_POINT
                                    ? explorer_model_at(&job->model, job->axis, job->index)
                                    : job->model;
    return trc_solve(&model, job->level, progress, &job->limit);
}

static terrace_status simulate(Job *job, Simulator *simulator, trc_progress progress) {
    job->no_field = !simulator_choose(simulator, &job->model, &job->why_no_field);
    if (job->no_field)
        return TERRACE_OK;
    const terrace_status status =
        simulator_snapshot(simulator, job->t, &job->cursor, progress, &job->snapshot);
    if (status == TERRACE_OK && job->settling_time == 0)
        job->settling_time = trc_settling_time(&job->model);
    return status;
}

/* Beside a field, the limit of the line or the square takes next to no time. */
static double share_of_solving(const Job *job) {
    if (!job->solve)
        return 0;
    if (!job->simulate || trc_field_refusal(&job->model))
        return 1;
    return trc_model_is_separable(&job->model) ? 0.02 : 0.3;
}

terrace_status job_run(Job *job, Simulator *simulator, trc_progress progress) {
    const double solving = share_of_solving(job);
    job->status = job->solve ? solve(job, trc_progress_part(progress, 0, solving)) : TERRACE_OK;
    if (job->status == TERRACE_OK && job->simulate)
        job->status = simulate(job, simulator, trc_progress_part(progress, solving, 1));
    return job->status;
}

void job_release(Job *job) {
    terrace_solution_free(job->limit);
    trc_snapshot_free(job->snapshot);
    job->limit = NULL;
    job->snapshot = NULL;
}
