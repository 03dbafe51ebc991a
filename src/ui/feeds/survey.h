/* The barrier explorer's numbers: the limit at each of a range of les or L, filled in one by one.
 */
#ifndef UI_FEEDS_SURVEY_H
#define UI_FEEDS_SURVEY_H

#include "physics/limit/solution.h"
#include "session/session.h"
#include "ui/feeds/worker.h"

typedef enum { AXIS_OF_LES, AXIS_OF_SIZE } ExplorerAxis;

enum { SURVEY_CAPACITY = 128 };

typedef struct {
    bool tried, known;
    terrace_solution scalars; /* its model is set from the start */
} SurveyPoint;

/* Rising. All have the stationary start, to which rates belong. */
typedef struct {
    int count;
    SurveyPoint points[SURVEY_CAPACITY];
} Route;

void route_plan(Route *route, const Session *session, ExplorerAxis along);

/* les/L, or L. */
double route_place(const terrace_model *model, ExplorerAxis along);

typedef struct {
    Route route;
    terrace_solution *chosen; /* of the session's model, or of the last one until that arrives */
    terrace_model chosen_for;
    Worker *worker;
    struct {
        terrace_model model;
        bool is_chosen;
        terrace_solution *solution;
    } job;
} Survey;

bool survey_start(Survey *survey, void (*wake)(void));
void survey_stop(Survey *survey);

/* A NULL session wants nothing. True when a point has arrived. */
bool survey_follow(Survey *survey, const Session *session, ExplorerAxis along);

#endif
