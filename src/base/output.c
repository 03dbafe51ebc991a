#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"

enum { MAX_LINKS = 40, NO_DESCRIPTOR = -1 };

bool output_is_standard(const char *path) {
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

static bool fail_to_write(const char *path, Failure *failure) {
    failure_set(failure, errno == EPIPE ? FAILURE_READER_GONE : FAILURE_SYSTEM,
                "cannot write %.400s: %s", path, strerror(errno));
    return false;
}

/* N for a path that means /dev/fd/N. */
static int descriptor_named(const char *path) {
    const int length = path_folder_length(path);
    char folder[PATH_MAX];
    char resolved[PATH_MAX];
    char descriptors[PATH_MAX];
    char *end = NULL;
    const long number = strtol(path + length, &end, 10);
    snprintf(folder, sizeof folder, "%.*s.", length, path);
    const bool named = end > path + length && !*end && number >= 0 && number <= INT_MAX &&
                       realpath(folder, resolved) && realpath("/dev/fd", descriptors) &&
                       strcmp(resolved, descriptors) == 0;
    return named ? (int)number : NO_DESCRIPTOR;
}

/* Follows links to a name that is no link, or is a descriptor's. The file need not exist. */
static bool follow_links(char path[PATH_MAX]) {
    for (int links = 0; links < MAX_LINKS; links++) {
        char next[PATH_MAX];
        const ssize_t length = readlink(path, next, sizeof next - 1);
        if (length < 0 || descriptor_named(path) != NO_DESCRIPTOR)
            return true;
        next[length] = '\0';
        const int folder = next[0] == '/' ? 0 : path_folder_length(path);
        if (folder + length >= PATH_MAX) {
            errno = ENAMETOOLONG;
            return false;
        }
        memcpy(path + folder, next, (size_t)length + 1);
    }
    errno = ELOOP;
    return false;
}

static int open_file(Output *output) {
    char target[PATH_MAX];
    struct stat facts;
    memcpy(target, output->path, sizeof target);
    if (!follow_links(target))
        return -1;
    const int descriptor = descriptor_named(target);
    output->direct =
        descriptor != NO_DESCRIPTOR || (stat(output->path, &facts) == 0 && !S_ISREG(facts.st_mode));
    if (descriptor != NO_DESCRIPTOR)
        return fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    return output->direct ? open(output->path, O_WRONLY | O_NOCTTY | O_CLOEXEC)
                          : draft_begin(&output->draft, target);
}

/* The size of a regular file to whose end we write; otherwise -1. */
static off_t size_written(FILE *stream) {
    const int file = fileno(stream);
    struct stat facts;
    if (fstat(file, &facts) != 0 || !S_ISREG(facts.st_mode))
        return -1;
    const bool at_end =
        (fcntl(file, F_GETFL) & O_APPEND) || lseek(file, 0, SEEK_CUR) == facts.st_size;
    return at_end ? facts.st_size : -1;
}

bool output_open(Output *output, const char *path, OutputPolicy policy, Failure *failure) {
    *output =
        (Output){.stream = stdout, .policy = policy, .path = "standard output", .direct = true};
    if (!output_is_standard(path)) {
        if (!path[0])
            return fail(failure, "the name of the output file is empty");
        if (snprintf(output->path, sizeof output->path, "%s", path) >= PATH_MAX) {
            errno = ENAMETOOLONG;
            return fail_to_write(path, failure);
        }
        const int file = open_file(output);
        output->stream = file < 0 ? NULL : fdopen(file, "w");
        if (!output->stream) {
            fail_to_write(path, failure);
            if (file >= 0)
                close(file);
            return false;
        }
    }
    output->whole_size = size_written(output->stream);
    return true;
}

/* A full disk can take half of a row, so after a failure the file is cut back. */
static bool flush(Output *output, Failure *failure) {
    if (fflush(output->stream) == 0 && !ferror(output->stream)) {
        output->whole_size = size_written(output->stream);
        return true;
    }
    fail_to_write(output->path, failure);
    if (output->whole_size >= 0 && ftruncate(fileno(output->stream), output->whole_size) == 0)
        lseek(fileno(output->stream), output->whole_size, SEEK_SET);
    return false;
}

bool output_publish(Output *output, Failure *failure) {
    return flush(output, failure) &&
           (output->direct || draft_show(&output->draft, fileno(output->stream)) ||
            fail_to_write(output->path, failure));
}

bool output_close(Output *output, bool complete, Failure *failure) {
    bool written = complete && flush(output, failure);
    if (written && !output->direct &&
        !draft_finish(&output->draft, fileno(output->stream), output->policy == OUTPUT_REPLACE))
        written = fail_to_write(output->path, failure);
    if (output->stream != stdout && fclose(output->stream) != 0 && written)
        written = fail_to_write(output->path, failure);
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

bool output_is_terminal(const char *path) {
    struct stat facts;
    if (output_is_standard(path))
        return isatty(STDOUT_FILENO);
    if (stat(path, &facts) != 0 || !S_ISCHR(facts.st_mode))
        return false;
    const int file = open(path, O_WRONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0)
        return false;
    const bool terminal = isatty(file);
    close(file);
    return terminal;
}
