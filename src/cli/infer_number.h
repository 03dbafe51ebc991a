/* infer from one number: a rate, or the covered share of terraces of one fixed size. */
#ifndef CLI_INFER_NUMBER_H
#define CLI_INFER_NUMBER_H

#include "cli/request.h"
#include "session/experiment.h"

bool infer_from_number(const Request *request, Experiment *experiment, Failure *failure);

#endif
