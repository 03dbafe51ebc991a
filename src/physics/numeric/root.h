/* Brent's method from GSL, as one call. */
#ifndef PHYSICS_NUMERIC_ROOT_H
#define PHYSICS_NUMERIC_ROOT_H

#include <terrace/status.h>

typedef struct {
    double lower, upper;
    double absolute, relative; /* tolerances on the root */
} trc_bracket;

/* The function must be finite on the bracket and must not have one sign at both ends: GSL would
 * call its error handler. */
terrace_status trc_root(double (*function)(double x, void *context), void *context,
                        trc_bracket bracket, double *root);

#endif
