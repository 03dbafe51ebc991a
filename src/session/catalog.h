/* Presets, themes and tours by name: the built-in ones, and the user's own in
 * $XDG_CONFIG_HOME/terrace/{presets,themes,tours}, which take the place of a namesake. */
#ifndef SESSION_CATALOG_H
#define SESSION_CATALOG_H

#include <limits.h>

#include "base/json_read.h"
#include "session/embedded.h"
#include "session/session.h"

typedef enum { SHELF_PRESETS, SHELF_THEMES, SHELF_TOURS } Shelf;

/* In the order in which they are listed. */
typedef enum { CATALOG_PAPER, CATALOG_TEACHING, CATALOG_BEYOND, CATALOG_OWN } CatalogGroup;

/* A heading for the group's presets. */
const char *catalog_group_title(CatalogGroup group);

typedef struct {
    char name[NAME_CAPACITY];
    const EmbeddedFile *built_in; /* NULL for the user's own */
    char file[NAME_CAPACITY];     /* within the user's folder */
    char title[NAME_CAPACITY];    /* this and the group are set by catalog_read_titles */
    CatalogGroup group;
} CatalogEntry;

typedef struct {
    int count;
    CatalogEntry *entries; /* in natural order: fig2 before fig10 */
} Catalog;

/* Release the catalog whether or not this succeeds. */
bool catalog_list(Shelf shelf, Catalog *catalog, Failure *failure);
void catalog_release(Catalog *catalog);

/* Gives each entry its group and its printable title, or in its place what is wrong with the file.
 * Then sorts by group. */
void catalog_read_titles(Shelf shelf, JsonFormat format, Catalog *catalog);

/* Empty if there is no home folder. */
void catalog_folder(Shelf shelf, char folder[PATH_MAX]);

/* A parsed file. */
typedef struct {
    cJSON *root;
    bool built_in;
    char source[PATH_MAX];    /* for messages */
    char name[NAME_CAPACITY]; /* without folder or ".json" */
} Document;

/* A file of this path if there is one ("-" is standard input), or else an entry of this name. */
bool catalog_open(Shelf shelf, const char *name, JsonFormat format, Document *document,
                  Failure *failure);
bool catalog_open_named(Shelf shelf, const char *name, JsonFormat format, Document *document,
                        Failure *failure);

/* Returns `understood`. When that is false, the failure gains the document's source. */
bool document_close(Document *document, bool understood, Failure *failure);

#endif
