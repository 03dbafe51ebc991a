/* 1/x = sum_i weight_i exp(-time_i x), and 1/x^2 with weight_i time_i. Here x is the gap of an
 * eigenmode of all the atoms. An exponential factorises over atoms and axes, which 1/x does not. */
#ifndef PHYSICS_LIMIT_QUADRATURE_H
#define PHYSICS_LIMIT_QUADRATURE_H

/* The power of 1/x: a sum over time, or a sum weighted by time. */
typedef enum { TRC_TOTAL, TRC_MOMENT, TRC_POWERS } trc_power;

/* The trapezoid rule in u, where time = exp(u - e^-u). */
typedef struct {
    double spacing; /* in u */
    int count;
} trc_quadrature;

typedef struct {
    double time;
    double weight[TRC_POWERS];
} trc_node;

/* Good to about 1e-13 for each x alone. A sum in which the eigenmodes cancel needs a finer one. */
#define TRC_USUAL_SPACING 0.3

/* A rule for every x from least_gap to 2. */
trc_quadrature trc_quadrature_for(double least_gap, double spacing);

/* The times rise with the index. */
trc_node trc_quadrature_node(trc_quadrature rule, int index);

/* What the rule makes of an eigenmode with this gap, whether or not the gap is within its range. */
double trc_quadrature_sum(trc_quadrature rule, double gap, trc_power power);

#endif
