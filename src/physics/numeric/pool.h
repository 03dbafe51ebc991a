/* One owner for the many blocks of memory that a computation needs until it ends. */
#ifndef PHYSICS_NUMERIC_POOL_H
#define PHYSICS_NUMERIC_POOL_H

#include <stddef.h>

#include <terrace/status.h>

/* It starts as {0}, and is for one thread. */
typedef struct {
    struct trc_pool_entry *newest;
    terrace_status status; /* TERRACE_NO_MEMORY from the first failure on */
} trc_pool;

/* Each returns NULL when memory runs out, so one look at the status may follow several calls.
 * The first takes over a block that free() can release, or NULL. The others give zeroed blocks. */
void *trc_pool_keep(trc_pool *pool, void *block);
void *trc_pool_array(trc_pool *pool, size_t count, size_t size);
double *trc_pool_doubles(trc_pool *pool, size_t count);

void trc_pool_release(trc_pool *pool);

#endif
