#include "cli/option_table.h"

#include "base/text.h"

const Command COMMANDS[COMMAND_COUNT] = {
    [COMMAND_VIEW] = {"", "[PRESET | FILE]", "watch the field evolve; ? lists the keys",
                      "-L 24 --les inf"},
    [COMMAND_TOUR] = {"tour", "[beyond | FILE]", "the same, with guided lessons", "--theme light"},
    [COMMAND_RUN] = {"run", "[PRESET | FILE]", "the state at --time, as numbers or a picture",
                     "fig5 -o fig5.pdf"},
    [COMMAND_SOLVE] = {"solve", "[PRESET | FILE]", "exact results at t = infinity",
                       "-d 2 -L 100 --les 1e4"},
    [COMMAND_SWEEP] = {"sweep", "", "solve over lists of sizes, barriers and more",
                       "-L 16,32 --les 1:1e4:9 -o rates.csv"},
    [COMMAND_INFER] = {"infer", "[TABLE]", "the barrier from a rate or counted islands",
                       "-d 2 -L 100 --flux 0.01 --diffusion 1e9 --rate 0.5"},
    [COMMAND_PREDICT] = {"predict", "[TABLE]", "the share of islands with a second layer",
                         "--sites 100:1e4:5 --les 200 --flux 0.05 --dose 0.2 --diffusion 1e7"},
    [COMMAND_PRESETS] = {"presets", "", "list the presets", ""},
    [COMMAND_THEMES] = {"themes", "", "list the themes", ""},
};

/* Sets of commands. */
enum {
    SCREEN = 1 << COMMAND_VIEW | 1 << COMMAND_TOUR,
    RUN = 1 << COMMAND_RUN,
    INFER = 1 << COMMAND_INFER,
    PREDICT = 1 << COMMAND_PREDICT,
    TIMED = SCREEN | RUN,
    LIMIT = 1 << COMMAND_SOLVE | 1 << COMMAND_SWEEP,
    ISLANDS = INFER | PREDICT,
    PHYSICS = TIMED | LIMIT | ISLANDS,
    PRINTING = RUN | LIMIT | ISLANDS,
    ALL = (1 << COMMAND_COUNT) - 1
};

#define FLAG(...)                                                                                  \
    { NULL, __VA_ARGS__ }

