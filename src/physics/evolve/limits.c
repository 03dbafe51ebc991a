#include "physics/evolve/limits.h"

typedef struct {
    int size;
    const char *reason;
} Limit;

#define LIMIT(size, subject)                                                                       \
    { size, "the field of " subject " stops at L = " #size }

static Limit limit_of(const terrace_model *model) {
    /* [atoms - 2][dim - 1] */
    static const Limit LIMITS[TRC_MAX_FIELD_ATOMS - 1][TRC_MAX_DIM] = {
        {LIMIT(2048, "two atoms on a line"), LIMIT(128, "two atoms in d=2")},
        {LIMIT(256, "three atoms on a line"), LIMIT(24, "three atoms in d=2")}};
    const int atoms = trc_model_atoms(model);
    if (atoms > TRC_MAX_FIELD_ATOMS)
        return (Limit){0, "the field of four atoms or more has too many dimensions to hold"};
    return LIMITS[atoms - TRC_MIN_ATOMS][model->dim - 1];
}

int trc_largest_field_size(const terrace_model *model) {
    return limit_of(model).size;
}

const char *trc_field_refusal(const terrace_model *model) {
    const Limit limit = limit_of(model);
    return model->size > limit.size ? limit.reason : NULL;
}
