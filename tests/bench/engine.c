/* Speed of the stencil, of solve and of seek. `bench stencil`, `solve` or `seek` runs one part. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <terrace/terrace.h>

#include "physics/evolve/stencil.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
enum { REPEATS = 5 };

typedef struct {
    int dim, size;
    double les;
    int64_t t;
} Case;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void must(terrace_status status) {
    if (status == TERRACE_OK)
        return;
    fprintf(stderr, "bench: %s\n", terrace_status_text(status));
    exit(EXIT_FAILURE);
}

static terrace_model model_of(Case problem) {
    return (terrace_model){.dim = problem.dim, .size = problem.size, .les = problem.les};
}

static double seek_seconds(Case problem, terrace_method method, int repeats) {
    const terrace_model model = model_of(problem);
    terrace_simulation *simulation = NULL;
    must(terrace_simulation_alloc(&model, &simulation));
    terrace_simulation_set_method(simulation, method);
    double best = HUGE_VAL;
    for (int i = 0; i < repeats; i++) {
        must(terrace_simulation_seek(simulation, 0));
        const double begin = now();
        must(terrace_simulation_seek(simulation, problem.t));
        best = fmin(best, now() - begin);
    }
    terrace_simulation_free(simulation);
    return best;
}

/* The same fields, threads and passes as stepping, but with memcpy for the stencil. */
static double copy_seconds(Case problem) {
    const terrace_model model = model_of(problem);
    trc_lattice lattice;
    trc_field fields[2];
    must(trc_lattice_init(&lattice, &model));
    if (!trc_field_init(&fields[0], &lattice) || !trc_field_init(&fields[1], &lattice))
        must(TERRACE_NO_MEMORY);
    double best = HUGE_VAL;
    for (int i = 0; i < REPEATS; i++) {
        const double begin = now();
        for (int64_t t = 0; t < problem.t; t++) {
            TRC_PARALLEL_ROWS(&lattice)
            for (size_t site = 0; site < lattice.sites; site++)
                memcpy(trc_field_row(&fields[t % 2], &lattice, site),
                       trc_field_row(&fields[1 - t % 2], &lattice, site),
                       lattice.sites * sizeof(double));
        }
        best = fmin(best, now() - begin);
    }
    trc_field_release(&fields[0]);
    trc_field_release(&fields[1]);
    trc_lattice_release(&lattice);
    return best;
}

static void bench_stencil(void) {
    static const Case CASES[] = {{1, 100, 8, 20000}, {1, 1000, 8, 1000}, {1, 2048, 8, 100},
                                 {2, 24, 8, 1000},   {2, 40, 8, 200},    {2, 64, 8, 20}};
    printf("Stencil (%s), millions of cell updates per second, best of %d\n",
           trc_stencil_instruction_set(), REPEATS);
    printf("  d     L    stencil  memory copy  ratio\n");
    for (size_t i = 0; i < COUNT(CASES); i++) {
        const double updates = pow(CASES[i].size, 2 * CASES[i].dim) * (double)CASES[i].t / 1e6;
        const double stencil = updates / seek_seconds(CASES[i], TERRACE_METHOD_STEP, REPEATS);
        const double copy = updates / copy_seconds(CASES[i]);
        printf("%3d %5d %10.0f %12.0f %6.2f\n", CASES[i].dim, CASES[i].size, stencil, copy,
               stencil / copy);
    }
}

static void bench_solve(void) {
    static const Case CASES[] = {{1, 256, 8, 0}, {1, 1024, 8, 0}, {1, 4096, 8, 0}, {2, 40, 8, 0},
                                 {2, 128, 8, 0}, {2, 256, 8, 0},  {2, 512, 8, 0},  {2, 1024, 8, 0}};
    printf("Solve at les = 8, seconds\n  d     L      solve\n");
    for (size_t i = 0; i < COUNT(CASES); i++) {
        const terrace_model model = model_of(CASES[i]);
        terrace_solution *solution = NULL;
        const double begin = now();
        must(terrace_solve(&model, NULL, NULL, &solution));
        printf("%3d %5d %10.4f\n", model.dim, model.size, now() - begin);
        terrace_solution_free(solution);
    }
}

static void bench_seek(void) {
    static const Case CASES[] = {{1, 100, 8, 5000},        {1, 256, 8, 20000},
                                 {1, 512, 8, 20000},       {2, 16, HUGE_VAL, 20000},
                                 {2, 24, HUGE_VAL, 20000}, {2, 32, HUGE_VAL, 20000}};
    printf("Seek, seconds\n  d     L   les      t       step       auto  ratio   t = 1e12\n");
    for (size_t i = 0; i < COUNT(CASES); i++) {
        Case problem = CASES[i];
        const double step = seek_seconds(problem, TERRACE_METHOD_STEP, 1);
        const double fast = seek_seconds(problem, TERRACE_METHOD_AUTO, 2);
        problem.t = TRC_MAX_TIME;
        printf("%3d %5d %5g %6ld %10.4f %10.4f %6.1f %10.4f\n", problem.dim, problem.size,
               problem.les, (long)CASES[i].t, step, fast, step / fast,
               seek_seconds(problem, TERRACE_METHOD_AUTO, 1));
    }
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } PARTS[] = {{"stencil", bench_stencil}, {"solve", bench_solve}, {"seek", bench_seek}};
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (size_t i = 0; i < COUNT(PARTS); i++)
        if (argc < 2 || strcmp(argv[1], PARTS[i].name) == 0)
            PARTS[i].run();
    return EXIT_SUCCESS;
}
