#include "session/footprint.h"

#include "base/memory.h"
#include "base/values.h"
#include "physics/evolve/snapshot.h"

uint64_t memory_for_field(const terrace_model *model) {
    return terrace_simulation_bytes(model) + 2 * trc_snapshot_bytes(model);
}

static Label amount(uint64_t bytes) {
    const double megabytes = (double)bytes / 1e6;
    return megabytes < 1000 ? label_of("%.0f MB", megabytes) : label_of("%.1f GB", megabytes / 1e3);
}

bool memory_check(const terrace_model *model, uint64_t needed, uint64_t freed, Failure *failure) {
    const uint64_t trifle = 4 << 20; /* not worth reading a dozen files for */
    if (needed <= freed + trifle)
        return true;
    const uint64_t available = memory_available("") + freed;
    return needed <= available ||
           fail_system(failure, "d=%d, L=%d needs %s of memory, and %s is available", model->dim,
                       model->size, amount(needed).text, amount(available).text);
}