const Option OPTIONS[] = {
    {"The model", SETTING_DIM, PHYSICS, "-d", "--dim", "D", "the terrace's dimension, 1 or 2 [1]"},
    FLAG(SETTING_SIZE, PHYSICS, "-L", "--size", "L", "sites along a side, from 2 [32]"),
    FLAG(SETTING_LES, PHYSICS & ~INFER, "", "--les", "LES",
         "the edge barrier's length, 0 to 1e15 or inf [8]"),
    FLAG(SETTING_MODE, TIMED | LIMIT, "", "--mode", "MODE",
         "interacting or noninteracting [interacting]"),
    FLAG(SETTING_START, TIMED | LIMIT, "", "--start", "START",
         "stationary, uniform, M,N or X1,Y1,X2,Y2 [stationary]"),

    {"Beyond the paper", SETTING_SHAPE, PHYSICS, "", "--shape", "SHAPE",
     "square, disc, triangle, hexagon, dendrite or a file"},
    FLAG(SETTING_LATTICE, PHYSICS, "", "--lattice", "LATTICE",
         "square or triangular [by the shape]"),
    FLAG(SETTING_SHAPE_SEED, PHYSICS, "", "--shape-seed", "N", "which dendrite [1]"),
    FLAG(SETTING_EVAPORATION, PHYSICS, "", "--evaporation", "XS",
         "how far an atom diffuses before it evaporates [inf]"),
    FLAG(SETTING_ATOMS, PHYSICS, "", "--atoms", "K",
         "how many must meet, 2 to 6; the field takes 3 [2]"),

    {"Time and view", SETTING_TIME, TIMED, "-t", "--time", "T",
     "steps, 0 to 1e12 [0, or the file's]"},
    FLAG(SETTING_PANEL, TIMED | 1 << COMMAND_SOLVE, "", "--panel", "PANEL",
         "field, Q or P: that figure alone"),
    FLAG(SETTING_SLICE, TIMED, "", "--slice", "VIEW",
         "partner, rows, separation or density [partner]"),
    FLAG(SETTING_CURSOR, TIMED, "", "--cursor", "SITES",
         "M,N or X1,Y1,X2,Y2: what a slice holds fixed"),
    FLAG(SETTING_SEED, TIMED, "", "--seed", "N", "of the sample walker, 0 to 4294967295 [13]"),
    FLAG(OPTION_METHOD, TIMED, "", "--method", "HOW", "auto, or step to apply every step [auto]"),

    {"Laboratory units", SETTING_FLUX, PHYSICS, "", "--flux", "F", "deposition, in monolayers/s"},
    FLAG(SETTING_DIFFUSION, PHYSICS, "", "--diffusion", "D", "on the terrace, in spacings^2/s"),
    FLAG(SETTING_BARRIER, PHYSICS & ~INFER, "", "--barrier", "EV",
         "the edge barrier in eV, in place of --les"),
    FLAG(SETTING_TEMPERATURE, PHYSICS, "", "--temperature", "K", "in kelvin; links les and eV"),
    FLAG(SETTING_PREFACTOR_RATIO, PHYSICS, "", "--prefactor-ratio", "R",
         "attempt frequency, edge over terrace [1]; infer: fit"),

    {"Experiments", OPTION_RATE, INFER, "", "--rate", "OMEGA",
     "nucleations per terrace and second"},
    FLAG(OPTION_FRACTION, INFER, "", "--fraction", "SHARE", "of the islands with a second layer"),
    FLAG(OPTION_ISLANDS, INFER, "", "--islands", "N", "how many were looked at, for an interval"),
    FLAG(OPTION_DOSE, ISLANDS, "", "--dose", "ML", "the monolayers deposited"),
    FLAG(OPTION_EXPOSURE, ISLANDS, "", "--exposure", "S", "or the seconds that it took"),
    FLAG(OPTION_RADIUS, ISLANDS, "", "--radius", "NM",
         "an island's final size; predict takes lists"),
    FLAG(OPTION_DIAMETER, ISLANDS, "", "--diameter", "NM", "the same as a diameter"),
    FLAG(OPTION_AREA, ISLANDS, "", "--area", "NM2", "the same as an area"),
    FLAG(OPTION_SITES, ISLANDS, "", "--sites", "N", "the same as a number of sites"),
    FLAG(OPTION_SPACING, ISLANDS, "", "--spacing", "NM",
         "between neighbouring sites: 0.289, 2.89A"),
    FLAG(OPTION_GROWN_FROM, ISLANDS, "", "--grown-from", "SHARE",
         "of its final area that it had at the start [1]"),
    FLAG(OPTION_DIFFUSION_BARRIER, ISLANDS, "", "--diffusion-barrier", "EV",
         "on the terrace, in place of --diffusion"),
    FLAG(OPTION_ATTEMPT_FREQUENCY, ISLANDS, "", "--attempt-frequency", "NU",
         "of all hops together, in 1/s [1e12]"),

    {"Output", OPTION_OUTPUT, PRINTING, "-o", "--output", "FILE",
     "write there, atomically [standard output]"},
    FLAG(OPTION_FORMAT, PRINTING, "", "--format", "FORMAT",
         "text, json, csv, png, svg, pdf or gif [by extension]"),
    FLAG(OPTION_FIELD, TIMED, "", "--field", "", "put the field in JSON [up to L = 512]"),
    FLAG(OPTION_NO_FIELD, TIMED | LIMIT, "", "--no-field", "", "leave it out"),
    FLAG(OPTION_WIDTH, PRINTING, "", "--width", "W",
         "pixels, or points in SVG and PDF: 100 to 8000"),
    FLAG(OPTION_HEIGHT, PRINTING, "", "--height", "H", "the same [a 16:9 slide]"),
    FLAG(OPTION_FRAMES, RUN, "", "--frames", "N", "of a GIF, 2 to 1000 [100]"),

    {"Appearance", SETTING_THEME, PHYSICS, "", "--theme", "THEME",
     "a name or a file [dark; a picture: a white page]"},
    FLAG(OPTION_PAUSED, TIMED, "", "--paused", "", "open without playing"),
    FLAG(OPTION_PIXELS, TIMED, "", "--pixels", "HOW", "auto, kitty, sixel or off [auto]"),
    FLAG(OPTION_ASCII, ALL, "", "--ascii", "", "for fonts without braille or blocks"),
    FLAG(OPTION_NO_MOUSE, TIMED, "", "--no-mouse", "", "leave the mouse to the terminal"),

    {"Others", OPTION_THREADS, PHYSICS, "", "--threads", "N", "1 to 1024 [one for each core]"},
    FLAG(OPTION_HELP, ALL, "-h", "--help", "", "this text; after a command, its own"),
    FLAG(OPTION_VERSION, ALL, "", "--version", "", "the release"),
};

const int OPTION_ROWS = LENGTH(OPTIONS);
