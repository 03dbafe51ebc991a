#include "session/catalog.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/input.h"
#include "base/text.h"

static const char *const FOLDERS[] = {"presets", "themes", "tours"};
static const char *const NOUNS[] = {"preset", "theme", "tour"};
static const char EXTENSION[] = ".json";

void catalog_folder(Shelf shelf, char folder[PATH_MAX]) {
    const char *configuration = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");
    folder[0] = '\0';
    /* The XDG specification has a relative path ignored. */
    if (configuration && configuration[0] == '/')
        snprintf(folder, PATH_MAX, "%s/terrace/%s", configuration, FOLDERS[shelf]);
    else if (home && home[0])
        snprintf(folder, PATH_MAX, "%s/.config/terrace/%s", home, FOLDERS[shelf]);
}

static void name_of_file(const char *path, char name[NAME_CAPACITY]) {
    text_copy_printable(name, NAME_CAPACITY, path + path_folder_length(path));
    if (text_ends_with(name, EXTENSION))
        name[strlen(name) - strlen(EXTENSION)] = '\0';
}

static CatalogEntry *find(const Catalog *catalog, const char *name) {
    for (int i = 0; i < catalog->count; i++)
        if (word_matches(catalog->entries[i].name, name))
            return &catalog->entries[i];
    return NULL;
}

static bool add(Catalog *catalog, const char *file, const EmbeddedFile *built_in) {
    CatalogEntry entry = {.built_in = built_in};
    name_of_file(file, entry.name);
    if (!built_in)
        snprintf(entry.file, sizeof entry.file, "%s", file);
    CatalogEntry *namesake = find(catalog, entry.name);
    if (namesake && namesake->built_in) {
        *namesake = entry;
        return true;
    }
    CatalogEntry *grown = realloc(catalog->entries, ((size_t)catalog->count + 1) * sizeof *grown);
    if (!grown)
        return false;
    grown[catalog->count++] = entry;
    catalog->entries = grown;
    return true;
}

static int compare_entries(const void *a, const void *b) {
    const CatalogEntry *earlier = a;
    const CatalogEntry *later = b;
    if (earlier->group != later->group)
        return earlier->group < later->group ? -1 : 1;
    const char *first = earlier->name;
    const char *second = later->name;
    const size_t letters = strcspn(first, "0123456789");
    if (letters == strcspn(second, "0123456789") && strncmp(first, second, letters) == 0) {
        const long left = strtol(first + letters, NULL, 10);
        const long right = strtol(second + letters, NULL, 10);
        if (left != right)
            return left < right ? -1 : 1;
    }
    return strcmp(first, second);
}

static void sort(Catalog *catalog) {
    if (catalog->entries)
        qsort(catalog->entries, (size_t)catalog->count, sizeof *catalog->entries, compare_entries);
}

bool catalog_list(Shelf shelf, Catalog *catalog, Failure *failure) {
    bool whole = true;
    *catalog = (Catalog){0};
    for (size_t i = 0; whole && i < EMBEDDED_FILE_COUNT; i++)
        if (strcmp(EMBEDDED_FILES[i].folder, FOLDERS[shelf]) == 0)
            whole = add(catalog, EMBEDDED_FILES[i].name, &EMBEDDED_FILES[i]);

    char path[PATH_MAX];
    catalog_folder(shelf, path);
    DIR *folder = opendir(path);
    if (folder) {
        for (const struct dirent *file = readdir(folder); whole && file; file = readdir(folder))
            if (file->d_name[0] != '.' && text_ends_with(file->d_name, EXTENSION))
                whole = add(catalog, file->d_name, NULL);
        closedir(folder);
    }
    sort(catalog);
    return whole || fail_memory(failure);
}

void catalog_release(Catalog *catalog) {
    free(catalog->entries);
    *catalog = (Catalog){0};
}

static bool open_file(const char *path, JsonFormat format, Document *document, Failure *failure) {
    char *bytes = NULL;
    size_t size = 0;
    snprintf(document->source, sizeof document->source, "%s",
             strcmp(path, "-") == 0 ? "standard input" : path);
    name_of_file(path, document->name);
    const bool parsed = input_read(path, &bytes, &size, failure) &&
                        json_parse(bytes, size, format, &document->root, failure);
    free(bytes);
    return parsed || fail_at(failure, "%s", document->source);
}

