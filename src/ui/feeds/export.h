/* One file to write: a session as JSON, or as a picture. */
#ifndef UI_FEEDS_EXPORT_H
#define UI_FEEDS_EXPORT_H

#include "base/output.h"
#include "paint/vector/picture.h"
#include "results/simulator.h"
#include "session/session_file.h"

typedef struct Export {
    Session session;
    char path[PATH_MAX];
    OutputPolicy policy;
    FieldChoice field;
    bool has_field;  /* without one, JSON holds the session alone */
    Picture picture; /* prepared; its format is NULL for JSON */
    Theme theme;
    Failure failure; /* why it was not written */
    struct Export *next;
} Export;

/* Computes what the file needs, and writes it whole or not at all. */
bool export_write(Export *export, Simulator *simulator, trc_progress progress);

/* Frees it, and returns the next. */
Export *export_free(Export *export);

#endif
