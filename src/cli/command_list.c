/* terrace presets and terrace themes: a name and a title on each line. */
#include <unistd.h>

#include "base/text.h"
#include "cli/commands.h"
#include "session/theme.h"

static bool print(FILE *stream, const Request *request, const void *result, Failure *failure) {
    const Catalog *catalog = result;
    (void)request;
    (void)failure;
    for (int i = 0; i < catalog->count; i++) {
        const CatalogEntry *entry = &catalog->entries[i];
        fprintf(stream, "%-14s %s%s\n", entry->name, entry->title,
                entry->built_in ? "" : " (yours)");
    }
    return true;
}

bool command_list(Request *request, Failure *failure) {
    Catalog catalog;
    const Shelf shelf = request->options->command == COMMAND_THEMES ? SHELF_THEMES : SHELF_PRESETS;
    const bool listed = catalog_list(shelf, &catalog, failure);
    catalog_read_titles(shelf, shelf == SHELF_THEMES ? THEME_FORMAT : SESSION_FORMAT, &catalog);
    const bool done = listed && request_print(request, print, &catalog, failure);
    catalog_release(&catalog);
    char folder[PATH_MAX];
    catalog_folder(shelf, folder);
    if (done && folder[0] && isatty(STDOUT_FILENO)) {
        fputs("\nYour own go in ", stderr);
        text_print(stderr, folder);
        fputc('\n', stderr);
    }
    return done;
}
