/* One barrier at every temperature: ln(1 + les) = energy/kT - ln(nu'/nu). */
#ifndef PHYSICS_ISLANDS_BARRIER_LAW_H
#define PHYSICS_ISLANDS_BARRIER_LAW_H

#include <math.h>

#include <terrace/rates.h>

#include "physics/islands/counts.h"

typedef struct {
    double energy, log_ratio;
} trc_barrier_law;

/* kT in eV. Without a temperature it is 1, so that energies are in units of kT. */
static inline double trc_thermal_energy(double temperature) {
    return isnan(temperature) ? 1 : terrace_barrier_from_les(0, temperature, M_E);
}

/* The model has no edge that is easier to cross than the terrace, so les stops at 0. */
static inline double trc_barrier_law_les(trc_barrier_law law, double temperature) {
    const double les = expm1(law.energy / trc_thermal_energy(temperature) - law.log_ratio);
    return les < 1e-14 ? 0 : les;
}

/* The law under which the least ln(1 + les) among a table's temperatures is u. */
static inline trc_barrier_law trc_barrier_law_from_least(double u, double log_ratio,
                                                         const trc_count_totals *totals) {
    const double temperature = u + log_ratio > 0 ? totals->hottest : totals->coldest;
    return (trc_barrier_law){(u + log_ratio) * trc_thermal_energy(temperature), log_ratio};
}

/* The law that has this les at every temperature. */
static inline trc_barrier_law trc_barrier_law_constant(double les) {
    return (trc_barrier_law){.energy = 0, .log_ratio = -log1p(les)};
}

#endif
