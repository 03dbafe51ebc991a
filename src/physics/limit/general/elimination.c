/* Nested dissection (George). A row of the lattice parts the sites on its two sides, so these are
 * eliminated first and apart, and the row last. The factor then has about N log N entries. */
#include "physics/limit/general/factor.h"

#include <limits.h>
#include <string.h>

#include <gsl/gsl_math.h>

enum { NONE = -1 };

/* The lattice's rows have a constant x, y or, on the triangular lattice, x + y. No hop changes one
 * of these by more than 1. */
static int row_of(const trc_geometry *geometry, int site, int family) {
    int at[TRC_MAX_DIM];
    trc_geometry_coordinates(geometry, site, at);
    return family < TRC_MAX_DIM ? at[family] : at[0] + at[1];
}

typedef struct {
    int first, count; /* a stretch of the order */
} Part;

typedef struct {
    int family, row;
} Cut;

/* The row with the fewest sites for the balance that it gives. `tally` has room for every row. */
static Cut best_cut(const trc_geometry *geometry, const int *sites, int count, int *tally) {
    Cut best = {0};
    double least_cost = HUGE_VAL;
    for (int family = 0; family < geometry->directions / 2; family++) {
        int lowest = INT_MAX;
        int highest = 0;
        for (int i = 0; i < count; i++) {
            const int row = row_of(geometry, sites[i], family);
            tally[row]++;
            lowest = GSL_MIN(lowest, row);
            highest = GSL_MAX(highest, row);
        }
        for (int row = lowest, below = 0; row <= highest; row++) {
            const double cost = tally[row] / ((below + 0.5) * (count - below - tally[row] + 0.5));
            if (cost < least_cost) {
                least_cost = cost;
                best = (Cut){.family = family, .row = row};
            }
            below += tally[row];
            tally[row] = 0;
        }
    }
    return best;
}

/* Moves the sites on one side of the cut to the front, and returns how many they are. */
static int gather_side(const trc_geometry *geometry, Cut cut, int side, int *sites, int count) {
    int gathered = 0;
    for (int i = 0; i < count; i++)
        if (side * (row_of(geometry, sites[i], cut.family) - cut.row) > 0) {
            const int site = sites[i];
            sites[i] = sites[gathered];
            sites[gathered++] = site;
        }
    return gathered;
}

static terrace_status dissect(trc_elimination *order, trc_pool *pool) {
    const trc_geometry *geometry = order->geometry;
    Part *pending = trc_pool_array(pool, (size_t)order->sites, sizeof *pending);
    int *tally = trc_pool_array(pool, 2 * (size_t)geometry->size, sizeof *tally);
    if (pool->status != TERRACE_OK)
        return pool->status;
    for (int site = 0; site < order->sites; site++)
        order->site[site] = site;
    int waiting = 0;
    if (geometry->dim > 1) /* the line's own order is the best */
        pending[waiting++] = (Part){0, order->sites};
    while (waiting > 0) {
        Part rest = pending[--waiting];
        const Cut cut = best_cut(geometry, order->site + rest.first, rest.count, tally);
        for (int side = -1; side <= 1; side += 2) {
            const int count =
                gather_side(geometry, cut, side, order->site + rest.first, rest.count);
            if (count > 2)
                pending[waiting++] = (Part){rest.first, count};
            rest = (Part){rest.first + count, rest.count - count};
        }
    }
    for (int rank = 0; rank < order->sites; rank++)
        order->rank[order->site[rank]] = rank;
    return TERRACE_OK;
}

/* A row has an entry in each column on the way up the elimination tree from its neighbours (Liu).
 * This builds the tree as it goes. It counts the entries of each row and column, or with `fill`
 * writes them, using the counts as cursors. */
static void visit_entries(const trc_elimination *order, bool fill, int *parent, int *visited,
                          int *in_column) {
    const trc_geometry *geometry = order->geometry;
    int entries = 0;
    for (int row = 0; row < order->sites; row++) {
        parent[row] = NONE;
        visited[row] = row;
        for (int direction = 0; direction < geometry->directions; direction++) {
            const int other =
                geometry->neighbours[order->site[row] * geometry->directions + direction];
            int column = other == TRC_OFF_TERRACE ? row : order->rank[other];
            for (; column < row && visited[column] != row; column = parent[column], entries++) {
                visited[column] = row;
                parent[column] = parent[column] == NONE ? row : parent[column];
                const int entry = in_column[column]++;
                if (!fill)
                    continue;
                order->row[entry] = row;
                order->row_column[entries] = column;
                order->row_entry[entries] = entry;
            }
        }
        order->row_start[row + 1] = entries;
    }
}

static terrace_status find_entries(trc_elimination *order, trc_pool *pool) {
    const size_t sites = (size_t)order->sites;
    int *parent = trc_pool_array(pool, sites, sizeof(int));
    int *visited = trc_pool_array(pool, sites, sizeof(int));
    int *in_column = trc_pool_array(pool, sites, sizeof(int));
    if (pool->status != TERRACE_OK)
        return pool->status;
    visit_entries(order, false, parent, visited, in_column);
    for (size_t column = 0; column < sites; column++)
        order->column_start[column + 1] = order->column_start[column] + in_column[column];
    const size_t entries = trc_elimination_entries(order);
    order->row = trc_pool_array(pool, entries, sizeof(int));
    order->row_column = trc_pool_array(pool, entries, sizeof(int));
    order->row_entry = trc_pool_array(pool, entries, sizeof(int));
    memcpy(in_column, order->column_start, sites * sizeof *in_column);
    if (pool->status == TERRACE_OK)
        visit_entries(order, true, parent, visited, in_column);
    return pool->status;
}

terrace_status trc_elimination_init(trc_elimination *order, trc_pool *pool,
                                    const trc_geometry *geometry) {
    const size_t sites = (size_t)geometry->sites;
    *order = (trc_elimination){.geometry = geometry,
                               .sites = geometry->sites,
                               .site = trc_pool_array(pool, sites, sizeof(int)),
                               .rank = trc_pool_array(pool, sites, sizeof(int)),
                               .column_start = trc_pool_array(pool, sites + 1, sizeof(int)),
                               .row_start = trc_pool_array(pool, sites + 1, sizeof(int))};
    const terrace_status status = dissect(order, pool);
    return status == TERRACE_OK ? find_entries(order, pool) : status;
}
