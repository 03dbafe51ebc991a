/* 1/x = sum_i weight_i exp(-time_i x), and 1/x^2 with weight_i time_i, for every gap x of the
 * pair but the slowest. An exponential factorises over the coordinates, which 1/x does not. */
#ifndef PHYSICS_LIMIT_QUADRATURE_H
#define PHYSICS_LIMIT_QUADRATURE_H

#include "physics/limit/modes.h"

enum { TRC_MAX_NODES = 128 };

typedef struct {
    int count;
    double time[TRC_MAX_NODES];
    double weight[TRC_MAX_NODES];
} trc_quadrature;

/* The power of 1/x: a sum over time, or a sum weighted by time. */
typedef enum { TRC_TOTAL, TRC_MOMENT, TRC_POWERS } trc_power;

void trc_quadrature_init(trc_quadrature *rule, const terrace_model *model, const trc_modes *modes);

static inline double trc_node_weight(const trc_quadrature *rule, int node, trc_power power) {
    return rule->weight[node] * (power == TRC_MOMENT ? rule->time[node] : 1);
}

/* What the rule makes of a mode with this gap, whether or not the gap is within its range. */
double trc_quadrature_sum(const trc_quadrature *rule, double gap, trc_power power);

#endif
