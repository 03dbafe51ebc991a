#include "physics/numeric/root.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>

enum { MAX_ITERATIONS = 200 };

terrace_status trc_root(double (*function)(double x, void *context), void *context,
                        trc_bracket bracket, double *root) {
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    if (!solver)
        return TERRACE_NO_MEMORY;
    gsl_function callback = {function, context};
    terrace_status status = TERRACE_NOT_CONVERGED;
    bool sound = gsl_root_fsolver_set(solver, &callback, bracket.lower, bracket.upper) == 0;
    for (int i = 0; sound && status != TERRACE_OK && i < MAX_ITERATIONS; i++) {
        sound = gsl_root_fsolver_iterate(solver) == GSL_SUCCESS;
        const double lower = gsl_root_fsolver_x_lower(solver);
        const double upper = gsl_root_fsolver_x_upper(solver);
        *root = gsl_root_fsolver_root(solver);
        if (sound && (lower == upper || gsl_root_test_interval(lower, upper, bracket.absolute,
                                                               bracket.relative) == GSL_SUCCESS))
            status = TERRACE_OK;
    }
    gsl_root_fsolver_free(solver);
    return status;
}
