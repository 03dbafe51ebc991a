/* The problem: a terrace, its edge barrier, and how the two atoms start and interact. */
#ifndef TERRACE_MODEL_H
#define TERRACE_MODEL_H

#include <terrace/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct terrace_model terrace_model;

typedef enum {
    TERRACE_INTERACTING,   /* the first meeting nucleates and ends the walk */
    TERRACE_NONINTERACTING /* every meeting is counted and the walk goes on: mean-field theory */
} terrace_mode;

typedef enum {
    TERRACE_START_STATIONARY, /* one atom from the steady density, the other just landed */
    TERRACE_START_UNIFORM,    /* both just landed */
    TERRACE_START_POINT       /* both on given sites */
} terrace_start;

/* A terrace of size^dim sites, dim 1 or 2, size from 2. The Ehrlich-Schwoebel length les is 0 to
 * 1e15, or INFINITY. The atoms interact and have the stationary start. The caller frees *model. */
terrace_status terrace_model_alloc(int dim, int size, double les, terrace_model **model);
void terrace_model_free(terrace_model *model);

/* A setter that fails leaves the model as it was. */
terrace_status terrace_model_set_mode(terrace_model *model, terrace_mode mode);

/* For a point start, sites holds 2 dim coordinates counted from 1: {m, n} or {x1, y1, x2, y2}.
 * The other starts ignore it. */
terrace_status terrace_model_set_start(terrace_model *model, terrace_start start, const int *sites);

#ifdef __cplusplus
}
#endif

#endif
