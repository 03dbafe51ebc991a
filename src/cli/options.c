#include "cli/options.h"

#include <string.h>

#include "base/text.h"

enum {
    SCREEN = 1 << COMMAND_VIEW | 1 << COMMAND_TOUR,
    RUN = 1 << COMMAND_RUN,
    SOLVE = 1 << COMMAND_SOLVE,
    SWEEP = 1 << COMMAND_SWEEP,
    INFER = 1 << COMMAND_INFER,
    TIMED = SCREEN | RUN,
    FORWARD = TIMED | SOLVE | SWEEP,
    PHYSICS = FORWARD | INFER,
    PRINTING = RUN | SOLVE | SWEEP | INFER,
    ALL = (1 << COMMAND_COUNT) - 1
};

typedef struct {
    int id;
    int commands; /* that take it */
    const char *letter, *flag, *value, *help;
} Option;

static const Option OPTIONS[] = {
    {SETTING_DIM, PHYSICS, "-d", "--dim", "D", "the terrace's dimension, 1 or 2 [1]"},
    {SETTING_SIZE, PHYSICS, "-L", "--size", "L", "sites along a side, from 2 [32]"},
    {SETTING_LES, FORWARD, "", "--les", "LES", "the edge barrier's length, 0 to 1e15 or inf [8]"},
    {SETTING_MODE, FORWARD, "", "--mode", "MODE", "interacting or noninteracting [interacting]"},
    {SETTING_START, FORWARD, "", "--start", "START",
     "stationary, uniform, M,N or X1,Y1,X2,Y2 [stationary]"},
    {SETTING_TIME, TIMED, "-t", "--time", "T", "steps, 0 to 1e12 [0, or the file's]"},
    {OPTION_METHOD, TIMED, "", "--method", "HOW", "auto, or step to apply every step [auto]"},
    {SETTING_SLICE, TIMED, "", "--slice", "VIEW",
     "d=2: partner, rows, separation or density [partner]"},
    {SETTING_CURSOR, TIMED, "", "--cursor", "SITES",
     "M,N or X1,Y1,X2,Y2: what a slice holds fixed"},
    {SETTING_FLUX, PHYSICS, "", "--flux", "F", "deposition, in monolayers/s"},
    {SETTING_DIFFUSION, PHYSICS, "", "--diffusion", "D", "on the terrace, in sites^2/s"},
    {SETTING_BARRIER, FORWARD, "", "--barrier", "EV", "the edge barrier in eV, in place of --les"},
    {SETTING_TEMPERATURE, PHYSICS, "", "--temperature", "K", "in kelvin; links les and eV"},
    {SETTING_PREFACTOR_RATIO, PHYSICS, "", "--prefactor-ratio", "R",
     "attempt frequency, edge over terrace [1]"},
    {OPTION_RATE, INFER, "", "--rate", "OMEGA", "infer: nucleations per terrace and second"},
    {OPTION_FRACTION, INFER, "", "--fraction", "SHARE",
     "infer: the share of terraces with a second layer"},
    {OPTION_EXPOSURE, INFER, "", "--exposure", "S", "infer: after so many seconds"},
    {OPTION_FORMAT, PRINTING, "", "--format", "FORMAT",
     "text, json or csv [by -o's extension, else text]"},
    {OPTION_OUTPUT, PRINTING, "-o", "--output", "FILE",
     "write there, atomically [standard output]"},
    {OPTION_FIELD, TIMED, "", "--field", "", "put the field in JSON [up to L = 512]"},
    {OPTION_NO_FIELD, FORWARD, "", "--no-field", "", "leave it out"},
    {OPTION_PAUSED, TIMED, "", "--paused", "", "open without playing"},
    {SETTING_THEME, TIMED, "", "--theme", "THEME", "a theme's name or file [dark]"},
    {SETTING_SEED, TIMED, "", "--seed", "N", "of the sample walker, 0 to 4294967295 [13]"},
    {OPTION_ASCII, ALL, "", "--ascii", "", "plain characters, for fonts without braille or blocks"},
    {OPTION_NO_MOUSE, TIMED, "", "--no-mouse", "", "leave the mouse to the terminal"},
    {OPTION_THREADS, PHYSICS, "", "--threads", "N", "1 to 1024 [one for each core]"},
    {OPTION_HELP, ALL, "-h", "--help", "", "this text; after a command, its own"},
    {OPTION_VERSION, ALL, "", "--version", "", "the release"},
};

static const char *const COMMAND_NAMES[COMMAND_COUNT + 1] = {"",      "tour",  "run",     "solve",
                                                             "sweep", "infer", "presets", "themes"};

