/* What infer and predict print for islands of any size. */
#ifndef CLI_STUDY_REPORT_H
#define CLI_STUDY_REPORT_H

#include "cli/request.h"
#include "results/study.h"

/* In the requested format, pictures included. */
bool report_study(const Request *request, const Study *study, bool own_terrace, Failure *failure);

#endif
