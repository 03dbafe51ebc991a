#include "physics/limit/quadrature.h"

#include <math.h>

static const double FIRST_NODE = -3.6;  /* time = 3e-18 */
static const double LAST_EXPONENT = 36; /* the slowest eigenmode in range has decayed to 2e-16 */

trc_quadrature trc_quadrature_for(double least_gap, double spacing) {
    trc_quadrature rule = {.spacing = spacing, .count = 1};
    while (trc_quadrature_node(rule, rule.count - 1).time * least_gap < LAST_EXPONENT)
        rule.count++;
    return rule;
}

trc_node trc_quadrature_node(trc_quadrature rule, int index) {
    const double u = FIRST_NODE + rule.spacing * index;
    const double time = exp(u - exp(-u));
    const double weight = rule.spacing * time * (1 + exp(-u));
    return (trc_node){.time = time, .weight = {weight, weight * time}};
}

double trc_quadrature_sum(trc_quadrature rule, double gap, trc_power power) {
    double sum = 0;
    for (int index = 0; index < rule.count; index++) {
        const trc_node node = trc_quadrature_node(rule, index);
        sum += node.weight[power] * exp(-node.time * gap);
    }
    return sum;
}
