#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool output_is_standard(const char *path) {
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

static bool fail_to_write(const char *path, Failure *failure) {
    failure_set(failure, errno == EPIPE ? FAILURE_READER_GONE : FAILURE_SYSTEM,
                "cannot write %.400s: %s", path, strerror(errno));
    return false;
}

/* The draft lies beside its target, since a rename cannot cross file systems. */
static int create_draft(Output *output) {
    const char *slash = strrchr(output->path, '/');
    const int folder = slash ? (int)(slash - output->path) + 1 : 0;
    for (int attempt = 0;; attempt++) {
        snprintf(output->draft, sizeof output->draft, "%.*s.terrace-%ld-%d.tmp", folder,
                 output->path, (long)getpid(), attempt);
        const int file = open(output->draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file >= 0 || errno != EEXIST)
            return file;
    }
}

static FILE *open_stream(Output *output, const char *path) {
    struct stat older;
    const bool exists = stat(path, &older) == 0;
    if (exists && !S_ISREG(older.st_mode))
        return fopen(path, "w");
    /* Through a link, it is the file behind it that is replaced. */
    if (exists ? access(path, W_OK) != 0 || !realpath(path, output->path) : errno != ENOENT)
        return NULL;
    const int file = create_draft(output);
    if (file < 0)
        return NULL;
    if (exists)
        fchmod(file, older.st_mode & 0777);
    FILE *stream = fdopen(file, "w");
    if (!stream) {
        close(file);
        unlink(output->draft);
    }
    return stream;
}

bool output_open(Output *output, const char *path, OutputPolicy policy, Failure *failure) {
    *output = (Output){.stream = stdout, .policy = policy, .path = "standard output"};
    if (output_is_standard(path))
        return true;
    if (!path[0])
        return fail(failure, "the name of the output file is empty");
    snprintf(output->path, sizeof output->path, "%s", path);
    output->stream = open_stream(output, path);
    return output->stream || fail_to_write(path, failure);
}

static bool move_into_place(const Output *output) {
    if (output->policy == OUTPUT_KEEP_EXISTING) {
        /* A link never replaces. Where there are no links, looking first is the next best. */
        if (link(output->draft, output->path) == 0)
            return unlink(output->draft) == 0;
        if (access(output->path, F_OK) == 0) {
            errno = EEXIST;
            return false;
        }
    }
    return rename(output->draft, output->path) == 0;
}

bool output_publish(Output *output, Failure *failure) {
    if (fflush(output->stream) != 0 || ferror(output->stream))
        return fail_to_write(output->path, failure);
    if (output->draft[0] && (fsync(fileno(output->stream)) != 0 || !move_into_place(output)))
        return fail_to_write(output->path, failure);
    output->draft[0] = '\0';
    return true;
}

bool output_close(Output *output, bool complete, Failure *failure) {
    bool written = complete && output_publish(output, failure);
    if (output->stream != stdout && fclose(output->stream) != 0 && written)
        written = fail_to_write(output->path, failure);
    if (output->draft[0])
        unlink(output->draft);
    return written;
}

bool output_check(const char *path, Failure *failure) {
    struct stat facts;
    /* Opening a pipe twice would end its reader's input. */
    if (output_is_standard(path) || (stat(path, &facts) == 0 && S_ISFIFO(facts.st_mode)))
        return true;
    Output output;
    if (!output_open(&output, path, OUTPUT_REPLACE, failure))
        return false;
    output_close(&output, false, failure);
    return true;
}
