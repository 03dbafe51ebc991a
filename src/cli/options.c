#include "cli/options.h"

#include <string.h>

#include "base/text.h"

const char *option_flag(int id) {
    for (int i = 0; i < OPTION_ROWS; i++)
        if (OPTIONS[i].id == id)
            return OPTIONS[i].flag;
    return "";
}

/* Sets *attached to the value in "--size=8" or "-L8", or to NULL. */
static const Option *find_option(const char *word, const char **attached) {
    const size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    *attached = word[length] ? word + length + (word[length] == '=') : NULL;
    for (int i = 0; i < OPTION_ROWS; i++) {
        const char *name = word[1] == '-' ? OPTIONS[i].flag : OPTIONS[i].letter;
        if (strlen(name) == length && strncmp(word, name, length) == 0)
            return &OPTIONS[i];
    }
    return NULL;
}

static bool fail_unknown(const char *word, Failure *failure) {
    const Label name = label_of("%.*s", (int)strcspn(word, "="), word);
    const char *flags[OPTION_COUNT + 1] = {0};
    for (int i = 0; i < OPTION_ROWS; i++)
        flags[i] = OPTIONS[i].flag;
    const int closest = word_closest(name.text, flags);
    if (closest >= 0)
        return fail(failure, "unknown option %s: did you mean %s?", name.text, flags[closest]);
    return fail(failure, "unknown option %s: terrace --help lists them", name.text);
}

/* Reads the option at words[*at], and its value. */
static bool read_option(int count, char *const *words, int *at, Options *options,
                        Failure *failure) {
    const char *value = NULL;
    const Option *option = find_option(words[*at], &value);
    if (!option)
        return fail_unknown(words[*at], failure);
    if (value && !option->value[0])
        return fail(failure, "%s takes no value", option->flag);
    if (!value && option->value[0]) {
        if (*at + 1 == count || strncmp(words[*at + 1], "--", 2) == 0)
            return fail(failure, "%s needs a value: %s", option->flag, option->help);
        value = words[++*at];
    }
    options->given[option->id] = value ? value : "";
    return true;
}

static bool read_word(const char *word, bool may_be_command, Options *options, Failure *failure) {
    for (int id = 1; may_be_command && id < COMMAND_COUNT; id++)
        if (strcmp(word, COMMANDS[id].name) == 0) {
            options->command = (CommandId)id;
            return true;
        }
    if (options->operand || !COMMANDS[options->command].operand[0])
        return fail(failure, "unexpected argument \"%.200s\": see terrace --help", word);
    options->operand = word;
    return true;
}

const char *options_meant_command(const Options *options) {
    const bool bare =
        options->command == COMMAND_VIEW && options->operand && !strpbrk(options->operand, "./");
    const char *names[COMMAND_COUNT] = {0};
    for (int id = 1; id < COMMAND_COUNT; id++)
        names[id - 1] = COMMANDS[id].name;
    const int closest = bare ? word_closest(options->operand, names) : -1;
    return closest < 0 ? NULL : names[closest];
}

static const char *first_command_taking(const Option *option) {
    int id = 0;
    while (!option_applies(option, (CommandId)id))
        id++;
    return COMMANDS[id].name;
}

static bool check_together(const Options *options, Failure *failure) {
    static const int conflicts[][2] = {{SETTING_LES, SETTING_BARRIER},
                                       {OPTION_FIELD, OPTION_NO_FIELD},
                                       {OPTION_RATE, OPTION_FRACTION},
                                       {OPTION_RATE, OPTION_EXPOSURE},
                                       {OPTION_RATE, OPTION_DOSE},
                                       {OPTION_DOSE, OPTION_EXPOSURE},
                                       {SETTING_DIFFUSION, OPTION_DIFFUSION_BARRIER}};
    for (int i = 0; i < OPTION_ROWS; i++) {
        if (!options->given[OPTIONS[i].id] || option_applies(&OPTIONS[i], options->command))
            continue;
        if (options->command != COMMAND_VIEW)
            return fail(failure, "%s does not apply to terrace %s", OPTIONS[i].flag,
                        COMMANDS[options->command].name);
        if (options_meant_command(options))
            return true; /* the misspelt command is the cause, and is named later */
        return fail(failure, "%s does not apply to the visualizer: try terrace %s", OPTIONS[i].flag,
                    first_command_taking(&OPTIONS[i]));
    }
    for (int i = 0; i < LENGTH(conflicts); i++)
        if (options->given[conflicts[i][0]] && options->given[conflicts[i][1]])
            return fail(failure, "%s and %s conflict: give one of them",
                        option_flag(conflicts[i][0]), option_flag(conflicts[i][1]));
    return true;
}

bool options_parse(int count, char *const *words, Options *options, Failure *failure) {
    bool flags_ended = false;
    *options = (Options){0};
    for (int at = 1; at < count; at++) {
        const char *word = words[at];
        const bool first = !flags_ended && options->command == COMMAND_VIEW && !options->operand;
        if (!flags_ended && strcmp(word, "--") == 0)
            flags_ended = true;
        else if (!flags_ended && word[0] == '-' && word[1]
                     ? !read_option(count, words, &at, options, failure)
                     : !read_word(word, first, options, failure))
            return false;
    }
    return options->given[OPTION_HELP] || check_together(options, failure);
}

bool option_number(const Options *options, int id, Range range, double *value, Failure *failure) {
    return !options->given[id] || parse_number(options->given[id], range, value, failure) ||
           fail_at(failure, "%s", option_flag(id));
}

bool option_word(const Options *options, int id, const char *const *words, int *value,
                 Failure *failure) {
    return !options->given[id] || parse_word(options->given[id], words, value, failure) ||
           fail_at(failure, "%s", option_flag(id));
}
