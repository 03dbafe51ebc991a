/* terrace --help. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/option_table.h"

/* For the visualizer, every command and flag; for another command, its own. */
void help_print(CommandId command);

#endif
