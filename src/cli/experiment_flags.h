/* From the flags and the table of infer and predict to an experiment. */
#ifndef CLI_EXPERIMENT_FLAGS_H
#define CLI_EXPERIMENT_FLAGS_H

#include "cli/request.h"
#include "session/experiment.h"
#include "session/notes.h"

/* The flag that gives a quantity, or NULL. */
const char *quantity_flag(const Options *options, Quantity quantity);

/* Whether a table or a flag gives the islands' sizes. Otherwise the island is the model's terrace.
 */
bool gives_island_sizes(const Options *options);

/* All flags but the sizes of predict, which are lists. It has no rows yet. */
bool read_experiment_flags(const Request *request, Experiment *experiment, Failure *failure);

/* Makes the model one for islands of any size, or says why the scaling cannot take it. With
 * `own_terrace` the island is the model's terrace, and its sites become the size. */
bool choose_island_shape(const Options *options, bool own_terrace, Experiment *experiment,
                         Failure *failure);

bool read_table_operand(const Options *options, Experiment *experiment, Failure *failure);

/* 1 by default, and NAN for "fit". */
bool read_prefactor_ratio(const Options *options, double *ratio, Failure *failure);

/* Names what decides the answer although the user did not choose it. */
void note_defaults(Notes *notes, const Options *options, const Experiment *experiment,
                   bool own_terrace);

#endif
