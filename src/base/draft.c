#include "base/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/interrupt.h"
#include "base/text.h"
#include "base/values.h"

typedef enum { NAME_HIDDEN, NAME_PARTIAL } NameKind;

/* Names lie beside the target, since a rename cannot cross file systems. */
static void choose_name(Draft *draft, NameKind kind, int attempt) {
    const char *target = draft->target;
    const int folder = path_folder_length(target);
    const char *dot = strrchr(target + folder, '.');
    const char *extension = dot && dot > target + folder ? dot : strchr(target, '\0');
    if (kind == NAME_HIDDEN)
        snprintf(draft->name, sizeof draft->name, "%.*s.terrace-%ld-%d.tmp", folder, target,
                 (long)getpid(), attempt);
    else
        snprintf(draft->name, sizeof draft->name, "%.*s.partial%s%s", (int)(extension - target),
                 target, attempt ? label_of("-%d", attempt + 1).text : "", extension);
}

static int create(const char *path) {
    return open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
}

/* Cleaning up must not hide the cause of a failure. */
static void remove_name(Draft *draft) {
    const int cause = errno;
    unlink(draft->name);
    draft->name[0] = '\0';
    errno = cause;
}

static int create_nameless(Draft *draft) {
    int file = -1;
#ifdef O_TMPFILE
    snprintf(draft->name, sizeof draft->name, "%.*s.", path_folder_length(draft->target),
             draft->target);
    file = open(draft->name, O_TMPFILE | O_RDWR | O_CLOEXEC, 0666);
#endif
    const Interrupts held = interrupts_hold();
    for (int attempt = 0; file < 0 && (attempt == 0 || errno == EEXIST); attempt++) {
        choose_name(draft, NAME_HIDDEN, attempt);
        file = create(draft->name);
        if (file >= 0)
            remove_name(draft);
    }
    interrupts_release(held);
    draft->name[0] = '\0';
    return file;
}

static int create_elsewhere(void) {
    FILE *stream = tmpfile();
    if (!stream)
        return -1;
    const int file = fcntl(fileno(stream), F_DUPFD_CLOEXEC, 0);
    fclose(stream);
    return file;
}

static bool copy_owner_and_mode(int file, const struct stat *model) {
    struct stat facts;
    const bool owned = fstat(file, &facts) == 0 &&
                       ((facts.st_uid == model->st_uid && facts.st_gid == model->st_gid) ||
                        fchown(file, model->st_uid, model->st_gid) == 0);
    fchmod(file, model->st_mode & 0777);
    return owned;
}

int draft_begin(Draft *draft, const char *target) {
    struct stat older;
    *draft = (Draft){0};
    snprintf(draft->target, sizeof draft->target, "%s", target);
    if (stat(target, &older) != 0)
        return errno == ENOENT ? create_nameless(draft) : -1;
    if (access(target, W_OK) != 0)
        return -1;
    const int file = create_nameless(draft);
    draft->in_place = file < 0 || !copy_owner_and_mode(file, &older) || older.st_nlink > 1;
    return file < 0 && errno == EACCES ? create_elsewhere() : file;
}

/* Room is reserved first, so that a full disk leaves the destination as it was. */
static bool copy_bytes(int from, int to) {
    const off_t size = lseek(from, 0, SEEK_END);
#ifdef FALLOC_FL_KEEP_SIZE
    if (size > 0 && fallocate(to, FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP)
        return false;
#endif
    for (off_t done = 0; done < size;) {
        char block[1 << 16];
        const ssize_t count = pread(from, block, sizeof block, done);
        const ssize_t written = count > 0 ? write(to, block, (size_t)count) : -1;
        if (written < 0)
            return false;
        done += written;
    }
    return ftruncate(to, size) == 0 && fsync(to) == 0;
}

/* Gives the file draft->name, if that is free. Where a nameless file cannot be linked, a copy
 * takes the name and the descriptor. */
static bool take_name(Draft *draft, int file) {
    const Label link = label_of("/proc/self/fd/%d", file);
    if (linkat(AT_FDCWD, link.text, AT_FDCWD, draft->name, AT_SYMLINK_FOLLOW) == 0)
        return true;
    struct stat facts;
    const int copy = fstat(file, &facts) == 0 ? create(draft->name) : -1;
    if (copy < 0)
        return false;
    copy_owner_and_mode(copy, &facts);
    const bool copied = copy_bytes(file, copy) && dup2(copy, file) == file;
    if (!copied)
        remove_name(draft);
    close(copy);
    return copied;
}

static bool take_free_name(Draft *draft, int file, NameKind kind) {
    for (int attempt = 0; attempt == 0 || errno == EEXIST; attempt++) {
        choose_name(draft, kind, attempt);
        if (take_name(draft, file))
            return true;
    }
    draft->name[0] = '\0';
    return false;
}

static bool take_target_name(Draft *draft, int file) {
    snprintf(draft->name, sizeof draft->name, "%s", draft->target);
    if (take_name(draft, file))
        return true;
    draft->name[0] = '\0';
    return false;
}

bool draft_show(Draft *draft, int file) {
    /* In a folder that takes no new file, the rows have to wait until the end. */
    return draft->name[0] || take_target_name(draft, file) ||
           take_free_name(draft, file, NAME_PARTIAL) || draft->in_place;
}

static bool copy_into_target(Draft *draft, int file) {
    const int target = open(draft->target, O_WRONLY | O_CLOEXEC);
    if (target < 0)
        return false;
    const bool copied = copy_bytes(file, target);
    close(target);
    if (copied && draft->name[0])
        remove_name(draft);
    return copied;
}

static bool replace_target(Draft *draft, int file) {
    if (draft->in_place)
        return copy_into_target(draft, file);
    const bool hidden = !draft->name[0];
    if (hidden && !take_free_name(draft, file, NAME_HIDDEN))
        return false;
    if (rename(draft->name, draft->target) == 0)
        return true;
    /* A file that is mounted by itself, as in a container, cannot be renamed over. */
    if (errno == EBUSY && copy_into_target(draft, file))
        return true;
    if (hidden)
        remove_name(draft);
    return false;
}

bool draft_finish(Draft *draft, int file, bool replace) {
    if (fsync(file) != 0)
        return false;
    if (strcmp(draft->name, draft->target) == 0)
        return true;
    const Interrupts held = interrupts_hold();
    const bool done = replace ? replace_target(draft, file) : take_target_name(draft, file);
    interrupts_release(held);
    return done;
}
