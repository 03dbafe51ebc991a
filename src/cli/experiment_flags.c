#include "cli/experiment_flags.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/input.h"
#include "base/text.h"

const char *quantity_flag(const Options *options, Quantity quantity) {
    static const int FLAGS[QUANTITY_COUNT] = {
        [QUANTITY_SITES] = OPTION_SITES,
        [QUANTITY_AREA] = OPTION_AREA,
        [QUANTITY_RADIUS] = OPTION_RADIUS,
        [QUANTITY_DIAMETER] = OPTION_DIAMETER,
        [QUANTITY_SPACING] = OPTION_SPACING,
        [QUANTITY_ISLANDS] = OPTION_ISLANDS,
        [QUANTITY_FRACTION] = OPTION_FRACTION,
        [QUANTITY_DOSE] = OPTION_DOSE,
        [QUANTITY_EXPOSURE] = OPTION_EXPOSURE,
        [QUANTITY_FLUX] = SETTING_FLUX,
        [QUANTITY_TEMPERATURE] = SETTING_TEMPERATURE,
        [QUANTITY_GROWN_FROM] = OPTION_GROWN_FROM,
        [QUANTITY_DIFFUSION] = SETTING_DIFFUSION,
        [QUANTITY_DIFFUSION_BARRIER] = OPTION_DIFFUSION_BARRIER,
        [QUANTITY_ATTEMPT_FREQUENCY] = OPTION_ATTEMPT_FREQUENCY,
        [QUANTITY_BARRIER] = SETTING_BARRIER};
    return quantity == QUANTITY_COVERED ? NULL : options->given[FLAGS[quantity]];
}

bool gives_island_sizes(const Options *options) {
    bool given = options->operand != NULL;
    for (Quantity size = 0; size <= QUANTITY_DIAMETER; size++)
        given |= quantity_flag(options, size) != NULL;
    return given;
}

bool read_experiment_flags(const Request *request, Experiment *experiment, Failure *failure) {
    const Options *options = request->options;
    const bool infers = options->command == COMMAND_INFER;
    *experiment = experiment_of(&request->session.model, infers);
    for (Quantity quantity = infers || options->operand ? 0 : QUANTITY_DIAMETER + 1;
         quantity < QUANTITY_COUNT; quantity++) {
        const char *text = quantity_flag(options, quantity);
        if (text && !quantity_parse(quantity, text, &experiment->flags[quantity], failure))
            return fail_at(failure, "--%s", QUANTITIES[quantity].name);
    }
    return experiment->flags[QUANTITY_ISLANDS] != 0 ||
           fail(failure, "--islands: 0 islands tell nothing");
}

bool choose_island_shape(const Options *options, bool own_terrace, Experiment *experiment,
                         Failure *failure) {
    terrace_model *model = &experiment->model;
    if (trc_model_atoms(model) != 2)
        return fail(failure, "--atoms: the share of covered islands is known for two atoms only; "
                             "for more, use infer --rate with -L");
    if (trc_model_evaporates(model))
        return fail(failure, "--evaporation: islands of any size are known without it only; use "
                             "infer with -L, for one terrace of fixed size");
    if (model->dim == 1 && (own_terrace || options->given[SETTING_DIM]))
        return fail(failure, "islands that grow, have a size or are plotted are in the plane: give "
                             "-d 2 or --shape");
    if (own_terrace) {
        experiment->flags[QUANTITY_SITES] = (double)trc_terrace_sites(model);
        return true;
    }
    if (options->given[SETTING_SIZE] && !trc_model_has_mask(model))
        return fail(failure, "--size is at odds with the islands' own sizes: leave it out");

    const terrace_shape shape = options->given[SETTING_SHAPE] ? model->shape : TERRACE_DISC;
    terrace_lattice lattice =
        shape == TERRACE_SQUARE ? TERRACE_LATTICE_SQUARE : TERRACE_LATTICE_TRIANGULAR;
    if (options->given[SETTING_LATTICE] || shape == TERRACE_DRAWN)
        lattice = model->lattice;
    *model = trc_model_reshaped(model, shape, lattice);
    return true;
}

bool read_table_operand(const Options *options, Experiment *experiment, Failure *failure) {
    const char *path = options->operand;
    char *bytes = NULL;
    size_t size = 0;
    const bool read = input_read(path, &bytes, &size, failure) &&
                      experiment_read_table(experiment, bytes, size, failure);
    free(bytes);
    return read || fail_at(failure, "%.400s", strcmp(path, "-") == 0 ? "standard input" : path);
}

bool read_prefactor_ratio(const Options *options, double *ratio, Failure *failure) {
    const char *text = options->given[SETTING_PREFACTOR_RATIO];
    *ratio = 1;
    if (!text || options->command != COMMAND_INFER || !word_matches(text, "fit"))
        return option_number(options, SETTING_PREFACTOR_RATIO,
                             SETTINGS[SETTING_PREFACTOR_RATIO].range, ratio, failure);
    *ratio = (double)NAN;
    return true;
}

void note_defaults(Notes *notes, const Options *options, const Experiment *experiment,
                   bool own_terrace) {
    const terrace_model *model = &experiment->model;
    const char *const *given = options->given;
    const struct {
        bool taken;
        Label text;
    } defaults[] = {
        {own_terrace && !given[SETTING_DIM] && model->dim == 1, label_of("d=1 (--dim)")},
        {(own_terrace || trc_model_has_mask(model)) && !given[SETTING_SIZE] &&
             model->shape != TERRACE_DRAWN,
         label_of("L=%d (--size)", model->size)},
        {model->dim == 2 && !given[SETTING_SHAPE],
         label_of("a %s (--shape)", trc_shape(model->shape)->name)},
        {model->dim == 2 && !given[SETTING_LATTICE],
         label_of("the %s lattice (--lattice)", trc_lattice_name(model->lattice))},
        {!given[OPTION_RATE] && !experiment_gives(experiment, QUANTITY_GROWN_FROM),
         label_of("a fixed size (--grown-from)")},
        {experiment_gives(experiment, QUANTITY_DIFFUSION_BARRIER) &&
             !experiment_gives(experiment, QUANTITY_ATTEMPT_FREQUENCY),
         label_of("%s hops/s at most (--attempt-frequency)",
                  number_short(DEFAULT_ATTEMPT_FREQUENCY, 3).text)},
        {experiment_gives(experiment, QUANTITY_TEMPERATURE) && !given[SETTING_PREFACTOR_RATIO] &&
             !given[SETTING_LES],
         label_of("nu'/nu = 1 (--prefactor-ratio)")}};
    char list[NOTE_CAPACITY / 2] = "";
    for (int i = 0; i < LENGTH(defaults); i++)
        if (defaults[i].taken)
            text_append(list, sizeof list, "%s%s", list[0] ? ", " : "", defaults[i].text.text);
    if (list[0])
        notes_add(notes, "By default, which decides the answer too: %s.", list);
}
