#include "ui/feeds/survey.h"

#include <math.h>

#include "base/text.h"
#include "base/values.h"

static terrace_model surveyed(const terrace_model *model) {
    return (terrace_model){.dim = model->dim, .size = model->size, .les = model->les};
}

/* Far into the strong regime, and with a flux, past where tau_res = L les/(2dD) reaches tau_dep. */
static double highest_les(const Session *session) {
    const terrace_model *model = &session->model;
    const double saturating = 2 * model->dim * session->units.diffusion /
                              (session->units.flux * pow(model->size, model->dim + 1));
    return fmin(fmax(1e3 * model->size, 100 * saturating), TRC_MAX_LES);
}

void route_plan(Route *route, const Session *session, ExplorerAxis along) {
    static const double leading[] = {1, 1.5, 2, 3, 5, 7};
    const terrace_model *model = &session->model;
    const double least = along == AXIS_OF_LES ? 0.1 : TRC_MIN_SIZE;
    double most = along == AXIS_OF_LES ? highest_les(session) : trc_max_field_size(model->dim);
    if (along == AXIS_OF_LES && isfinite(model->les))
        most = fmax(most, model->les);
    route->count = 0;
    for (int i = 0; route->count < SURVEY_CAPACITY; i++) {
        const int decade = i / LENGTH(leading);
        const double value = leading[i % LENGTH(leading)] * pow(10, decade) / 10;
        terrace_model point = surveyed(model);
        if (along == AXIS_OF_LES)
            point.les = value;
        else
            point.size = (int)fmin(value, most);
        if (value >= least)
            route->points[route->count++] = (SurveyPoint){.scalars = {.model = point}};
        if (value >= most)
            return;
    }
}

double route_place(const terrace_model *model, ExplorerAxis along) {
    return along == AXIS_OF_LES ? model->les / model->size : model->size;
}

static terrace_status run(void *context, trc_progress progress) {
    Survey *survey = context;
    return trc_solve(&survey->job.model, TRC_SOLVE_WHERE, progress, &survey->job.solution);
}

bool survey_start(Survey *survey, void (*wake)(void)) {
    *survey = (Survey){0};
    survey->worker = worker_start(run, survey, wake);
    return survey->worker;
}

void survey_stop(Survey *survey) {
    worker_stop(survey->worker);
    terrace_solution_free(survey->job.solution);
    terrace_solution_free(survey->chosen);
}

static SurveyPoint *find_point(Route *route, const terrace_model *model) {
    for (int i = 0; i < route->count; i++)
        if (trc_model_equal(&route->points[i].scalars.model, model))
            return &route->points[i];
    return NULL;
}

static void replan(Survey *survey, const Session *session, ExplorerAxis along) {
    Route earlier = survey->route;
    route_plan(&survey->route, session, along);
    for (int i = 0; i < survey->route.count; i++) {
        SurveyPoint *point = &survey->route.points[i];
        const SurveyPoint *same = find_point(&earlier, &point->scalars.model);
        *point = same ? *same : *point;
    }
}

static void keep_result(Survey *survey) {
    terrace_solution *solution = survey->job.solution;
    SurveyPoint *point = find_point(&survey->route, &survey->job.model);
    if (point && solution)
        *point = (SurveyPoint){true, true, trc_solution_scalars(solution)};
    else if (point)
        point->tried = true;
    if (survey->job.is_chosen) {
        survey->chosen_for = survey->job.model;
        solution = survey->chosen;
        survey->chosen = survey->job.solution;
    }
    terrace_solution_free(solution);
    survey->job.solution = NULL;
}

/* Coarse to fine along les, so that the whole curve shows early. ExplorerAxis L the cheap end
 * leads. */
static const terrace_model *next_point(const Route *route, ExplorerAxis along) {
    for (int stride = along == AXIS_OF_LES ? 8 : 1; stride > 0; stride /= 2)
        for (int i = 0; i < route->count; i += stride)
            if (!route->points[i].tried)
                return &route->points[i].scalars.model;
    return NULL;
}

bool survey_follow(Survey *survey, const Session *session, ExplorerAxis along) {
    terrace_status status = TERRACE_OK;
    const bool arrived = worker_collect(survey->worker, &status);
    if (arrived && status != TERRACE_CANCELLED)
        keep_result(survey);
    if (!session) {
        worker_cancel(survey->worker);
        return false;
    }
    replan(survey, session, along);
    const terrace_model chosen = surveyed(&session->model);
    const bool lacks_chosen = !trc_model_equal(&chosen, &survey->chosen_for);
    const terrace_model *next = lacks_chosen ? &chosen : next_point(&survey->route, along);
    if (worker_is_busy(survey->worker)) {
        if (!next || !trc_model_equal(next, &survey->job.model))
            worker_supersede(survey->worker);
    } else if (next) {
        survey->job.model = *next;
        survey->job.is_chosen = lacks_chosen;
        worker_submit(survey->worker);
    }
    return arrived;
}