static const struct {
    const char *operand, *summary, *example;
} COMMANDS[COMMAND_COUNT] = {
    {"[PRESET | FILE]", "watch the field evolve; ? lists the keys", "-L 24 --les inf"},
    {"[FILE]", "the same, with guided lessons", "--theme light"},
    {"[PRESET | FILE]", "the state at --time, without a terminal", "-t 500 -o state.json"},
    {"[PRESET | FILE]", "exact results at t = infinity", "-d 2 -L 100 --les 1e4"},
    {"", "solve over lists of --size and --les", "-L 16,32 --les 1:1e4:9 -o rates.csv"},
    {"", "the barrier from a measured rate", "-d 2 -L 100 --flux 0.01 --diffusion 1e9 --rate 0.5"},
    {"", "list the presets", ""},
    {"", "list the themes", ""},
};

const char *option_flag(int id) {
    for (int i = 0; i < LENGTH(OPTIONS); i++)
        if (OPTIONS[i].id == id)
            return OPTIONS[i].flag;
    return "";
}

/* Sets *attached to the value in "--size=8" or "-L8", or to NULL. */
static const Option *find_option(const char *word, const char **attached) {
    const size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    *attached = word[length] ? word + length + (word[length] == '=') : NULL;
    for (int i = 0; i < LENGTH(OPTIONS); i++) {
        const char *name = word[1] == '-' ? OPTIONS[i].flag : OPTIONS[i].letter;
        if (strlen(name) == length && strncmp(word, name, length) == 0)
            return &OPTIONS[i];
    }
    return NULL;
}

static bool fail_unknown(const char *word, Failure *failure) {
    const Label name = label_of("%.*s", (int)strcspn(word, "="), word);
    const char *flags[LENGTH(OPTIONS) + 1] = {0};
    for (int i = 0; i < LENGTH(OPTIONS); i++)
        flags[i] = OPTIONS[i].flag;
    const int closest = word_closest(name.text, flags);
    if (closest >= 0)
        return fail(failure, "unknown option %s: did you mean %s?", name.text, flags[closest]);
    return fail(failure, "unknown option %s: terrace --help lists them", name.text);
}

/* Takes the option at words[*at], and its value. */
static bool take_option(int count, char *const *words, int *at, Options *options,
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

static bool take_word(const char *word, bool may_be_command, Options *options, Failure *failure) {
    for (int id = 1; may_be_command && id < COMMAND_COUNT; id++)
        if (strcmp(word, COMMAND_NAMES[id]) == 0) {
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
    const int closest = bare ? word_closest(options->operand, COMMAND_NAMES + 1) : -1;
    return closest < 0 ? NULL : COMMAND_NAMES[closest + 1];
}

static bool check_together(const Options *options, Failure *failure) {
    static const int conflicts[][2] = {{SETTING_LES, SETTING_BARRIER},
                                       {OPTION_FIELD, OPTION_NO_FIELD},
                                       {OPTION_RATE, OPTION_FRACTION},
                                       {OPTION_RATE, OPTION_EXPOSURE}};
    for (int i = 0; i < LENGTH(OPTIONS); i++) {
        if (!options->given[OPTIONS[i].id] || OPTIONS[i].commands & 1 << options->command)
            continue;
        if (options->command != COMMAND_VIEW)
            return fail(failure, "%s does not apply to terrace %s", OPTIONS[i].flag,
                        COMMAND_NAMES[options->command]);
        if (options_meant_command(options))
            return true; /* the misspelt command is the cause, and is named later */
        return fail(failure, "%s does not apply to the visualizer: try terrace %s", OPTIONS[i].flag,
                    OPTIONS[i].commands & RUN ? "run" : "infer");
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
                     ? !take_option(count, words, &at, options, failure)
                     : !take_word(word, first, options, failure))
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

static Label invocation(int command, const char *rest) {
    return label_of("terrace%s%s %s", command ? " " : "", COMMAND_NAMES[command], rest);
}

void options_print_help(CommandId command) {
    const bool general = command == COMMAND_VIEW;
    if (general)
        puts("Two atoms on a crystal terrace, as one walker: when and where they nucleate.\n");
    puts("Usage:");
    for (int id = 0; id < COMMAND_COUNT; id++)
        if (general || id == (int)command)
            printf("  %-31s%s\n", invocation(id, COMMANDS[id].operand).text, COMMANDS[id].summary);
    puts("\nOptions, which override a preset or file, [with their defaults]:");
    for (int i = 0; i < LENGTH(OPTIONS); i++) {
        const Option *option = &OPTIONS[i];
        if (general || option->commands & 1 << command)
            printf("  %2s%c %-20s%s\n", option->letter, option->letter[0] ? ',' : ' ',
                   label_of("%s %s", option->flag, option->value).text, option->help);
    }
    printf("\nThe field reaches L = %d in d=1 and %d in d=2; solve reaches %d and %d.\n",
           trc_max_field_size(1), trc_max_field_size(2), trc_max_solve_size(1),
           trc_max_solve_size(2));
    if (general || command == COMMAND_SWEEP)
        puts("A list for sweep is 0,1,10,inf, or FROM:TO:COUNT spaced by equal ratios.");
    puts("\nFor example:");
    for (int id = 0; id < COMMAND_COUNT; id++)
        if (general ? COMMANDS[id].example[0] : id == (int)command)
            printf("  %s\n", invocation(id, COMMANDS[id].example).text);
}
