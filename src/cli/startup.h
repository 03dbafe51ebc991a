/* Undoes what OpenMP and OpenBLAS do to the process while they are loaded, before main. */
#ifndef CLI_STARTUP_H
#define CLI_STARTUP_H

/* Under OMP_PROC_BIND, OpenMP binds the main thread to one core, and every thread that it starts
 * would inherit that. This gives back the cores that the process began with. */
void startup_restore_cores(void);

#endif