static bool open_entry(Shelf shelf, const CatalogEntry *entry, JsonFormat format,
                       Document *document, Failure *failure) {
    document->built_in = entry->built_in != NULL;
    if (!entry->built_in) {
        char path[PATH_MAX];
        catalog_folder(shelf, path);
        text_append(path, sizeof path, "/%s", entry->file);
        return open_file(path, format, document, failure);
    }
    snprintf(document->source, sizeof document->source, "%s %s", NOUNS[shelf], entry->name);
    name_of_file(entry->name, document->name);
    return json_parse((const char *)entry->built_in->bytes, entry->built_in->size, format,
                      &document->root, failure) ||
           fail_at(failure, "%s", document->source);
}

static bool fail_to_find(Shelf shelf, const Catalog *catalog, const char *name, Failure *failure) {
    Failure hint = {0};
    int least = 3;
    if (shelf != SHELF_TOURS)
        failure_set(&hint, FAILURE_INPUT, "; terrace %s lists them", FOLDERS[shelf]);
    for (int i = 0; i < catalog->count; i++) {
        const int distance = word_distance(name, catalog->entries[i].name);
        if (distance < least)
            failure_set(&hint, FAILURE_INPUT, "; did you mean %s?", catalog->entries[i].name);
        least = distance < least ? distance : least;
    }
    return fail(failure, "%.400s: no such file or %s%s", name, NOUNS[shelf], hint.text);
}

bool catalog_open_named(Shelf shelf, const char *name, JsonFormat format, Document *document,
                        Failure *failure) {
    Catalog catalog;
    bool opened = catalog_list(shelf, &catalog, failure);
    const CatalogEntry *entry = find(&catalog, name);
    opened = opened && (entry ? open_entry(shelf, entry, format, document, failure)
                              : fail_to_find(shelf, &catalog, name, failure));
    catalog_release(&catalog);
    return opened;
}

bool catalog_open(Shelf shelf, const char *name, JsonFormat format, Document *document,
                  Failure *failure) {
    struct stat facts;
    document->built_in = false;
    const bool exists = stat(name, &facts) == 0;
    if ((exists && !S_ISDIR(facts.st_mode)) || strchr(name, '/') || strcmp(name, "-") == 0)
        return open_file(name, format, document, failure);
    /* A folder hides no entry of its name, but failing one, the error should be about it. */
    return catalog_open_named(shelf, name, format, document, failure) ||
           (exists && open_file(name, format, document, failure));
}

bool document_close(Document *document, bool understood, Failure *failure) {
    cJSON_Delete(document->root);
    document->root = NULL;
    return understood || fail_at(failure, "%s", document->source);
}

const char *catalog_group_title(CatalogGroup group) {
    static const char *const titles[] = {[CATALOG_PAPER] = "The paper's figures",
                                         [CATALOG_TEACHING] = "For teaching",
                                         [CATALOG_BEYOND] = "Beyond the paper",
                                         [CATALOG_OWN] = "Your own"};
    return titles[group];
}

static void read_title(Shelf shelf, JsonFormat format, CatalogEntry *entry) {
    static const char *const groups[] = {"paper", "teaching", "beyond", NULL};
    Document document;
    Failure failure;
    const char *title = "";
    const char *group = "";
    const bool opened = open_entry(shelf, entry, format, &document, &failure);
    const bool titled = opened && json_string(document.root, "title", &title, &failure);
    text_copy_printable(entry->title, sizeof entry->title, titled ? title : failure.text);
    entry->group = entry->built_in ? CATALOG_TEACHING : CATALOG_OWN;
    if (titled && entry->built_in && json_string(document.root, "group", &group, &failure) &&
        word_find(group, groups) >= 0)
        entry->group = (CatalogGroup)word_find(group, groups);
    if (opened)
        document_close(&document, true, &failure);
}

void catalog_read_titles(Shelf shelf, JsonFormat format, Catalog *catalog) {
    for (int i = 0; i < catalog->count; i++)
        read_title(shelf, format, &catalog->entries[i]);
    sort(catalog);
}
