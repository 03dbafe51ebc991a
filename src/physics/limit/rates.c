#include "physics/limit/rates.h"

#include <math.h>

#include <gsl/gsl_math.h>

/* In eV/K, from the SI's exact k and e. GSL's constants are older than these. */
static const double BOLTZMANN = 1.380649e-23 / 1.602176634e-19;

double trc_deposition_time(const terrace_model *model, double flux) {
    return 1 / (flux * (double)trc_model_sites(model));
}

double terrace_nucleation_rate(const terrace_solution *solution, terrace_mode mode, double flux,
                               double diffusion) {
    if (solution->model.start != TERRACE_START_STATIONARY)
        return (double)NAN;
    const double deposition = trc_deposition_time(&solution->model, flux);
    const double occupied = 1 / (1 + deposition * diffusion / solution->residence);
    return occupied * solution->total[mode] / deposition;
}

double trc_reduced_rate(const terrace_solution *solution, terrace_mode mode) {
    if (solution->model.start != TERRACE_START_STATIONARY)
        return (double)NAN;
    return gsl_pow_2((double)trc_model_sites(&solution->model)) * solution->residence *
           solution->total[mode];
}

double trc_overestimate(const terrace_solution *solution) {
    return solution->total[TERRACE_NONINTERACTING] / solution->total[TERRACE_INTERACTING];
}

trc_regime trc_regime_of(const terrace_solution *solution, double flux, double diffusion) {
    const terrace_model *model = &solution->model;
    if (isinf(model->les) || solution->residence / diffusion >= trc_deposition_time(model, flux))
        return TRC_REGIME_INFINITE;
    return model->les >= model->size ? TRC_REGIME_STRONG : TRC_REGIME_WEAK;
}

double trc_rate_from_fraction(double fraction, double exposure) {
    return -log1p(-fraction) / exposure;
}

double terrace_barrier_from_les(double les, double temperature, double prefactor_ratio) {
    return BOLTZMANN * temperature * (log1p(les) + log(prefactor_ratio));
}

double terrace_les_from_barrier(double barrier, double temperature, double prefactor_ratio) {
    return expm1(barrier / (BOLTZMANN * temperature) - log(prefactor_ratio));
}
