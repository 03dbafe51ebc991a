/* The command line, sorted into a command, an operand and flags. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/option_table.h"

/* The words as typed; they point into argv. */
typedef struct {
    CommandId command;
    const char *operand;             /* a preset, file or table, or NULL */
    const char *given[OPTION_COUNT]; /* NULL if absent, "" for a flag without a value */
} Options;

bool options_parse(int count, char *const *words, Options *options, Failure *failure);

/* The command of which the operand looks like a misspelling, or NULL. */
const char *options_meant_command(const Options *options);

/* "--size" */
const char *option_flag(int id);

/* These leave *value alone when the flag is absent. */
bool option_number(const Options *options, int id, Range range, double *value, Failure *failure);
bool option_word(const Options *options, int id, const char *const *words, int *value,
                 Failure *failure);

#endif
