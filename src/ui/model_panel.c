#include "ui/model_panel.h"

#include "base/text.h"

static const ModelRow ROWS[MOST_MODEL_ROWS] = {
    {SETTING_DIM, "dimension", .meaning = "1 is a line of sites, 2 a plane"},
    {SETTING_SHAPE, "shape", .meaning = "of the island; e draws your own"},
    {SETTING_SHAPE_SEED, "shape seed", .meaning = "which dendrite"},
    {SETTING_LATTICE, "lattice", .meaning = "4 neighbours, or 6 on a close-packed face"},
    {SETTING_SIZE, "size L", .meaning = "sites across"},
    {SETTING_LES, "barrier les", .meaning = "1 hop in 1 + les gets over the edge"},
    {SETTING_EVAPORATION, "evaporation", .meaning = "sites walked before it; inf for none"},
    {SETTING_ATOMS, "atoms", .meaning = "how many must share a site to nucleate"},
    {SETTING_MODE, "mode", .meaning = "whether the first meeting ends the walk"},
    {SETTING_START, "start", .meaning = "where the atoms are at t = 0"},
};

int model_rows(const Session *session, ModelRow rows[MOST_MODEL_ROWS]) {
    const terrace_model *model = &session->model;
    int count = 0;
    for (int i = 0; i < MOST_MODEL_ROWS; i++) {
        const SettingId setting = ROWS[i].setting;
        if (setting == SETTING_SHAPE_SEED && !trc_shape(model->shape)->grow)
            continue;
        ModelRow *row = &rows[count++];
        *row = ROWS[i];
        row->value = setting_text(setting, session);
        if (setting == SETTING_LES)
            row->value = number_short(model->les, 6);
        if (model->dim == 1 && (setting == SETTING_SHAPE || setting == SETTING_LATTICE))
            row->value = label_of("line");
    }
    return count;
}

Label model_choices(SettingId setting, const terrace_model *model) {
    if (setting != SETTING_SHAPE)
        return setting_choices(setting, model, FOR_SOLVE);
    Label choices = {""};
    for (int shape = 0; shape < TRC_SHAPES; shape++)
        if (shape != TERRACE_DRAWN)
            text_append(choices.text, sizeof choices.text, "%s, ",
                        trc_shape((terrace_shape)shape)->name);
    text_append(choices.text, sizeof choices.text, "or a file");
    return choices;
}
