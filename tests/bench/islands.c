/* Speed of infer on a table. `islands table` prints the manual's simulated table instead. */
#include <gsl/gsl_math.h>
#include <stdio.h>
#include <string.h>

#include "base/threads.h"
#include "support/deposition.h"
#include "support/models.h"
#include "support/program.h"

static void print_manuals_table(void) {
    enum { ISLANDS = 100 };
    const double spacing = 0.289;
    gsl_rng *generator = seeded_generator(2002);
    puts("Simulated, not measured: round islands behind a barrier of 0.07 eV\n"
         "Temperature (K),Radius (nm),Islands,Covered");
    for (int row = 0; row < 18; row++) {
        const int series = row / 6;
        const double temperature = 110 + 20 * series;
        const double thermal = 8.617333262e-5 * temperature;
        const double radius = pow(1.62, series) * (1.1 + 0.28 * (row % 6));
        const Deposition deposition = {
            .sites = (int)lround(M_PI * gsl_pow_2(radius / spacing) / (sqrt(3) / 2)),
            .grown_from = 0.5,
            .flux = 0.05,
            .dose = 0.2,
            .hop_rate = 1e11 * exp(-0.1 / thermal),
            .les = expm1(0.07 / thermal)};
        printf("%.0f,%.2f,%d,%d\n", temperature, radius, ISLANDS,
               count_covered_islands(&deposition, ISLANDS, generator));
    }
    gsl_rng_free(generator);
}

static double seconds_to_fit(int islands, const char *flags) {
    gsl_rng *generator = seeded_generator(1);
    FILE *table = fopen("a.csv", "w");
    require(table);
    fputs("sites,covered\n", table);
    for (int i = 0; i < islands; i++) {
        const double sites = 100 * pow(4000, gsl_rng_uniform(generator));
        fprintf(table, "%.1f,%d\n", sites,
                gsl_rng_uniform(generator) < -expm1(-gsl_pow_2(sites / 6000)));
    }
    fclose(table);
    gsl_rng_free(generator);
    const double begin = seconds_now();
    output_of(format_text(
        "terrace infer a.csv --flux 0.01 --dose 0.1 --diffusion 1e9 --temperature 200 %s "
        ">/dev/null",
        flags));
    return seconds_now() - begin;
}

int main(int count, char **words) {
    if (count > 1 && strcmp(words[1], "table") == 0) {
        print_manuals_table();
        return 0;
    }
    if (scratch_set_up(NULL) != 0)
        return 1;
    puts("infer on islands of 100 to 400,000 sites, one to a row; seconds, whole process\n"
         "     rows      fixed    growing    as JSON");
    for (int islands = 1000; islands <= 1000000; islands *= 10)
        printf("%9d %10.2f %10.2f %10.2f\n", islands, seconds_to_fit(islands, ""),
               seconds_to_fit(islands, "--grown-from 0"), seconds_to_fit(islands, "--format json"));
    return scratch_tear_down(NULL);
}
