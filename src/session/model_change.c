#include "session/model_change.h"

#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "physics/limit/limits.h"

static void blame(ModelChange *change, SettingId id) {
    change->faulty = id;
    change->faulty_key = SETTINGS[id].key;
}

/* These leave *value alone if the setting is not given. */
static bool read_number(ModelChange *change, SettingId id, double *value, Failure *failure) {
    blame(change, id);
    return !change->texts[id] ||
           parse_number(change->texts[id], setting_range(id, NULL, change->purpose), value,
                        failure);
}

static bool read_word(ModelChange *change, SettingId id, int *value, Failure *failure) {
    blame(change, id);
    return !change->texts[id] ||
           parse_word(change->texts[id], setting_words(id).words, value, failure);
}

static bool read_walk(ModelChange *change, terrace_model *model, Failure *failure) {
    double atoms = trc_model_atoms(model);
    int mode = (int)model->mode;
    if (!read_number(change, SETTING_ATOMS, &atoms, failure) ||
        !read_number(change, SETTING_LES, &model->les, failure) ||
        !read_number(change, SETTING_EVAPORATION, &model->evaporation, failure) ||
        !read_word(change, SETTING_MODE, &mode, failure))
        return false;
    model->atoms = (int)atoms;
    model->mode = (terrace_mode)mode;
    return true;
}

/* The path, if the shape is given as a file. A shape's name wins over a file of that name. */
static const char *shape_path(const ModelChange *change) {
    const char *text = change->texts[SETTING_SHAPE];
    const bool is_path = change->opens_files && text &&
                         word_find(text, setting_words(SETTING_SHAPE).words) < 0 &&
                         (strpbrk(text, "./") || strcmp(text, "-") == 0 || access(text, F_OK) == 0);
    return is_path ? text : NULL;
}

static bool read_shape(ModelChange *change, terrace_model *model, Failure *failure) {
    const bool drawn = shape_path(change) || (change->mask_rows && !change->texts[SETTING_SHAPE]);
    int shape = drawn ? TERRACE_DRAWN : (int)model->shape;
    if (!drawn && !read_word(change, SETTING_SHAPE, &shape, failure)) {
        if (change->opens_files)
            text_append(failure->text, sizeof failure->text, ", and there is no such file");
        return false;
    }
    model->shape = (terrace_shape)shape;
    int lattice =
        (int)(change->texts[SETTING_SHAPE] ? trc_shape(model->shape)->lattice : model->lattice);
    double seed = model->shape_seed;
    if (!read_word(change, SETTING_LATTICE, &lattice, failure) ||
        !read_number(change, SETTING_SHAPE_SEED, &seed, failure))
        return false;
    model->lattice = (terrace_lattice)lattice;
    model->shape_seed = (uint32_t)seed;
    return true;
}

static bool read_dimension(ModelChange *change, terrace_model *model, Failure *failure) {
    const bool shaped =
        change->texts[SETTING_SHAPE] || change->texts[SETTING_LATTICE] || change->mask_rows;
    double dim = shaped ? 2 : model->dim;
    if (!read_number(change, SETTING_DIM, &dim, failure))
        return false;
    model->dim = (int)dim;
    if (model->dim == 2)
        return true;
    if (shaped && !trc_model_is_separable(model))
        return fail(failure, "a shape or a triangular lattice needs d=2");
    model->shape = TERRACE_SQUARE;
    model->lattice = TERRACE_LATTICE_SQUARE;
    return true;
}

/* The largest size of a shape takes milliseconds to find, so this is tried first. */
static bool takes_size(const char *text, Purpose purpose, terrace_model *model) {
    const Range widest = {TRC_MIN_SIZE, TRC_MAX_SOLVED_LINE, .whole = true};
    double size = 0;
    Failure ignored;
    if (trc_model_has_mask(model) || !parse_number(text, widest, &size, &ignored))
        return false;
    terrace_model terrace = *model;
    terrace.start = TERRACE_START_UNIFORM;
    terrace.size = (int)size;
    if (size_refusal(&terrace, purpose))
        return false;
    model->size = terrace.size;
    return true;
}

