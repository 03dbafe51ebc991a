/* One row for each command and flag yields its parsing and its help. */
#ifndef CLI_OPTION_TABLE_H
#define CLI_OPTION_TABLE_H

#include "session/settings.h"

typedef enum {
    COMMAND_VIEW,
    COMMAND_TOUR,
    COMMAND_RUN,
    COMMAND_SOLVE,
    COMMAND_SWEEP,
    COMMAND_INFER,
    COMMAND_PREDICT,
    COMMAND_PRESETS,
    COMMAND_THEMES,
    COMMAND_COUNT
} CommandId;

typedef struct {
    const char *name; /* empty for the visualizer */
    const char *operand, *summary, *example;
} Command;

extern const Command COMMANDS[COMMAND_COUNT];

/* A flag for a session's setting has that setting's id. The others follow. */
typedef enum {
    OPTION_METHOD = SETTING_COUNT,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_FIELD,
    OPTION_NO_FIELD,
    OPTION_WIDTH,
    OPTION_HEIGHT,
    OPTION_FRAMES,
    OPTION_RATE,
    OPTION_FRACTION,
    OPTION_ISLANDS,
    OPTION_EXPOSURE,
    OPTION_DOSE,
    OPTION_RADIUS,
    OPTION_DIAMETER,
    OPTION_AREA,
    OPTION_SITES,
    OPTION_SPACING,
    OPTION_GROWN_FROM,
    OPTION_DIFFUSION_BARRIER,
    OPTION_ATTEMPT_FREQUENCY,
    OPTION_PAUSED,
    OPTION_PIXELS,
    OPTION_ASCII,
    OPTION_NO_MOUSE,
    OPTION_THREADS,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} OptionId;

typedef struct {
    const char *heading; /* starts a group of the help, which lasts until the next; or NULL */
    int id;
    int commands; /* a bit for each CommandId that takes it */
    const char *letter, *flag, *value, *help;
} Option;

extern const Option OPTIONS[];
extern const int OPTION_ROWS;

static inline bool option_applies(const Option *option, CommandId command) {
    return option->commands & 1 << command;
}

#endif
