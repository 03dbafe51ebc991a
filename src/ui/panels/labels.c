#include "ui/panels/labels.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/text.h"

static Label property(const terrace_model *model, SettingId id) {
    switch (id) {
    case SETTING_DIM:
        return label_of("d=%d", model->dim);
    case SETTING_SIZE:
        return label_of("L=%d", model->size);
    case SETTING_LES:
        return label_of("les=%s", number_short(model->les, 4).text);
    case SETTING_MODE:
        return label_of("%s", mode_text(model->mode));
    default:
        return label_of("%s%s", model->start == TERRACE_START_POINT ? "from " : "",
                        start_text(model).text);
    }
}

Label comparison_label(const Session *session, const terrace_model *model) {
    Label label = {""};
    for (SettingId id = SETTING_DIM; id <= SETTING_START; id++) {
        bool varies = false;
        for (int pin = 0; pin < session->view.pin_count; pin++)
            varies |= strcmp(property(&session->view.pins[pin], id).text,
                             property(&session->model, id).text) != 0;
        if (varies)
            text_append(label.text, sizeof label.text, "%s%s", label.text[0] ? " " : "",
                        property(model, id).text);
    }
    return label.text[0] ? label : property(model, SETTING_LES);
}

Line pin_line(int pin) {
    return (Line){(Colour)(ROLE_PIN + pin), DASH_SOLID, (char)('1' + pin)};
}

/* A value in the units of a snapshot's maps, however small. */
static Label probability_label(const trc_snapshot *shot, double value) {
    const double logarithm = log10(value) + shot->log2_scale * log10(2);
    if (!isfinite(logarithm))
        return label_of("0");
    if (logarithm > DBL_MIN_10_EXP)
        return number_short(pow(10, logarithm), 3);
    return label_of("%.2fe%.0f", pow(10, logarithm - floor(logarithm)), floor(logarithm));
}

trc_pair shown_cursor(const State *state) {
    const trc_snapshot *shot = state->live.shot;
    return shot->model.dim == 2
               ? shot->cursor
               : trc_pair_moved(&state->session.view.cursor, &state->session.model, &shot->model);
}

/* The value is the exact one, also where the picture is a two-step mean. */
Label readout_label(const State *state, trc_map_kind kind) {
    const trc_snapshot *shot = state->live.shot;
    const trc_map *map = &shot->maps[kind];
    const trc_pair cursor = shown_cursor(state);
    int cell[2];
    trc_map_cell(kind, shot->model.size, &cursor, cell);
    const Label value = probability_label(shot, map->cells[cell[0] * map->side + cell[1]]);
    if (kind == TRC_MAP_SEPARATION)
        return label_of("p(%d,%d apart) = %s", cell[0] + 1 - shot->model.size,
                        cell[1] + 1 - shot->model.size, value.text);
    if (kind == TRC_MAP_DENSITY)
        return label_of("p(atom 2 on %d,%d) = %s", cell[0] + 1, cell[1] + 1, value.text);
    return label_of("p(%s) = %s", sites_text(&cursor, shot->model.dim).text, value.text);
}

bool shown_pair(const State *state, trc_pair *pair) {
    *pair = state->sample.walker ? state->sample.walk.pair : shown_cursor(state);
    return state->sample.walker || state->session.view.readout;
}

void put_atoms(Canvas *canvas, const int first[2], const int second[2], bool together) {
    const bool crowded = first[0] == second[0] && first[1] == second[1];
    if (together) {
        canvas_put(canvas, first[0], first[1], U'★', badge(ROLE_WALKER));
        return;
    }
    canvas_put(canvas, first[0], first[1], '1', badge(ROLE_ATOM_1));
    canvas_put(canvas, second[0] + crowded, second[1], '2', badge(ROLE_ATOM_2));
}
