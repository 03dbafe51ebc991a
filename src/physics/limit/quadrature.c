/* The trapezoid rule on 1/x = integral exp(-s x) ds, with s = exp(u - e^-u). */
#include "physics/limit/quadrature.h"

#include <math.h>

static const double SPACING = 0.3;
static const double FIRST_NODE = -3.3;  /* s = 6e-14 */
static const double LAST_EXPONENT = 36; /* the slowest mode in range has decayed to 2e-16 */

void trc_quadrature_init(trc_quadrature *rule, const terrace_model *model, const trc_modes *modes) {
    const double least_gap = modes->gap[0] + (modes->gap[1] - modes->gap[0]) / (2 * model->dim);
    rule->count = 0;
    for (double time = 0; time * least_gap < LAST_EXPONENT && rule->count < TRC_MAX_NODES;) {
        const double u = FIRST_NODE + SPACING * rule->count;
        time = exp(u - exp(-u));
        rule->time[rule->count] = time;
        rule->weight[rule->count++] = SPACING * time * (1 + exp(-u));
    }
}

double trc_quadrature_sum(const trc_quadrature *rule, double gap, trc_power power) {
    double sum = 0;
    for (int node = 0; node < rule->count; node++)
        sum += trc_node_weight(rule, node, power) * exp(-rule->time[node] * gap);
    return sum;
}
