/* terrace presets and terrace themes: a name and a title on each line. */
#include <unistd.h>

#include "base/text.h"
#include "cli/commands.h"
#include "session/theme.h"

static Shelf shelf_of(const Request *request) {
    return request->options->command == COMMAND_THEMES ? SHELF_THEMES : SHELF_PRESETS;
}

static bool print(FILE *stream, const Request *request, const void *result, Failure *failure) {
    const Catalog *catalog = result;
    const Shelf shelf = shelf_of(request);
    (void)failure;
    for (int i = 0; i < catalog->count; i++) {
        const CatalogEntry *entry = &catalog->entries[i];
        char title[512];
        catalog_describe(shelf, entry, shelf == SHELF_THEMES ? THEME_FORMAT : SESSION_FORMAT, title,
                         sizeof title);
        fprintf(stream, "%-14s %s%s\n", entry->name, title, entry->built_in ? "" : " (yours)");
    }
    return true;
}

bool command_list(Request *request, Failure *failure) {
    Catalog catalog;
    const bool done = catalog_list(shelf_of(request), &catalog, failure) &&
                      request_print(request, print, &catalog, failure);
    catalog_release(&catalog);
    char folder[PATH_MAX];
    catalog_folder(shelf_of(request), folder);
    if (done && folder[0] && isatty(STDOUT_FILENO)) {
        fputs("\nYour own go in ", stderr);
        text_print(stderr, folder);
        fputc('\n', stderr);
    }
    return done;
}
