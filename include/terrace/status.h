/* How calls report failure and progress. */
#ifndef TERRACE_STATUS_H
#define TERRACE_STATUS_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Later releases may add values. */
typedef enum {
    TERRACE_OK = 0,
    TERRACE_INVALID,      /* an argument lies outside its stated range */
    TERRACE_TOO_LARGE,    /* the terrace is past this method's size limit */
    TERRACE_NO_MEMORY,    /* an allocation failed */
    TERRACE_CANCELLED,    /* the progress function returned false */
    TERRACE_NOT_CONVERGED /* an iteration missed its tolerance */
} terrace_status;

/* A short reason in English. The string is static. */
const char *terrace_status_text(terrace_status status);

/* Called on the computing thread with the share of the work done, 0 to 1. False cancels. */
typedef bool (*terrace_progress_fn)(double fraction, void *context);

#ifdef __cplusplus
}
#endif

#endif