/* A drawing brings a size of its own if none is given. */
static bool read_size(ModelChange *change, terrace_model *model, Failure *failure) {
    const Label inherited = number_exact(model->size);
    const char *text = change->texts[SETTING_SIZE] ? change->texts[SETTING_SIZE] : inherited.text;
    const bool drawing = change->mask_rows || shape_path(change);
    if ((drawing && !change->texts[SETTING_SIZE]) || takes_size(text, change->purpose, model))
        return true;
    const Range range = setting_range(SETTING_SIZE, model, change->purpose);
    double size = 0;
    blame(change, SETTING_SIZE);
    if (range.most < range.least) {
        blame(change, SETTING_ATOMS);
        return fail(failure, "the field takes 2 or 3 atoms; terrace solve gives the limit for %d",
                    trc_model_atoms(model));
    }
    if (parse_number(text, range, &size, failure)) {
        model->size = (int)size;
        return true;
    }
    text_append(failure->text, sizeof failure->text, " in d=%d", model->dim);
    if (model->shape != TERRACE_SQUARE)
        text_append(failure->text, sizeof failure->text, " for this shape");
    if (change->purpose == FOR_FIELD && trc_model_atoms(model) > 2)
        text_append(failure->text, sizeof failure->text, " with %d atoms", trc_model_atoms(model));
    if (change->purpose == FOR_FIELD)
        text_append(failure->text, sizeof failure->text, "; terrace solve reaches %.0f",
                    setting_range(SETTING_SIZE, model, FOR_SOLVE).most);
    return false;
}

static bool read_drawing(ModelChange *change, terrace_model *model, Failure *failure) {
    const bool sized = change->texts[SETTING_SIZE];
    Drawing drawing;
    blame(change, SETTING_SHAPE);
    if (change->mask_rows)
        change->faulty_key = "mask";
    if (!trc_model_has_mask(model))
        return fail(failure, "only a drawn terrace or a dendrite has a mask");
    if (change->mask_rows ? !shape_from_rows(change->mask_rows, change->mask_row_count, model->size,
                                             sized, model->lattice, &drawing, failure)
                          : !shape_file_open(shape_path(change), model->size, sized, model->lattice,
                                             &drawing, failure))
        return false;
    model->mask = drawing.mask;
    model->size = drawing.size;
    memcpy(change->note, drawing.note.text, sizeof change->note);
    return true;
}

/* A saved dendrite keeps its mask for as long as nothing that grew it changes. */
static bool update_mask(ModelChange *change, const terrace_model *before, terrace_model *model,
                        Failure *failure) {
    if (change->mask_rows || shape_path(change))
        return read_drawing(change, model, failure);
    if (model->shape != TERRACE_DRAWN) {
        if (!trc_model_same_terrace(model, before))
            trc_model_grow(model);
        return true;
    }
    blame(change, SETTING_SHAPE);
    if (before->shape != TERRACE_DRAWN && !change->moves_start)
        return fail(failure, "a drawn terrace needs a mask, or a shape file");
    const terrace_model drawn = trc_model_reshaped(before, TERRACE_DRAWN, before->lattice);
    model->mask =
        drawn.size == model->size ? drawn.mask : trc_model_resized(&drawn, 2, model->size).mask;
    return true;
}

static bool check_terrace(ModelChange *change, const terrace_model *model, Failure *failure) {
    terrace_model terrace = *model;
    terrace.start = TERRACE_START_UNIFORM;
    const trc_fault fault = trc_model_fault(&terrace);
    const char *refusal =
        fault.kind == TRC_FAULT_NONE ? size_refusal(&terrace, change->purpose) : fault.reason;
    if (!refusal)
        return true;
    blame(change, change->texts[SETTING_SHAPE] ? SETTING_SHAPE : SETTING_SIZE);
    return fault.has_place
               ? fail(failure, "%s, at site %d,%d", refusal, fault.at[0] + 1, fault.at[1] + 1)
               : fail(failure, "at L=%d, %s", model->size, refusal);
}

static bool read_start(ModelChange *change, const terrace_model *before, terrace_model *model,
                       Failure *failure) {
    const char *text = change->texts[SETTING_START];
    blame(change, SETTING_START);
    if (text || !change->moves_start)
        return start_parse(text ? text : start_text(before).text, model, failure);
    if (model->start == TERRACE_START_POINT)
        model->point = trc_positions_moved(&before->point, before, model);
    return true;
}

bool model_change_apply(ModelChange *change, terrace_model *model, Failure *failure) {
    terrace_model changed = *model;
    if (!read_walk(change, &changed, failure) || !read_shape(change, &changed, failure) ||
        !read_dimension(change, &changed, failure) || !read_size(change, &changed, failure) ||
        !update_mask(change, model, &changed, failure) ||
        !check_terrace(change, &changed, failure) || !read_start(change, model, &changed, failure))
        return false;
    *model = changed;
    return true;
}
