#include "cli/help.h"

#include <stdio.h>

#include "physics/evolve/limits.h"
#include "physics/limit/limits.h"

static void print_invocation(const Command *command, const char *rest, int width) {
    const Label words = label_of("terrace%s%s ", command->name[0] ? " " : "", command->name);
    const int used = printf("  %s%s", words.text, rest);
    printf("%*s", used < width ? width - used : 0, "");
}

/* A group's heading is printed only if one of its flags is. */
static void print_options(CommandId command) {
    const char *heading = NULL;
    for (int i = 0; i < OPTION_ROWS; i++) {
        const Option *option = &OPTIONS[i];
        heading = option->heading ? option->heading : heading;
        if (command != COMMAND_VIEW && !option_applies(option, command))
            continue;
        if (heading)
            printf("\n%s:\n", heading);
        heading = NULL;
        printf("  %s%s%-*s %s\n", option->letter, option->letter[0] ? ", " : "",
               option->letter[0] ? 19 : 23, label_of("%s %s", option->flag, option->value).text,
               option->help);
    }
}

static void print_limits(void) {
    const terrace_model line = trc_model_default(1, TRC_MIN_SIZE, 0);
    const terrace_model square = trc_model_default(2, TRC_MIN_SIZE, 0);
    printf("\nThe field reaches L = %d in d=1 and %d in d=2; solve reaches %d and %d.\n",
           trc_largest_field_size(&line), trc_largest_field_size(&square),
           trc_largest_solve_size(&line), trc_largest_solve_size(&square));
}

void help_print(CommandId command) {
    const bool general = command == COMMAND_VIEW;
    if (general)
        puts("Two atoms on a crystal terrace, as one walker: when and where they nucleate.\n");
    puts("Usage:");
    for (int id = 0; id < COMMAND_COUNT; id++)
        if (general || id == (int)command) {
            print_invocation(&COMMANDS[id], COMMANDS[id].operand, 33);
            puts(COMMANDS[id].summary);
        }
    if (command <= COMMAND_SOLVE)
        puts("\nOptions override a preset or file. Defaults are in [brackets].");
    print_options(command);
    if (command <= COMMAND_SWEEP)
        print_limits();
    if (general || command == COMMAND_SWEEP || command == COMMAND_PREDICT)
        puts("A list is 0,1,10,inf, or FROM:TO:COUNT spaced by equal ratios.");
    puts("\nFor example:");
    for (int id = 0; id < COMMAND_COUNT; id++)
        if (general ? id <= COMMAND_INFER : id == (int)command) {
            print_invocation(&COMMANDS[id], COMMANDS[id].example, 0);
            puts("");
        }
}
