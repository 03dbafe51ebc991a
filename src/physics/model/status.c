#include <terrace/status.h>

const char *terrace_status_text(terrace_status status) {
    switch (status) {
    case TERRACE_OK:
        return "no error";
    case TERRACE_INVALID:
        return "a value is outside its range";
    case TERRACE_TOO_LARGE:
        return "the terrace is too large for this method";
    case TERRACE_NO_MEMORY:
        return "out of memory";
    case TERRACE_CANCELLED:
        return "cancelled";
    case TERRACE_NOT_CONVERGED:
        return "the iteration did not converge";
    }
    return "unknown status";
}
