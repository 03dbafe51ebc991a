/* The command line. One row for each flag yields its parsing and its line of help. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "session/settings.h"

typedef enum {
    COMMAND_VIEW,
    COMMAND_TOUR,
    COMMAND_RUN,
    COMMAND_SOLVE,
    COMMAND_SWEEP,
    COMMAND_INFER,
    COMMAND_PRESETS,
    COMMAND_THEMES,
    COMMAND_COUNT
} CommandId;

/* A flag for a session's setting has that setting's id. The others follow. */
typedef enum {
    OPTION_METHOD = SETTING_COUNT,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_FIELD,
    OPTION_NO_FIELD,
    OPTION_RATE,
    OPTION_FRACTION,
    OPTION_EXPOSURE,
    OPTION_PAUSED,
    OPTION_ASCII,
    OPTION_NO_MOUSE,
    OPTION_THREADS,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} OptionId;

/* The words as typed; they point into argv. */
typedef struct {
    CommandId command;
    const char *operand;             /* a preset or file, or NULL */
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

void options_print_help(CommandId command);

#endif
