#include "cli/sweep_plan.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum { MAX_ROWS = 100000 };

/* Without its flag, a list holds the one default. */
static bool read_list(const Request *request, SettingId id, NumberList *list, Failure *failure) {
    const char *given = request->options->given[id];
    const Label fallback = setting_text(id, &request->session);
    return parse_list(given ? given : fallback.text,
                      setting_range(id, &request->session.model, FOR_SOLVE), list, failure) ||
           fail_at(failure, "%s", option_flag((int)id));
}

static bool read_lengths(const Request *request, NumberList *lengths, Failure *failure) {
    const bool in_energy = request->options->given[SETTING_BARRIER];
    if (!read_list(request, in_energy ? SETTING_BARRIER : SETTING_LES, lengths, failure))
        return false;
    Units units = request->session.units;
    for (int i = 0; in_energy && i < lengths->count; i++) {
        units.barrier = lengths->values[i];
        if (!units_les(&units, &lengths->values[i], failure))
            return fail_at(failure, "--barrier");
    }
    return true;
}

/* A shape file is read for each size, since a picture is sampled anew. */
static bool make_terrace(const Request *request, double size, double atoms, terrace_model *model,
                         Failure *failure) {
    const Options *options = request->options;
    const Label size_text = number_exact(size);
    const Label atoms_text = number_exact(atoms);
    ModelChange change = {.purpose = FOR_SOLVE};
    memcpy(change.texts, options->given, sizeof change.texts);
    change.texts[SETTING_SIZE] = options->given[SETTING_SIZE] ? size_text.text : NULL;
    change.texts[SETTING_ATOMS] = atoms_text.text;
    change.texts[SETTING_LES] = change.texts[SETTING_EVAPORATION] = NULL;
    *model = request->session.model;
    if (request_change_model(options, &change, model, failure))
        return true;
    if (change.faulty == SETTING_START)
        text_append(failure->text, sizeof failure->text, " at L=%s", size_text.text);
    return false;
}

bool sweep_plan_read(const Request *request, SweepPlan *plan, Failure *failure) {
    NumberList sizes;
    NumberList atoms;
    if (!read_list(request, SETTING_SIZE, &sizes, failure) ||
        !read_list(request, SETTING_ATOMS, &atoms, failure) ||
        !read_list(request, SETTING_EVAPORATION, &plan->evaporations, failure) ||
        !read_lengths(request, &plan->lengths, failure))
        return false;
    const int terraces = sizes.count * atoms.count;
    const double rows = (double)terraces * plan->evaporations.count * plan->lengths.count;
    if (rows > MAX_ROWS)
        return fail(failure, "these lists make %.0f rows: the limit is %d", rows, MAX_ROWS);
    plan->rows = (size_t)rows;
    plan->terraces = calloc((size_t)terraces, sizeof *plan->terraces);
    if (!plan->terraces)
        return fail_memory(failure);
    for (int i = 0; i < terraces; i++)
        if (!make_terrace(request, sizes.values[i / atoms.count], atoms.values[i % atoms.count],
                          &plan->terraces[i], failure))
            return false;
    return true;
}

terrace_model sweep_plan_model(const SweepPlan *plan, size_t row) {
    const size_t lengths = (size_t)plan->lengths.count;
    const size_t evaporations = (size_t)plan->evaporations.count;
    terrace_model model = plan->terraces[row / lengths / evaporations];
    model.evaporation = plan->evaporations.values[row / lengths % evaporations];
    model.les = plan->lengths.values[row % lengths];
    return model;
}
