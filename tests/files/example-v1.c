/* The chance that a pair nucleates on a square terrace, and how much of it has by step 100. */
#include <stdio.h>

#include <terrace/terrace.h>

int main(void) {
    terrace_model *model = NULL;
    terrace_solution *solution = NULL;
    terrace_simulation *simulation = NULL;

    terrace_status status = terrace_model_alloc(2, 16, 8.0, &model);
    if (status == TERRACE_OK)
        status = terrace_solve(model, NULL, NULL, &solution);
    if (status == TERRACE_OK)
        status = terrace_simulation_alloc(model, &simulation);
    if (status == TERRACE_OK)
        status = terrace_simulation_seek(simulation, 100);

    if (status == TERRACE_OK)
        printf("W = %.6f, and %.6f by step 100\n",
               terrace_solution_total(solution, TERRACE_INTERACTING),
               terrace_simulation_nucleated(simulation));
    else
        fprintf(stderr, "%s\n", terrace_status_text(status));

    terrace_simulation_free(simulation);
    terrace_solution_free(solution);
    terrace_model_free(model);
    return status != TERRACE_OK;
}
