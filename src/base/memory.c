#include "base/memory.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "base/text.h"
#include "base/values.h"

/* The number after `key` at the start of a line; NAN if there is none, as for "max". */
static double read_figure(const char *folder, const char *file, const char *key) {
    char path[PATH_MAX] = "";
    text_append(path, sizeof path, "%s/%s", folder, file);
    FILE *stream = fopen(path, "r");
    if (!stream)
        return (double)NAN;
    double figure = (double)NAN;
    char line[256];
    while (isnan(figure) && fgets(line, sizeof line, stream)) {
        if (strncmp(line, key, strlen(key)) != 0)
            continue;
        char *end = NULL;
        const double number = strtod(line + strlen(key), &end);
        figure = end > line + strlen(key) ? number : figure;
    }
    fclose(stream);
    return figure;
}

typedef struct {
    const char *mark; /* in /proc/self/cgroup, before the group's path */
    const char *mount, *limit, *usage, *cache;
} GroupFiles;

static const GroupFiles GROUP_VERSIONS[] = {
    {"0::", "/sys/fs/cgroup", "memory.max", "memory.current", "inactive_file "},
    {":memory:", "/sys/fs/cgroup/memory", "memory.limit_in_bytes", "memory.usage_in_bytes",
     "total_inactive_file "},
};

/* A limit may sit on any group above ours. Cached files can be dropped, so they count as room. */
static double room_in_groups(const char *root, const GroupFiles *files, const char *group) {
    char folder[PATH_MAX] = "";
    text_append(folder, sizeof folder, "%s%s", root, files->mount);
    const size_t top = strlen(folder);
    text_append(folder, sizeof folder, "%.*s", (int)strcspn(group, "\n"), group);
    double room = HUGE_VAL;
    for (;;) {
        const double used = fmax(read_figure(folder, files->usage, ""), 0) -
                            fmax(read_figure(folder, "memory.stat", files->cache), 0);
        room = fmin(room, read_figure(folder, files->limit, "") - used);
        char *slash = strrchr(folder + top, '/');
        if (!slash)
            return room;
        *slash = '\0';
    }
}

static double limit_of(int resource) {
    struct rlimit limit;
    const bool limited = getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    return limited ? (double)limit.rlim_cur : HUGE_VAL;
}

static double room_in_limit(const char *root, int resource, const char *usage) {
    const double limit = limit_of(resource);
    return isinf(limit) ? limit
                        : limit - 1024 * fmax(read_figure(root, "proc/self/status", usage), 0);
}

double memory_address_limit(void) {
    return fmin(limit_of(RLIMIT_AS), limit_of(RLIMIT_DATA));
}

double memory_address_room(const char *root) {
    return fmin(room_in_limit(root, RLIMIT_AS, "VmSize:"),
                room_in_limit(root, RLIMIT_DATA, "VmData:"));
}

uint64_t memory_available(const char *root) {
    const double unlimited = 1e18;
    double room = fmin(unlimited, 1024 * read_figure(root, "proc/meminfo", "MemAvailable:"));
    room = fmin(room, memory_address_room(root));

    char line[PATH_MAX] = "";
    text_append(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *groups = fopen(line, "r");
    while (groups && fgets(line, sizeof line, groups))
        for (int i = 0; i < LENGTH(GROUP_VERSIONS); i++) {
            const GroupFiles *files = &GROUP_VERSIONS[i];
            const char *mark = strstr(line, files->mark);
            if (mark)
                room = fmin(room, room_in_groups(root, files, mark + strlen(files->mark)));
        }
    if (groups)
        fclose(groups);
    return (uint64_t)fmax(room, 0);
}
